package org.planaria.internal.chart.schemata;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.internal.chart.engine.ArcScores;
import org.planaria.internal.chart.engine.Budget;
import org.planaria.internal.chart.engine.DeductionSystem;
import org.planaria.internal.chart.engine.Engine;
import org.planaria.internal.chart.engine.Outcome;
import org.planaria.internal.chart.engine.OverBudgetException;
import org.planaria.internal.chart.engine.Semiring;
import org.planaria.internal.graph.Projectivity;

/** Runs a user's schema exhaustively on short sentences, the shortest first. */
final class SchemaCheck {
  /**
   * The check runs whenever a model is opened, and one more word costs some fifty times as much.
   */
  private static final int WORDS = 4;

  /** For the whole check. It is enough for mg2, which has as many variables as a user may. */
  private static final long STEPS = 10_000_000;

  private static final long BYTES = Math.min(64 << 20, Budget.DEFAULT.bytes());

  private long stepsLeft = STEPS;
  private boolean projective = true;
  private int @Nullable [] missing;

  /**
   * Checks a schema.
   *
   * @throws DataException if some derivation builds no tree, or the work is out of all proportion
   */
  SchemaCheck(String source, RuleSystem schema) {
    for (int words = 1; words <= WORDS; words++) {
      try {
        checkSoundness(schema, words);
        checkCompleteness(schema, words);
      } catch (OverBudgetException e) {
        throw new DataException(
            source,
            "the schema is too costly: its derivations for a sentence of "
                + words
                + " words are too many to check; look for a step with variables that nothing"
                + " constrains");
      }
    }
  }

  /** Tells whether every tree that the schema derived was projective. */
  boolean isProjective() {
    return projective;
  }

  /** Returns a smallest projective tree with one root that the schema does not derive, if any. */
  int @Nullable [] missingTree() {
    return missing;
  }

  private void checkSoundness(RuleSystem schema, int words) {
    ArcTracker tracker = new ArcTracker(schema);
    accepts(tracker, ArcScores.all(words, false));
    for (int arcs : tracker.trees()) {
      projective &= Projectivity.isProjective(Objects.requireNonNull(ArcTracker.tree(arcs, words)));
    }
  }

  /** Each tree is run by itself, because bound(d) has an effect only where arcs are scarce. */
  private void checkCompleteness(RuleSystem schema, int words) {
    for (int arcs = 0; arcs < 1 << (ArcTracker.DIGIT_BITS * words) && missing == null; arcs++) {
      int[] tree = ArcTracker.tree(arcs, words);
      if (tree != null
          && Arrays.stream(tree, 1, tree.length).filter(head -> head == 0).count() == 1
          && Projectivity.isProjective(tree)
          && !accepts(schema, ArcScores.of(tree))) {
        missing = tree;
      }
    }
  }

  private boolean accepts(DeductionSystem system, ArcScores arcs) {
    Outcome outcome = Engine.run(system, arcs, Semiring.RECOGNITION, new Budget(stepsLeft, BYTES));
    stepsLeft -= outcome.steps() + outcome.trials();
    return outcome.accepted();
  }
}
