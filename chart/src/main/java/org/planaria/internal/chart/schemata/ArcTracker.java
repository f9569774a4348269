package org.planaria.internal.chart.schemata;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Arc;
import org.planaria.internal.chart.engine.ArcScores;
import org.planaria.internal.chart.engine.Consequents;
import org.planaria.internal.chart.engine.DeductionStep;
import org.planaria.internal.chart.engine.DeductionStep.Inference;
import org.planaria.internal.chart.engine.DeductionSystem;
import org.planaria.internal.chart.engine.Proof;
import org.planaria.internal.chart.engine.StepTable;

/**
 * A schema whose items also hold the arcs that built them, so that one run on a short sentence sees
 * the outcome of every derivation. It collects the trees and accepts only what is not a tree, so a
 * derivation that the engine finds is a counterexample to soundness. For one run.
 *
 * <p>The arcs are one int, with an octal digit for each word: its head plus one, or 0 for none.
 */
final class ArcTracker implements DeductionSystem {
  static final int DIGIT_BITS = 3;

  private static final int DIGIT = 7;

  /** Stands for any arcs that give a word a head twice. */
  private static final int CLASH = -1;

  private final RuleSystem schema;
  private final Set<Integer> trees = new HashSet<>();

  ArcTracker(RuleSystem schema) {
    this.schema = schema;
  }

  /** Returns the trees that the schema has derived, as {@link #tree} reads them. */
  Set<Integer> trees() {
    return trees;
  }

  /** Returns the heads that some arcs give, or null if they are not a tree. */
  static int @Nullable [] tree(int arcs, int words) {
    int[] heads = new int[words + 1];
    for (int word = 1; word <= words; word++) {
      heads[word] = ((arcs >> (DIGIT_BITS * (word - 1))) & DIGIT) - 1;
      if (arcs == CLASH || heads[word] < 0 || heads[word] > words) {
        return null;
      }
    }
    for (int word = 1; word <= words; word++) {
      int above = word;
      for (int climbs = 0; climbs < words; climbs++) {
        above = heads[above];
      }
      if (above != 0) {
        return null;
      }
    }
    return heads;
  }

  private static int union(int some, int others) {
    if (some == CLASH || others == CLASH) {
      return CLASH;
    }
    for (int digit = DIGIT; digit > 0; digit <<= DIGIT_BITS) {
      if ((some & digit) != 0 && (others & digit) != 0) {
        return CLASH;
      }
    }
    return some | others;
  }

  @Override
  public StepTable steps() {
    return schema.widened(this::tracked);
  }

  private Inference tracked(DeductionStep step) {
    int antecedents = step.antecedents().size();
    return (first, second, out) -> {
      int held =
          union(
              antecedents > 0 ? first[schema.width()] : 0,
              antecedents > 1 ? second[schema.width()] : 0);
      step.inference().apply(first, second, new Tracking(out, held));
    };
  }

  @Override
  public String show(int[] item) {
    return schema.show(item);
  }

  @Override
  public void check(Proof derivation, int words) {
    schema.check(derivation, words);
  }

  /** Adds the arcs of a step's antecedents, and its own, to what it infers. */
  private final class Tracking implements Consequents {
    private final Consequents out;
    private final int held;

    Tracking(Consequents out, int held) {
      this.out = out;
      this.held = held;
    }

    private int[] with(int arcs, int[] item) {
      int[] wider = Arrays.copyOf(item, schema.width() + 1);
      wider[schema.width()] = arcs;
      return wider;
    }

    @Override
    public void derive(int... item) {
      out.derive(with(held, item));
    }

    @Override
    public void attach(int head, int dependent, int... item) {
      int arc = (head + 1) << (DIGIT_BITS * (dependent - 1));
      out.attach(head, dependent, with(union(held, arc), item));
    }

    @Override
    public void accept() {
      if (tree(held, arcs().words()) == null) {
        out.accept();
      } else {
        trees.add(held);
      }
    }

    @Override
    public ArcScores arcs() {
      return out.arcs();
    }

    @Override
    public void spend(int choices) {
      out.spend(choices);
    }

    @Override
    public void link(List<Arc> links, int... item) {
      throw new UnsupportedOperationException("a written schema makes no links");
    }

    @Override
    public void predict(int... item) {
      throw new UnsupportedOperationException("a written schema predicts nothing");
    }
  }
}
