package org.planaria.internal.chart.engine;

import java.util.List;
import org.planaria.core.Arc;

/** A parsing schema made ready for a sentence. */
public interface DeductionSystem {
  /** Returns the deduction steps. */
  StepTable steps();

  /** Writes an item in the notation of its paper. */
  String show(int[] item);

  /** Throws if a derivation that the engine is about to return shows the schema to be faulty. */
  default void check(Proof derivation, int words) {}

  /** Returns the arcs that a derivation builds. */
  default List<Arc> arcs(Proof derivation) {
    return derivation.arcs();
  }
}
