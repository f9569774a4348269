package org.planaria.internal.train.perceptron;

import java.util.SplittableRandom;
import org.planaria.internal.train.data.Example;

/** A way to learn transition and label weights from one example at a time. */
interface Teacher {
  /** Learns from an example whose sentence is in the word table. */
  void teach(Example example, int epoch, SplittableRandom random);
}
