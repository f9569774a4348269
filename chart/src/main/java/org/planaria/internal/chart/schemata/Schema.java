package org.planaria.internal.chart.schemata;

import java.util.function.IntFunction;
import org.planaria.internal.chart.engine.ArcScores;
import org.planaria.internal.chart.engine.DeductionSystem;
import org.planaria.internal.chart.engine.Engine;
import org.planaria.internal.chart.engine.Outcome;
import org.planaria.internal.chart.engine.Semiring;

/**
 * A data-driven parsing schema.
 *
 * @param exponent e where the schema takes O(n^e) steps, or {@link #EXPONENTIAL}
 * @param projective whether it derives only projective trees
 * @param maxWords the longest sentence that it takes when any arc may be permitted
 * @param maxSparseWords the longest when each word has only a few permitted heads
 * @param systems the deduction system for each length of sentence
 */
public record Schema(
    String name,
    int exponent,
    boolean projective,
    int maxWords,
    int maxSparseWords,
    IntFunction<DeductionSystem> systems) {

  public static final int EXPONENTIAL = 0;

  public boolean isPolynomial() {
    return exponent != EXPONENTIAL;
  }

  /** Runs the schema within the engine's default budget. The caller checks the length. */
  public Outcome run(ArcScores arcs, Semiring semiring) {
    return Engine.run(systems.apply(arcs.words()), arcs, semiring);
  }
}
