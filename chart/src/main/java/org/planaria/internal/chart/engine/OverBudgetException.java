package org.planaria.internal.chart.engine;

/** A run was stopped at its {@link Budget}. The message completes "the sentence needs ...". */
public final class OverBudgetException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  OverBudgetException(String need) {
    super(need);
  }
}
