package org.planaria.internal.chart.grammar;

import java.util.List;
import org.planaria.core.Arc;
import org.planaria.internal.chart.engine.Antecedent;
import org.planaria.internal.chart.engine.Antecedent.Field;
import org.planaria.internal.chart.engine.Consequents;
import org.planaria.internal.chart.engine.DeductionStep;
import org.planaria.internal.chart.engine.StepTable;

/**
 * Eisner and Satta's schema for Link Grammar. Every span is connected, and a Combiner may also link
 * the ends, which closes a cycle.
 */
final class LinkEisnerSatta extends LinkSpans {
  LinkEisnerSatta(Requirements words) {
    super(words);
  }

  @Override
  public StepTable steps() {
    Antecedent before = new Antecedent(SPAN, List.of(new Field(J, 1)), List.of());
    return table(
        DeductionStep.hypothesis("Hypothesis", this::singleWords),
        DeductionStep.binary("Link", before, Antecedent.of(SPAN, I), this::bridge),
        overlapping("Combiner", this::combine),
        DeductionStep.unary("Final", SPAN, (span, out) -> acceptWhole(span, words.words(), out)));
  }

  private void singleWords(Consequents out) {
    for (int i = 0; i <= words.words(); i++) {
      for (int d = 0; d < words.choices(i); d++) {
        out.derive(SPAN, i, d, 0, i, d, 0);
      }
    }
  }

  /** Links [i,j] to [j+1,k]. An end that this covers must need no more links on either side. */
  private void bridge(int[] a, int[] b, Consequents out) {
    if ((a[I] == a[J] || (rightEndDone(a) && words.right(a[J], a[DJ]).isEmpty()))
        && (b[I] == b[J] || (leftEndDone(b) && words.left(b[I], b[DI]).isEmpty()))) {
      linkEnds(joined(a, b), out);
    }
  }

  private void combine(int[] a, int[] b, Consequents out) {
    if (a[I] < a[J] && b[I] < b[J] && rightEndDone(a) && leftEndDone(b)) {
      out.derive(joined(a, b));
      linkEnds(joined(a, b), out);
    }
  }

  private void linkEnds(int[] span, Consequents out) {
    Arc link = link(span);
    if (link != null) {
      out.link(List.of(link), linked(span));
    }
  }
}
