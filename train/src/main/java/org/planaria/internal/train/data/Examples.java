package org.planaria.internal.train.data;

import java.util.List;
import org.planaria.internal.parsing.Labels;

/** Brings a treebank within a transition system's reach. */
public interface Examples {
  /** The labels of the examples. */
  Labels labels();

  /** The example for a sentence. */
  Example of(Gold gold);

  /** Says what had to be changed. */
  List<String> notes();
}
