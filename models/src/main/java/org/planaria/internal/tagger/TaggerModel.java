package org.planaria.internal.tagger;

import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.KeyTable;

/**
 * A trained tagger and lemmatiser. It holds no words: only hashes, weights, tags and rules.
 *
 * @param lexicon what the treebank says of a word, under the keys of {@link TaggingState}
 * @param drafting the weights of the first pass, from right to left
 * @param revising the weights of the second pass, which sees tags on both sides
 * @param choosing the weights that pick from a menu of XPOS values or lemma rules
 */
public record TaggerModel(
    TaggerDesign design,
    KeyTable lexicon,
    ByteWeights drafting,
    ByteWeights revising,
    ByteWeights choosing) {
  /** Reads and checks a tagger. */
  public static TaggerModel read(SectionReader in) {
    TaggerDesign design = TaggerDesign.read(in);
    return new TaggerModel(
        design,
        KeyTable.read(in, Integer.MIN_VALUE, Integer.MAX_VALUE),
        ByteWeights.read(in, design.tags().partCount()),
        ByteWeights.read(in, design.tags().partCount()),
        ByteWeights.read(in, Candidates.LONGEST));
  }

  /** Writes the tagger. */
  public void write(SectionWriter out) {
    design.write(out);
    lexicon.write(out);
    drafting.write(out);
    revising.write(out);
    choosing.write(out);
  }
}
