package org.planaria.internal.train;

import java.util.List;
import org.planaria.internal.models.Labels;

/** Brings a treebank within a transition system's reach. */
interface Examples {
  /** The labels of the examples. */
  Labels labels();

  /** The example for a sentence. */
  Example of(Gold gold);

  /** Says what had to be changed. */
  List<String> notes();
}
