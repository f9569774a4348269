package org.planaria.internal.chart.engine;

import java.util.List;
import org.planaria.core.Arc;

/** A parsing schema made ready for a sentence. No item may take part in its own derivation. */
public interface DeductionSystem {
  /** Returns the deduction steps. */
  StepTable steps();

  /** Writes an item in the notation of its paper. */
  String show(int[] item);

  /** Returns the arcs that a derivation builds. */
  default List<Arc> arcs(Proof derivation) {
    return derivation.arcs();
  }
}
