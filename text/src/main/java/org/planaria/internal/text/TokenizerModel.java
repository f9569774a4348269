package org.planaria.internal.text;

import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/**
 * What a model file knows about raw text.
 *
 * @param spacesInTokens whether a token may hold a space, as in Vietnamese
 * @param unmarkedEnds whether sentences often end between two words in lower case
 */
record TokenizerModel(
    boolean spacesInTokens,
    Maxent tokenStarts,
    boolean unmarkedEnds,
    Maxent sentenceEnds,
    Expansions expansions,
    Maxent multiwords) {
  static final String SECTION = "tokenizer";

  static TokenizerModel read(SectionReader in) {
    return new TokenizerModel(
        in.readBoolean(),
        Maxent.read(in),
        in.readBoolean(),
        Maxent.read(in),
        Expansions.read(in),
        Maxent.read(in));
  }

  void write(SectionWriter out) {
    out.writeBoolean(spacesInTokens);
    tokenStarts.write(out);
    out.writeBoolean(unmarkedEnds);
    sentenceEnds.write(out);
    expansions.write(out);
    multiwords.write(out);
  }
}
