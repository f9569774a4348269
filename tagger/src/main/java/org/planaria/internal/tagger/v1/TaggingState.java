package org.planaria.internal.tagger.v1;

import static org.planaria.internal.weights.KeyTable.mix;

import java.util.Locale;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.lemmatizer.Tag;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.weights.KeyTable;

/**
 * A sentence while it is being tagged: its words, and notes on each. The notes lie in the fields of
 * a configuration that has no arcs, where the parser's templates can read them. Belongs to one
 * thread.
 */
final class TaggingState {
  private static final int TAG = Configuration.LABEL;
  private static final int POS = Configuration.LEFT_COUNT;
  private static final int OPTIONS = Configuration.RIGHT_COUNT;
  private static final int USUAL = Configuration.LEFT_LABELS;
  private static final int FINE = Configuration.RIGHT_LABELS;

  private final WordTable words;
  private final Configuration notes = new Configuration();
  private final Extractor tagFeatures;
  private final Extractor choiceFeatures;

  TaggingState(TemplateFile templates) {
    words = new WordTable(templates);
    tagFeatures = new Extractor(templates.section(TemplateFile.Section.LABELS), words);
    choiceFeatures = new Extractor(templates.section(TemplateFile.Section.ARCS), words);
  }

  /** Starts a sentence, with no tags yet but what the lexicon says of each word. */
  void start(Sentence sentence, KeyTable lexicon) {
    words.load(sentence, false);
    notes.reset(sentence.size());
    for (int word = 1; word <= sentence.size(); word++) {
      String form = RawSentence.text(sentence, Column.FORM, word);
      // The hash of the UPOS values that the word can take, in any case.
      note(word, OPTIONS, lexicon.get(mix(1, form.toLowerCase(Locale.ROOT))));
      // The hash of its commonest tag, as it is spelled.
      note(word, USUAL, lexicon.get(mix(2, form)));
    }
    for (int field : new int[] {TAG, POS, OPTIONS, USUAL}) {
      note(0, field, -1);
      note(sentence.size() + 1, field, -1);
    }
  }

  /** Notes a word's tag, which the tag set may lack. */
  void setTag(int word, Tag tag) {
    int upos = mix(0, tag.upos());
    note(word, TAG, mix(upos, tag.feats()));
    note(word, POS, upos);
  }

  /** Notes a word's XPOS. */
  void setXpos(int word, String xpos) {
    note(word, FINE, xpos.hashCode());
  }

  /** The key of the XPOS candidates for a word that has its tag. */
  int xposKeyOf(int word) {
    return notes.memory()[word * Configuration.STRIDE + TAG];
  }

  /** The key of the candidate lemma rules for a word that has its tag. */
  int ruleKeyOf(int word, String form) {
    int upos = notes.memory()[word * Configuration.STRIDE + POS];
    char last = form.charAt(form.length() - 1);
    return mix(upos, Character.isDigit(last) ? '9' : Character.toLowerCase(last));
  }

  private void note(int word, int field, int value) {
    notes.memory()[word * Configuration.STRIDE + field] = value;
  }

  /** The features for choosing a word's tag, until the next call. */
  int[] tagFeatures(int word) {
    return tagFeatures.ofArc(notes, 0, word);
  }

  /**
   * The features for choosing among the candidates of a key, which no other key shares; until the
   * next call.
   */
  int[] choiceFeatures(int word, int key) {
    int[] features = choiceFeatures.ofArc(notes, 0, word);
    for (int i = 0; i < features.length; i++) {
      features[i] += key;
    }
    return features;
  }
}
