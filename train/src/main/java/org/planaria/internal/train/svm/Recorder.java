package org.planaria.internal.train.svm;

import org.planaria.internal.train.data.Example;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;

/** Parses training sentences, and gives an {@link Svm} the decisions that miss its margin. */
interface Recorder {
  /** The share of its own mistakes that an exploring parser follows. */
  double EXPLORATION = 0.9;

  /**
   * Parses the loaded sentence, and returns the last configuration.
   *
   * @param exploring whether to follow mistakes, if the oracle allows that
   */
  Configuration record(Example example, Labeler labeler, boolean exploring);
}
