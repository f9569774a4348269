package org.planaria.internal.train.tagger;

import java.util.Arrays;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.tagger.TaggingState;

/** A training sentence for the tagger. Arrays are indexed by word, and -1 means not known. */
final class TagExample {
  final Sentence sentence;
  final String[] forms;
  final int[] tags;
  final int[] xpos;
  final int[] rules;

  /** The tags that a first pass gave without having seen the sentence. */
  final int[] drafts;

  /** The words' entries in a lexicon that has not seen the sentence. */
  int[] entries = {};

  TagExample(Sentence sentence) {
    this.sentence = sentence;
    forms = TaggingState.column(sentence, Column.FORM);
    tags = new int[forms.length];
    Arrays.fill(tags, -1);
    xpos = tags.clone();
    rules = tags.clone();
    drafts = tags.clone();
  }

  int size() {
    return forms.length - 1;
  }
}
