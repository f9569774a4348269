package org.planaria.internal.lemmatizer;

import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.KeyedLists;

/**
 * What a lemmatiser has known since format version 3.
 *
 * @param clusters they tell which words the raw text had, and of what kind those are
 * @param stemChanges under {@link LemmaKeys#ofStemChange}, the letters that may take one's place
 */
public record LemmaEvidence(
    StoredLexicon lexicon, WordClusters clusters, KeyedLists stemChanges, Homographs homographs) {
  /** The most letters in a list, and the most rules. */
  public static final int MOST_CHOICES = 8;

  /**
   * The words whose lemma depends on their {@link WordContext}.
   *
   * @param rules under {@link LemmaKeys#ofWord}, the rules among which the context chooses
   * @param weights a table of their own, as the noise in a fuller one would drown their few
   *     examples
   */
  public record Homographs(KeyedLists rules, ByteWeights weights) {}

  static LemmaEvidence read(SectionReader in, WordClusters clusters, int rules) {
    return new LemmaEvidence(
        StoredLexicon.read(in),
        clusters,
        KeyedLists.read(in, MOST_CHOICES, Character.MAX_VALUE),
        new Homographs(KeyedLists.read(in, MOST_CHOICES, rules + 1), ByteWeights.read(in, 1)));
  }

  void write(SectionWriter out) {
    lexicon.write(out);
    stemChanges.write(out);
    homographs.rules.write(out);
    homographs.weights.write(out);
  }
}
