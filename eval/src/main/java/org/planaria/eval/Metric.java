package org.planaria.eval;

/**
 * What an {@link Evaluation} can measure. Those from {@link #LAS} to {@link #LR_NP} follow its
 * {@link Convention}. The rest are always as the Universal Dependencies scorer defines them.
 */
public enum Metric {
  /** Words with the right head and label. */
  LAS("LAS"),
  /** Words with the right head. */
  UAS("UAS"),
  /** Words with the right label. */
  LABEL_ACCURACY("LA"),
  /** Sentences in which every counted word has the right head and label. */
  LABELLED_EXACT_MATCH("LEM"),
  /** Sentences in which every counted word has the right head. */
  UNLABELLED_EXACT_MATCH("UEM"),
  /** The share of the system's non-projective arcs that match gold in head and label. */
  LP_NP("LP-NP"),
  /** The share of gold's non-projective arcs that the system has, with the right label. */
  LR_NP("LR-NP"),
  /** Tokens that cover the right characters. */
  TOKENS("Tokens"),
  /** Sentences that cover the right characters. */
  SENTENCES("Sentences"),
  /** Words that can be aligned with a gold word. */
  WORDS("Words"),
  /** Words with the right universal tag. */
  UPOS("UPOS"),
  /** Words with the right language-specific tag. */
  XPOS("XPOS"),
  /** Words with the right universal features. */
  UFEATS("UFeats"),
  /** Words with both tags and the universal features right. */
  ALL_TAGS("AllTags"),
  /** Words with the right lemma. Any lemma is right where gold has none. */
  LEMMAS("Lemmas"),
  /** LAS over content words. */
  CLAS("CLAS"),
  /** CLAS that also asks for the universal tag, the features and the word's function words. */
  MLAS("MLAS"),
  /** CLAS that also asks for the lemma. */
  BLEX("BLEX"),
  /** Arcs of the enhanced graph (the DEPS column) with the right head and whole label. */
  ELAS("ELAS"),
  /** ELAS that ignores label subtypes. */
  EULAS("EULAS");

  private final String abbreviation;

  Metric(String abbreviation) {
    this.abbreviation = abbreviation;
  }

  /** Returns the name that reports use, such as {@code LP-NP}. */
  public String abbreviation() {
    return abbreviation;
  }
}
