package org.planaria.internal.chart.schemata;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.planaria.core.DataException;
import org.planaria.internal.chart.engine.Antecedent;
import org.planaria.internal.chart.engine.Antecedent.Equality;
import org.planaria.internal.chart.engine.Antecedent.Field;
import org.planaria.internal.chart.engine.DeductionStep;
import org.planaria.internal.chart.engine.DeductionStep.Inference;
import org.planaria.internal.chart.engine.DeductionSystem;
import org.planaria.internal.chart.engine.Proof;
import org.planaria.internal.chart.engine.StepTable;
import org.planaria.internal.chart.schemata.Rule.Item;
import org.planaria.internal.chart.schemata.Rule.Term;

/**
 * A schema compiled from its text. The variables that two antecedents share become the key on which
 * the engine joins them. Immutable, and good for sentences of any length.
 */
final class RuleSystem implements DeductionSystem {
  private static final int MAX_QUOTED_LINES = 20;

  private final String source;
  private final List<Rule> rules;
  private final List<String> shapes = new ArrayList<>();
  private final List<DeductionStep> compiled = new ArrayList<>();
  private final StepTable steps;
  private int width;

  RuleSystem(String source, List<Rule> rules) {
    this.source = source;
    this.rules = rules;
    for (Rule rule : rules) {
      Item consequent = rule.consequent();
      int kind = consequent == null ? RuleInference.ACCEPT : kind(consequent);
      compiled.add(
          new DeductionStep(rule.name(), antecedents(rule), new RuleInference(rule, kind)));
    }
    steps = new StepTable(shapes.size(), width, compiled);
  }

  /** Returns e where the schema takes O(n^e) steps. */
  int exponent() {
    return Math.max(1, rules.stream().mapToInt(Rule::variables).max().orElse(0));
  }

  /** Returns the length of the longest item, with its kind. */
  int width() {
    return width;
  }

  @Override
  public StepTable steps() {
    return steps;
  }

  /** Returns the steps with other inferences, for items that have one more field. */
  StepTable widened(Function<DeductionStep, Inference> change) {
    return new StepTable(
        shapes.size(),
        width + 1,
        compiled.stream()
            .map(s -> new DeductionStep(s.name(), s.antecedents(), change.apply(s)))
            .toList());
  }

  @Override
  public void check(Proof derivation, int words) {
    Unsoundness fault = Unsoundness.of(derivation, words);
    if (fault == null) {
      return;
    }
    Proof.Line culprit = fault.culprit();
    StringBuilder text = new StringBuilder("the schema is unsound: in a sentence of ");
    text.append(words).append(words == 1 ? " word, " : " words, ").append(fault.cause());
    if (derivation.lines().size() <= MAX_QUOTED_LINES) {
      String separator = ". The derivation is ";
      for (Proof.Line line : derivation.lines()) {
        text.append(separator).append(show(line.item())).append(" (line ").append(lineOf(line));
        line.arcs().forEach(arc -> text.append(", " + arc.head() + " -> " + arc.dependent()));
        text.append(')');
        separator = ", ";
      }
    }
    throw new DataException(source, culprit == null ? 0 : lineOf(culprit), text.toString());
  }

  private int lineOf(Proof.Line line) {
    return rules.get(line.number()).line();
  }

  @Override
  public String show(int[] item) {
    StringBuilder text = new StringBuilder();
    String shape = shapes.get(item[0]);
    int field = 1;
    for (int k = 0; k < shape.length(); k++) {
      char c = shape.charAt(k);
      text.append(c == '%' ? Integer.toString(item[field++]) : String.valueOf(c));
    }
    return text.toString();
  }

  private int kind(Item item) {
    if (!shapes.contains(item.shape())) {
      shapes.add(item.shape());
      width = Math.max(width, 1 + item.terms().size());
    }
    return shapes.indexOf(item.shape());
  }

  private List<Antecedent> antecedents(Rule rule) {
    List<Map<Integer, Field>> bindings = new ArrayList<>();
    List<List<Equality>> equalities = new ArrayList<>();
    for (Item item : rule.antecedents()) {
      equalities.add(new ArrayList<>());
      bindings.add(bind(item, equalities.get(equalities.size() - 1)));
    }
    List<Integer> shared = new ArrayList<>();
    if (bindings.size() == 2) {
      shared.addAll(bindings.get(0).keySet());
      shared.retainAll(bindings.get(1).keySet());
    }
    List<Antecedent> antecedents = new ArrayList<>();
    for (int place = 0; place < bindings.size(); place++) {
      List<Field> key = shared.stream().map(bindings.get(place)::get).toList();
      antecedents.add(
          new Antecedent(kind(rule.antecedents().get(place)), key, equalities.get(place)));
    }
    return antecedents;
  }

  /** Finds where each variable's value lies in an item. A repeated one gives an equality. */
  private static Map<Integer, Field> bind(Item item, List<Equality> equalities) {
    Map<Integer, Field> bindings = new LinkedHashMap<>();
    int index = 1;
    for (Term term : item.terms()) {
      Field earlier = bindings.putIfAbsent(term.variable(), new Field(index, -term.offset()));
      if (earlier != null) {
        equalities.add(new Equality(index, earlier.index(), earlier.offset() + term.offset()));
      }
      index++;
    }
    return bindings;
  }
}
