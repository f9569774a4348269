package org.planaria.internal.chart.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.planaria.core.Sentence;
import org.planaria.internal.chart.engine.ArcScores;
import org.planaria.internal.chart.engine.DeductionSystem;
import org.planaria.internal.chart.engine.Engine;
import org.planaria.internal.chart.engine.Outcome;
import org.planaria.internal.chart.engine.Semiring;

/** What the tests of the grammars share. */
final class Runs {
  private Runs() {}

  static Sentence sentence(String words) {
    Sentence.Builder builder = Sentence.builder();
    GrammarLine.words(words).forEach(builder::word);
    return builder.build();
  }

  /** Turns each backslash and n of a table's cell into a line break. */
  static String lines(String cell) {
    return cell.replace("\\n", "\n");
  }

  static Outcome run(DeductionSystem system, int words, Semiring semiring) {
    return Engine.run(system, ArcScores.all(words, false), semiring);
  }

  /** On the sentences w w w ..., the third differences of the work are constant. */
  static void assertCubic(Function<Sentence, DeductionSystem> schema) {
    long[] work = new long[5];
    for (int k = 0; k < work.length; k++) {
      int n = 8 + k;
      Outcome outcome = run(schema.apply(sentence("w ".repeat(n))), n, Semiring.RECOGNITION);
      work[k] = outcome.trials() + outcome.steps();
    }
    assertThat(work[4] - 3 * work[3] + 3 * work[2] - work[1])
        .isPositive()
        .isEqualTo(work[3] - 3 * work[2] + 3 * work[1] - work[0]);
  }
}
