package org.planaria.internal.transitions.oracle;

/** Oracles that take any graph as their goal, a tree being one case. */
public interface GraphOracles extends Oracles {
  /** Tells whether {@link #oracle(Goal)} leads to exactly this graph. */
  boolean builds(Goal goal);

  Oracle oracle(Goal goal);

  @Override
  default Oracle oracle(int[] heads) {
    return oracle(Goal.of(heads));
  }
}
