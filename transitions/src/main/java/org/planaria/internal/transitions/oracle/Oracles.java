package org.planaria.internal.transitions.oracle;

/** What training needs of a system: trees fitted to its class, and oracles for them. */
public interface Oracles {
  int[] fit(int[] heads);

  Oracle oracle(int[] heads);

  default boolean hasDynamicOracle() {
    return false;
  }

  default DynamicOracle dynamicOracle(int[] heads) {
    throw new UnsupportedOperationException("this system has no dynamic oracle");
  }
}
