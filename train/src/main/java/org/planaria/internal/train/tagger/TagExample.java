package org.planaria.internal.train.tagger;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.lemmatizer.Tag;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.tagger.Guesser;
import org.planaria.internal.tagger.Lexicon;
import org.planaria.internal.tagger.TaggerDesign;
import org.planaria.internal.tagger.WordProfile;
import org.planaria.internal.tagger.WordType;
import org.planaria.internal.weights.ByteWeights;

/** A training sentence for the tagger. Words count from 0, and -1 means not known. */
final class TagExample {
  final Sentence sentence;
  final Spelling[] words;
  final int[] tags;
  final int[] xpos;

  /** The words in a lexicon that has not seen the sentence. */
  final WordProfile[] profiles;

  /** Their candidates, from a guesser that has not seen it either. */
  final WordType[] types;

  private TagExample(Sentence sentence, Map<String, Spelling> spellings) {
    this.sentence = sentence;
    words = new Spelling[sentence.size()];
    Arrays.setAll(words, word -> spellings.computeIfAbsent(get(Column.FORM, word), Spelling::of));
    tags = new int[words.length];
    Arrays.fill(tags, -1);
    xpos = tags.clone();
    profiles = new WordProfile[words.length];
    types = new WordType[words.length];
  }

  /** Reads sentences, with one spelling for each form in all of them. */
  static List<TagExample> of(List<Sentence> sentences) {
    Map<String, Spelling> spellings = new HashMap<>();
    return sentences.stream().map(sentence -> new TagExample(sentence, spellings)).toList();
  }

  /** Fills in the profiles of some examples. */
  static void lookUp(List<TagExample> examples, Lexicon lexicon) {
    Map<Spelling, WordProfile> profiles = new HashMap<>();
    for (TagExample example : examples) {
      for (int word = 0; word < example.size(); word++) {
        example.profiles[word] = profiles.computeIfAbsent(example.words[word], lexicon::profile);
      }
    }
  }

  /** Fills in their types, from their profiles. */
  static void guess(List<TagExample> examples, TaggerDesign design, ByteWeights weights) {
    Guesser guesser = new Guesser(design.tags(), design.templates().guess(), weights);
    IdentityHashMap<WordProfile, WordType> types = new IdentityHashMap<>();
    for (TagExample example : examples) {
      for (int word = 0; word < example.size(); word++) {
        example.types[word] = types.computeIfAbsent(example.profiles[word], guesser::type);
      }
    }
  }

  /** Gives each word the number of its tag, or -1 if that has none. */
  void numberTags(Map<Tag, Integer> numbers) {
    Arrays.setAll(tags, word -> numbers.getOrDefault(tag(word), -1));
  }

  Tag tag(int word) {
    return new Tag(get(Column.UPOS, word), get(Column.FEATS, word));
  }

  /** A field, trimmed and in Unicode's composed form. */
  String get(Column column, int word) {
    return RawSentence.text(sentence, column, word + 1);
  }

  int size() {
    return words.length;
  }
}
