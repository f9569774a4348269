package org.planaria.internal.transitions.oracle;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What training needs of a system: trees fitted to its class, and oracles for them. */
public interface Oracles {
  int[] fit(int[] heads);

  Oracle oracle(int[] heads);

  /** Returns what makes the dynamic oracle for a forest, or null if the system has none. */
  default @Nullable Function<int[], DynamicOracle> dynamic() {
    return null;
  }
}
