package org.planaria.internal.chart.engine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.planaria.internal.chart.schemata.Schemata;

class BudgetTest {
  private static void runWithin(Budget budget) {
    DeductionSystem mg2 = Schemata.named("mg2").orElseThrow().systems().apply(200);
    Engine.run(mg2, ArcScores.all(200, true), Semiring.RECOGNITION, budget);
  }

  @Test
  void aRunStopsAtItsStepBudget() {
    assertThatThrownBy(() -> runWithin(new Budget(10_000, 1 << 30)))
        .isInstanceOf(OverBudgetException.class)
        .hasMessage("more than 10000 deduction steps");
  }

  @Test
  void aRunStopsAtItsMemoryBudget() {
    assertThatThrownBy(() -> runWithin(new Budget(Long.MAX_VALUE, 4 << 20)))
        .isInstanceOf(OverBudgetException.class)
        .hasMessage("a chart of more than 4 MB");
  }
}
