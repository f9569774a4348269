package org.planaria.internal.train.data;

import org.planaria.core.Sentence;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.oracle.Oracle;

/** What a transition system should build for a sentence, with words in reading order. */
public interface Example {
  Sentence sentence();

  /** A tree that the system can build; for a graph, one head of each word. */
  int[] heads();

  /** The gold label of an arc, or -1 if the arc is wrong or its label unknown. */
  int label(int head, int dependent);

  /** A new static oracle. */
  Oracle oracle(TransitionSystem system);
}
