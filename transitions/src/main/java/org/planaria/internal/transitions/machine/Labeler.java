package org.planaria.internal.transitions.machine;

/** Chooses the label of an arc that a transition is about to add. */
@FunctionalInterface
public interface Labeler {
  /** Gives every arc the label 0, for callers that only want the structure. */
  static Labeler unlabelled() {
    return (c, head, dependent) -> 0;
  }

  /** Returns a label id. The stacks and buffer are still as they were before the transition. */
  int label(Configuration c, int head, int dependent);
}
