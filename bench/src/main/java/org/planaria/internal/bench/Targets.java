package org.planaria.internal.bench;

import java.math.BigDecimal;

/** A table of results, each beside its target and whether it meets it. */
final class Targets {
  private final MarkdownTable table = new MarkdownTable("Measure", "Result", "Target", "Met");

  void atLeast(String measure, double result, double target, String unit) {
    add(
        measure,
        MarkdownTable.number(result, 2) + unit,
        "≥ " + plain(target) + unit,
        result >= target);
  }

  void atMost(String measure, double result, double target, String unit) {
    add(
        measure,
        MarkdownTable.number(result, 2) + unit,
        "≤ " + plain(target) + unit,
        result <= target);
  }

  void holds(String measure, boolean result) {
    add(measure, result ? "yes" : "no", "yes", result);
  }

  private void add(String measure, String result, String target, boolean met) {
    table.row(measure, result, target, met ? "yes" : "**no**");
  }

  private static String plain(double target) {
    return BigDecimal.valueOf(Math.rint(target * 100) / 100).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return table.toString();
  }
}
