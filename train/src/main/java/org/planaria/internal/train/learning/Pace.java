package org.planaria.internal.train.learning;

/**
 * How boldly a perceptron fits its examples.
 *
 * @param step the factor for the size of an update
 * @param hiddenShare the share of features that the parser's {@link Dropout} hides
 * @param hiddenTagShare the same for the tagger
 */
public record Pace(float step, float hiddenShare, float hiddenTagShare) {
  /** For a treebank alone, which is small enough to be learnt by heart. */
  public static final Pace WARY = new Pace(1, Dropout.SHARE, 0.25f);

  /** For a treebank among millions of model-labelled words. */
  public static final Pace BOLD = new Pace(1.3f, 0, 0.12f);
}
