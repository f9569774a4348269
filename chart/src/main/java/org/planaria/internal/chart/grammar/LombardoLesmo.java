package org.planaria.internal.chart.grammar;

import static org.planaria.internal.chart.grammar.GaifmanGrammar.STAR;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.planaria.core.Arc;
import org.planaria.core.Sentence;
import org.planaria.internal.chart.engine.Antecedent;
import org.planaria.internal.chart.engine.Antecedent.Field;
import org.planaria.internal.chart.engine.Consequents;
import org.planaria.internal.chart.engine.DeductionStep;
import org.planaria.internal.chart.engine.DeductionSystem;
import org.planaria.internal.chart.engine.Proof;
import org.planaria.internal.chart.engine.StepTable;
import org.planaria.internal.chart.grammar.GaifmanGrammar.Rule;

/**
 * Lombardo and Lesmo's (1996) Earley parser, after Gómez-Rodríguez, Carroll and Weir (2008), figure
 * 2. In the item [A(x . y), i, j] the symbols x cover i..j. O(n^3).
 *
 * <p>The schema of Kahane, Nasr and Rambow (1998), in section 3.6 of that paper, differs in one
 * way: it works bottom-up, and starts every rule at every word instead of predicting.
 */
final class LombardoLesmo implements DeductionSystem {
  // Kinds, by what follows the dot.
  private static final int BEFORE_CATEGORY = 0;
  private static final int BEFORE_HEAD = 1;
  private static final int COMPLETE = 2;

  private static final int RULE = 1;
  private static final int DOT = 2;
  private static final int FROM = 3;
  private static final int TO = 4;

  /** The category after the dot, or the rule's own if it is complete. */
  private static final int CATEGORY = 5;

  private final List<Rule> rules;
  private final boolean bottomUp;
  private final List<Set<String>> wordCategories = new ArrayList<>();

  /** Each category's rules. The first one's number is also the category's. */
  private final Map<String, List<Integer>> rulesOf = new HashMap<>();

  LombardoLesmo(GaifmanGrammar grammar, Sentence sentence, boolean bottomUp) {
    this.bottomUp = bottomUp;
    rules = grammar.rules();
    for (int rule = 0; rule < rules.size(); rule++) {
      rulesOf.computeIfAbsent(rules.get(rule).category(), c -> new ArrayList<>()).add(rule);
    }
    for (int word = 1; word <= sentence.size(); word++) {
      wordCategories.add(grammar.categories(sentence, word));
    }
  }

  @Override
  public StepTable steps() {
    Antecedent waiting =
        new Antecedent(
            BEFORE_CATEGORY, List.of(new Field(TO, 1), new Field(CATEGORY, 0)), List.of());
    List<DeductionStep> steps = new ArrayList<>();
    if (bottomUp) {
      steps.add(DeductionStep.hypothesis("Initter", this::startEverywhere));
    } else {
      steps.add(DeductionStep.hypothesis("Initter", out -> predict(STAR, 1, out)));
      steps.add(
          DeductionStep.unary(
              "Predictor",
              BEFORE_CATEGORY,
              (item, out) -> predict(rules.get(item[CATEGORY]).category(), item[TO] + 1, out)));
    }
    steps.add(DeductionStep.unary("Scanner", BEFORE_HEAD, this::scan));
    steps.add(
        DeductionStep.binary(
            "Completer",
            waiting,
            Antecedent.of(COMPLETE, FROM, CATEGORY),
            (a, b, out) -> out.derive(item(a[RULE], a[DOT] + 1, a[FROM], b[TO]))));
    steps.add(DeductionStep.unary("Final", COMPLETE, this::accept));
    return new StepTable(3, 6, steps);
  }

  private void startEverywhere(Consequents out) {
    for (int from = 1; from <= wordCategories.size(); from++) {
      for (int rule = 0; rule < rules.size(); rule++) {
        out.derive(item(rule, 0, from, from - 1));
      }
    }
  }

  private void predict(String category, int from, Consequents out) {
    for (int rule : rulesOf(category)) {
      out.predict(item(rule, 0, from, from - 1));
    }
  }

  private void scan(int[] item, Consequents out) {
    if (item[TO] < wordCategories.size()
        && wordCategories.get(item[TO]).contains(rules.get(item[RULE]).category())) {
      out.derive(item(item[RULE], item[DOT] + 1, item[FROM], item[TO] + 1));
    }
  }

  private void accept(int[] item, Consequents out) {
    if (rules.get(item[RULE]).isStart() && item[FROM] == 1 && item[TO] == wordCategories.size()) {
      out.accept();
    }
  }

  private int[] item(int number, int dot, int from, int to) {
    Rule rule = rules.get(number);
    boolean complete = dot == rule.body().size();
    String symbol = complete ? rule.category() : rule.body().get(dot);
    int kind = complete ? COMPLETE : symbol.equals(STAR) ? BEFORE_HEAD : BEFORE_CATEGORY;
    return new int[] {kind, number, dot, from, to, rulesOf(symbol).get(0)};
  }

  private List<Integer> rulesOf(String category) {
    return rulesOf.getOrDefault(category, List.of());
  }

  @Override
  public String show(int[] item) {
    Rule rule = rules.get(item[RULE]);
    List<String> body = new ArrayList<>(rule.body());
    body.add(item[DOT], ".");
    return "[%s(%s),%s,%s]"
        .formatted(rule.category(), String.join(" ", body), item[FROM], item[TO]);
  }

  /** Items do not hold their heads, so the arcs are read from each complete item's chain. */
  @Override
  public List<Arc> arcs(Proof derivation) {
    List<Proof.Line> lines = derivation.lines();
    int[] headWord = new int[lines.size()];
    List<Arc> arcs = new ArrayList<>();
    for (int last = 0; last < lines.size(); last++) {
      if (lines.get(last).item()[0] != COMPLETE) {
        continue;
      }
      IntStream.Builder dependents = IntStream.builder();
      for (Proof.Line line = lines.get(last);
          !line.antecedents().isEmpty();
          line = lines.get(line.antecedents().get(0))) {
        if (line.antecedents().size() == 1) {
          headWord[last] = line.item()[TO];
        } else {
          dependents.add(line.antecedents().get(1));
        }
      }
      for (int dependent : dependents.build().toArray()) {
        String category = rules.get(lines.get(dependent).item()[RULE]).category();
        arcs.add(new Arc(headWord[last], headWord[dependent], category));
      }
    }
    return arcs;
  }
}
