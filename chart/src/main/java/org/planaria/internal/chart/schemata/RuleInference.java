package org.planaria.internal.chart.schemata;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.planaria.internal.chart.engine.ArcScores;
import org.planaria.internal.chart.engine.Consequents;
import org.planaria.internal.chart.engine.DeductionStep;
import org.planaria.internal.chart.schemata.Rule.DRule;
import org.planaria.internal.chart.schemata.Rule.Item;
import org.planaria.internal.chart.schemata.Rule.Range;
import org.planaria.internal.chart.schemata.Rule.Term;

/** Applies a written rule to antecedents that the engine has matched. Immutable. */
final class RuleInference implements DeductionStep.Inference {
  /** Stands for the consequent's kind in a rule that accepts. */
  static final int ACCEPT = -1;

  private static final int NO_ARC = -1;

  /** The field of an antecedent that holds a term. It sets a variable, or must match a constant. */
  private record Binding(Term term, boolean fromFirst, int index) {}

  private final int variables;
  private final Binding[] bindings;

  /** The variables that no antecedent binds, in the order in which their values are chosen. */
  private final int[] free;

  private final int kind;
  private final Term[] consequent;
  private final int head;
  private final int dependent;

  /** Whether the dependent is known by the time that a free head is chosen. */
  private final boolean dependentFirst;

  private final Range[] boundTests;
  private final Range[] freeTests;

  RuleInference(Rule rule, int kind) {
    this.kind = kind;
    variables = Term.CONSTANTS.size() + rule.variables();
    bindings = bind(rule.antecedents());
    int firstFree =
        Term.CONSTANTS.size()
            + (int) Stream.of(bindings).filter(b -> !b.term().isConstant()).count();
    List<Integer> order =
        rule.terms().map(Term::variable).filter(v -> v >= firstFree).distinct().toList();
    free = order.stream().mapToInt(Integer::intValue).toArray();
    Item item = rule.consequent();
    consequent = item == null ? new Term[0] : item.terms().toArray(new Term[0]);
    DRule arc = rule.arc();
    head = arc == null ? NO_ARC : arc.head();
    dependent = arc == null ? NO_ARC : arc.dependent();
    dependentFirst = order.indexOf(dependent) < order.indexOf(head);
    List<Range> tests = rule.conditions();
    boundTests = tests.stream().filter(t -> t.lastVariable() < firstFree).toArray(Range[]::new);
    freeTests = tests.stream().filter(t -> t.lastVariable() >= firstFree).toArray(Range[]::new);
  }

  /** Binds each variable where it first stands, and each constant wherever it does. */
  private static Binding[] bind(List<Item> antecedents) {
    List<Binding> found = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int place = 0; place < antecedents.size(); place++) {
      int index = 1;
      for (Term term : antecedents.get(place).terms()) {
        if (term.isConstant() || seen.add(term.variable())) {
          found.add(new Binding(term, place == 0, index));
        }
        index++;
      }
    }
    return found.toArray(new Binding[0]);
  }

  @Override
  public void apply(int[] first, int[] second, Consequents out) {
    int[] values = new int[variables];
    values[Term.LENGTH] = out.arcs().words();
    for (Binding binding : bindings) {
      Term term = binding.term();
      int field = (binding.fromFirst() ? first : second)[binding.index()];
      if (!term.isConstant()) {
        values[term.variable()] = field - term.offset();
      } else if (field != term.in(values)) {
        return;
      }
    }
    if (allHold(boundTests, values, out.arcs())) {
      choose(0, values, out);
    }
  }

  /** Tries every value of the free variables from the k-th on. */
  private void choose(int k, int[] values, Consequents out) {
    if (k == free.length) {
      conclude(values, out);
    } else if (free[k] == head && dependentFirst) {
      for (int permitted : out.arcs().heads(values[dependent])) {
        out.spend(1);
        values[head] = permitted;
        choose(k + 1, values, out);
      }
    } else {
      for (int position = 0; position <= values[Term.LENGTH]; position++) {
        out.spend(1);
        values[free[k]] = position;
        choose(k + 1, values, out);
      }
    }
  }

  private void conclude(int[] values, Consequents out) {
    if (!allHold(freeTests, values, out.arcs())
        || (head != NO_ARC && !out.arcs().permits(values[head], values[dependent]))) {
      return;
    }
    int[] item = new int[1 + consequent.length];
    item[0] = kind;
    for (int k = 0; k < consequent.length; k++) {
      item[k + 1] = consequent[k].in(values);
      // An empty span at either end needs one position more. Without a bound, items may never end.
      if (item[k + 1] < -1 || item[k + 1] > values[Term.LENGTH] + 1) {
        return;
      }
    }
    if (kind == ACCEPT) {
      out.accept();
    } else if (head == NO_ARC) {
      out.derive(item);
    } else {
      out.attach(values[head], values[dependent], item);
    }
  }

  private static boolean allHold(Range[] tests, int[] values, ArcScores arcs) {
    for (Range test : tests) {
      if (!test.holds(values, arcs)) {
        return false;
      }
    }
    return true;
  }
}
