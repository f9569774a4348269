package org.planaria.internal.transitions.oracle;

import org.planaria.internal.transitions.machine.Configuration;

/** Knows the best transitions in configurations that earlier mistakes have led to. */
public interface DynamicOracle {
  /** Returns how many more words must end with a wrong head if {@code transition} is applied. */
  int cost(Configuration c, int transition);

  /** Returns the mask of the transitions in {@code legal} that training should take as right. */
  default int best(Configuration c, int legal) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int rest = legal; rest != 0; rest &= rest - 1) {
      int cost = cost(c, Integer.numberOfTrailingZeros(rest));
      if (cost < least) {
        least = cost;
        best = 0;
      }
      if (cost == least) {
        best |= Integer.lowestOneBit(rest);
      }
    }
    return best;
  }

  /** Returns the mask of the transitions in {@code legal} after which this oracle still holds. */
  default int explorable(Configuration c, int legal) {
    return legal;
  }
}
