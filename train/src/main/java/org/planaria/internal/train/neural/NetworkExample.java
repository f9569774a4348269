package org.planaria.internal.train.neural;

import org.planaria.internal.neural.Vocabulary;

/**
 * A sentence for the network to learn. Position 0 is the root, and -1 stands for what is not known.
 */
@SuppressWarnings("ArrayRecordComponent") // Examples are never compared.
record NetworkExample(Vocabulary.Word[] words, int[] tags, int[] heads, int[] labels) {
  /** The number of words. */
  int size() {
    return words.length - 1;
  }
}
