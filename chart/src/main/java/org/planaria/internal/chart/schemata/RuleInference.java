package org.planaria.internal.chart.schemata;

import java.util.ArrayList;
import java.util.List;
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
  private static final int LENGTH = 1;

  /** A term, with its variable numbered. */
  private record Value(int variable, int offset) {
    int in(int[] values) {
      return values[variable] + offset;
    }
  }

  /** Sets a variable from a field of an antecedent. */
  private record Binding(int variable, boolean fromFirst, int index, int offset) {}

  private record Test(Value low, Value value, Value high, boolean inside, boolean ofBound) {
    int lastVariable() {
      return Math.max(value.variable(), Math.max(low.variable(), high.variable()));
    }

    boolean holds(int[] values, ArcScores arcs) {
      if (!ofBound) {
        return holdsOf(value.in(values), values);
      }
      for (int word : arcs.boundTo(value.in(values))) {
        if (!holdsOf(word, values)) {
          return false;
        }
      }
      return true;
    }

    private boolean holdsOf(int x, int[] values) {
      return (low.in(values) <= x && x <= high.in(values)) == inside;
    }
  }

  /** The two constants, then the variables that the antecedents bind, then the free ones. */
  private final List<String> variables = new ArrayList<>(List.of("0", "n"));

  private final Binding[] bindings;
  private final int firstFree;
  private final int kind;
  private final Value[] consequent;
  private final int head;
  private final int dependent;
  private final Test[] boundTests;
  private final Test[] freeTests;

  RuleInference(Rule rule, int kind) {
    this.kind = kind;
    List<Test> tests = new ArrayList<>();
    bindings = bind(rule.antecedents(), tests);
    firstFree = variables.size();
    Item item = rule.consequent();
    consequent =
        item == null ? new Value[0] : item.terms().stream().map(this::value).toArray(Value[]::new);
    DRule arc = rule.arc();
    head = arc == null ? NO_ARC : variable(arc.head());
    dependent = arc == null ? NO_ARC : variable(arc.dependent());
    for (Range range : rule.conditions()) {
      tests.add(
          new Test(
              value(range.low()),
              value(range.term()),
              value(range.high()),
              range.inside(),
              range.ofBound()));
    }
    boundTests = tests.stream().filter(t -> t.lastVariable() < firstFree).toArray(Test[]::new);
    freeTests = tests.stream().filter(t -> t.lastVariable() >= firstFree).toArray(Test[]::new);
  }

  /** Binds each variable where it first stands. A field that holds a constant becomes a test. */
  private Binding[] bind(List<Item> antecedents, List<Test> tests) {
    List<Binding> found = new ArrayList<>();
    for (int place = 0; place < antecedents.size(); place++) {
      int index = 1;
      for (Term term : antecedents.get(place).terms()) {
        int known = variables.indexOf(term.variable());
        if (known < 0) {
          found.add(new Binding(variable(term.variable()), place == 0, index, -term.offset()));
        } else if (known <= LENGTH) {
          int field = variable("field " + variables.size());
          found.add(new Binding(field, place == 0, index, 0));
          tests.add(new Test(value(term), new Value(field, 0), value(term), true, false));
        }
        index++;
      }
    }
    return found.toArray(new Binding[0]);
  }

  private Value value(Term term) {
    return new Value(variable(term.variable()), term.offset());
  }

  private int variable(String name) {
    if (!variables.contains(name)) {
      variables.add(name);
    }
    return variables.indexOf(name);
  }

  @Override
  public void apply(int[] first, int[] second, Consequents out) {
    int[] values = new int[variables.size()];
    values[LENGTH] = out.arcs().words();
    for (Binding binding : bindings) {
      values[binding.variable()] =
          (binding.fromFirst() ? first : second)[binding.index()] + binding.offset();
    }
    if (allHold(boundTests, values, out.arcs())) {
      choose(firstFree, values, out);
    }
  }

  /** Tries every value of the free variables from the given one on. */
  private void choose(int free, int[] values, Consequents out) {
    if (free == values.length) {
      conclude(values, out);
    } else if (free == head && dependent < free) {
      for (int permitted : out.arcs().heads(values[dependent])) {
        out.spend(1);
        values[free] = permitted;
        choose(free + 1, values, out);
      }
    } else {
      for (int position = 0; position <= values[LENGTH]; position++) {
        out.spend(1);
        values[free] = position;
        choose(free + 1, values, out);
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
      if (item[k + 1] < -1 || item[k + 1] > values[LENGTH] + 1) {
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

  private static boolean allHold(Test[] tests, int[] values, ArcScores arcs) {
    for (Test test : tests) {
      if (!test.holds(values, arcs)) {
        return false;
      }
    }
    return true;
  }
}
