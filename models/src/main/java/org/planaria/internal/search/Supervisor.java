package org.planaria.internal.search;

import org.planaria.internal.transitions.machine.Configuration;

/** Watches a beam on behalf of a global learner. */
public interface Supervisor {
  /** Whether a move is the one that the gold derivation makes after {@code depth} moves. */
  boolean isRight(int depth, int move);

  /** The loss added to a move's score, which makes the learner keep a margin. */
  double loss(Item item, Configuration configuration, int move);

  /** Sees the best item after each step. */
  void compare(int steps, Item best);
}
