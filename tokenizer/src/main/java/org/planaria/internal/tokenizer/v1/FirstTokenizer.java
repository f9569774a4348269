package org.planaria.internal.tokenizer.v1;

import java.util.List;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.tokenizer.model.Classifier;
import org.planaria.internal.tokenizer.model.Conventions;
import org.planaria.internal.tokenizer.model.Expansion;
import org.planaria.internal.tokenizer.model.Expansions;
import org.planaria.internal.tokenizer.model.KnownWords;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.internal.tokenizer.model.UsageLexicon;

/**
 * Converts a tokeniser of version 1. Its features are the first of today's, so its weights carry
 * over as they are. It has no counts of words and no cues.
 */
public final class FirstTokenizer {
  private FirstTokenizer() {}

  public static TokenizerModel read(SectionReader in) {
    boolean spacesInTokens = in.readBoolean();
    Classifier tokenStarts = new FirstClassifier(in);
    boolean unmarkedEnds = in.readBoolean();
    Classifier sentenceEnds = new FirstClassifier(in);
    List<Expansion> rules = Expansions.readRules(in);
    return new TokenizerModel(
        1,
        new Conventions(spacesInTokens, unmarkedEnds, false),
        UsageLexicon.EMPTY,
        tokenStarts,
        sentenceEnds,
        KnownWords.NONE,
        new Expansions(rules, Expansions.readCandidates(in, rules), new FirstClassifier(in)));
  }
}
