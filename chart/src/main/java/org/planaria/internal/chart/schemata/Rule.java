package org.planaria.internal.chart.schemata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.chart.engine.ArcScores;

/**
 * A deduction step as it is written, with variables for positions.
 *
 * @param line where the schema's text has it
 * @param consequent null if the step accepts its antecedent as a final item
 * @param arc the D-rule that the step needs, if any
 */
record Rule(
    String name,
    int line,
    List<Item> antecedents,
    @Nullable Item consequent,
    List<Range> conditions,
    @Nullable DRule arc) {

  /**
   * A variable plus a number. The first two variables are the sentence's ends, 0 and n. The others
   * are numbered as they appear, so those of the antecedents come first.
   */
  record Term(int variable, int offset) {
    static final List<String> CONSTANTS = List.of("0", "n");
    static final int LENGTH = 1;

    boolean isConstant() {
      return variable <= LENGTH;
    }

    int in(int[] values) {
      return values[variable] + offset;
    }

    Term plus(int more) {
      return new Term(variable, offset + more);
    }

    Term mirrored() {
      return new Term(variable, -offset);
    }
  }

  /** {@code [boundaries;heads]label}. */
  record Item(List<Term> boundaries, List<Term> heads, String label) {
    List<Term> terms() {
      List<Term> terms = new ArrayList<>(boundaries);
      terms.addAll(heads);
      return terms;
    }

    /** Returns the item with % for each term. Items of one shape are of one kind. */
    String shape() {
      String blanks = String.join(",", Collections.nCopies(boundaries.size(), "%"));
      return "[" + blanks + (heads.isEmpty() ? "" : ";%") + "]" + label;
    }

    Item mirrored() {
      List<Term> reversed = new ArrayList<>(boundaries.stream().map(Term::mirrored).toList());
      Collections.reverse(reversed);
      return new Item(reversed, heads, label.replace('<', '|').replace('>', '<').replace('|', '>'));
    }
  }

  /**
   * The condition that a term lies, or does not lie, in {@code low..high}.
   *
   * @param ofBound whether it is instead about each word that can have only the term as its head
   */
  record Range(Term low, Term term, Term high, boolean inside, boolean ofBound) {
    int lastVariable() {
      return Math.max(term.variable(), Math.max(low.variable(), high.variable()));
    }

    boolean holds(int[] values, ArcScores arcs) {
      if (!ofBound) {
        return holdsOf(term.in(values), values);
      }
      for (int word : arcs.boundTo(term.in(values))) {
        if (!holdsOf(word, values)) {
          return false;
        }
      }
      return true;
    }

    private boolean holdsOf(int x, int[] values) {
      return (low.in(values) <= x && x <= high.in(values)) == inside;
    }

    Range mirrored() {
      return new Range(high.mirrored(), term.mirrored(), low.mirrored(), inside, ofBound);
    }
  }

  record DRule(int head, int dependent) {}

  Stream<Item> items() {
    return Stream.concat(antecedents.stream(), Stream.ofNullable(consequent));
  }

  Stream<Term> terms() {
    List<Term> terms = new ArrayList<>();
    items().forEach(item -> terms.addAll(item.terms()));
    if (arc != null) {
      terms.addAll(List.of(new Term(arc.head(), 0), new Term(arc.dependent(), 0)));
    }
    conditions.forEach(range -> terms.addAll(List.of(range.low(), range.term(), range.high())));
    return terms.stream();
  }

  /** Returns the number of variables, e. The engine tries the step O(n^e) times. */
  int variables() {
    return (int) terms().filter(t -> !t.isConstant()).map(Term::variable).distinct().count();
  }

  Rule onLine(int number) {
    return new Rule(name, number, antecedents, consequent, conditions, arc);
  }

  /** Returns the same step for the sentence read from right to left. */
  Rule mirrored() {
    return new Rule(
        name,
        line,
        antecedents.stream().map(Item::mirrored).toList(),
        consequent == null ? null : consequent.mirrored(),
        conditions.stream().map(Range::mirrored).toList(),
        arc);
  }
}
