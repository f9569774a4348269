package org.planaria.internal.tokenizer;

/**
 * Answers one kind of question about a text. A trained model does so from the features. In training
 * the treebank does, and the features are kept, so both see a text through the same code.
 */
public interface Classifier {
  /**
   * Answers yes or no.
   *
   * @param place the index of the character or token that the question is about
   */
  boolean holds(Features features, int place);
}
