package org.planaria.internal.chart.engine;

import java.util.List;
import org.planaria.core.Arc;

/** A proof of a final item, which is the last line. Antecedents come before their consequents. */
public record Proof(List<Line> lines) {
  /**
   * One application of a step.
   *
   * @param number the step's place in its table, as names need not differ
   * @param antecedents places of earlier lines, counted from 0
   * @param arcs what the step links; the label of an arc made under a D-rule is empty
   */
  @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
  public record Line(
      String step, int number, int[] item, List<Integer> antecedents, List<Arc> arcs) {}

  /** Returns the arcs of all the lines. */
  public List<Arc> arcs() {
    return lines.stream().flatMap(line -> line.arcs().stream()).toList();
  }
}
