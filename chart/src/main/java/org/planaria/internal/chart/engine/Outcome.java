package org.planaria.internal.chart.engine;

import org.jspecify.annotations.Nullable;

/**
 * The result of a run.
 *
 * @param value the semiring's sum over all derivations of final items
 * @param items the number of distinct items inferred
 * @param steps the number of times that a step inferred an item, new or not
 * @param trials the number of times that the engine tried a step on antecedents
 * @param derivation one derivation, the best if scores count, or null if there is none
 */
public record Outcome(
    double value, int items, long steps, long trials, @Nullable Proof derivation) {
  public boolean accepted() {
    return derivation != null;
  }
}
