package org.planaria.internal.chart.schemata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.planaria.internal.chart.engine.ArcScores;
import org.planaria.internal.chart.engine.Engine;
import org.planaria.internal.chart.engine.Outcome;
import org.planaria.internal.chart.engine.Semiring;

class GapRulesTest {
  @Test
  void withOneGapTheGeneratedStepsAreThePapersOwn() {
    assertThat(work(GapRules.wellNested(1))).isEqualTo(work(SchemaReader.resource("wg1")));
    assertThat(work(GapRules.mildlyIllNested(1))).isEqualTo(work(SchemaReader.resource("mg1")));
  }

  private static List<Number> work(String schema) {
    Outcome outcome =
        Engine.run(
            new RuleSystem("wg2", SchemaReader.parse("wg2", schema)),
            ArcScores.all(8, true),
            Semiring.COUNT);
    return List.of(outcome.value(), outcome.items(), outcome.steps());
  }
}
