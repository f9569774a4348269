package org.planaria.internal.transitions.oracle;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The oracles of a built-in system that builds only trees. */
public record TreeOracles(
    UnaryOperator<int[]> fitter,
    Function<int[], Oracle> fixed,
    @Nullable Function<int[], DynamicOracle> dynamic)
    implements Oracles {

  @Override
  public int[] fit(int[] heads) {
    return fitter.apply(heads);
  }

  @Override
  public Oracle oracle(int[] heads) {
    return fixed.apply(heads);
  }
}
