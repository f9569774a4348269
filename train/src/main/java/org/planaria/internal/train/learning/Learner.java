package org.planaria.internal.train.learning;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.train.data.Gold;

/** Learns one parser, an epoch at a time. One thread uses it at a time. */
public interface Learner extends Resumable {
  /**
   * Makes one pass over whole trees, in the order given.
   *
   * @param epoch counts from 1
   * @param random the only source of randomness, so that a resumed run is the same
   * @param progress takes the number of words that have been dealt with since its last call
   */
  void learn(int epoch, List<Gold> golds, SplittableRandom random, LongConsumer progress);

  /** Does the same for examples that come in batches. */
  default void learn(int epoch, Passes data, SplittableRandom random, LongConsumer progress) {
    data.pass(epoch, batch -> learn(epoch, batch, random, progress));
  }

  /** The model as learned so far, which later learning does not change. */
  TreeModel model();
}
