package org.planaria.internal.tokenizer;

import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/**
 * What a model file knows about raw text.
 *
 * @param spacesInTokens whether a token may hold a space, as in Vietnamese
 * @param unmarkedEnds whether sentences often end between two words in lower case
 */
public record TokenizerModel(
    boolean spacesInTokens,
    Maxent tokenStarts,
    boolean unmarkedEnds,
    Maxent sentenceEnds,
    Expansions expansions,
    Maxent multiwords) {
  public static final String SECTION = "tokenizer";

  public static TokenizerModel read(SectionReader in) {
    return new TokenizerModel(
        in.readBoolean(),
        Maxent.read(in),
        in.readBoolean(),
        Maxent.read(in),
        Expansions.read(in),
        Maxent.read(in));
  }

  public void write(SectionWriter out) {
    out.writeBoolean(spacesInTokens);
    tokenStarts.write(out);
    out.writeBoolean(unmarkedEnds);
    sentenceEnds.write(out);
    expansions.write(out);
    multiwords.write(out);
  }
}
