package org.planaria.internal.chart.grammar;

import java.util.List;
import org.planaria.core.Arc;
import org.planaria.internal.chart.engine.Consequents;
import org.planaria.internal.chart.engine.DeductionStep;
import org.planaria.internal.chart.engine.StepTable;

/**
 * Yamada and Matsumoto's schema for Link Grammar. No span has a link between its ends. Two spans
 * join when their shared word links to the left end, to the right end, or to both.
 */
final class LinkYamadaMatsumoto extends LinkSpans {
  LinkYamadaMatsumoto(Requirements words) {
    super(words);
  }

  @Override
  public StepTable steps() {
    return table(
        DeductionStep.hypothesis("Initter", out -> neighbours(words.words() + 1, out)),
        overlapping("L-Link", this::leftLink),
        overlapping("R-Link", this::rightLink),
        overlapping("LR-Link", this::bothLinks),
        DeductionStep.unary(
            "Final", SPAN, (span, out) -> acceptWhole(span, words.words() + 1, out)));
  }

  private void leftLink(int[] a, int[] b, Consequents out) {
    Arc left = link(a);
    if (left != null) {
      join(linked(a), b, List.of(left), out);
    }
  }

  private void rightLink(int[] a, int[] b, Consequents out) {
    Arc right = link(b);
    if (right != null) {
      join(a, linked(b), List.of(right), out);
    }
  }

  private void bothLinks(int[] a, int[] b, Consequents out) {
    Arc left = link(a);
    Arc right = link(b);
    if (left != null && right != null) {
      join(linked(a), linked(b), List.of(left, right), out);
    }
  }

  private void join(int[] a, int[] b, List<Arc> links, Consequents out) {
    if (rightEndDone(a) && leftEndDone(b)) {
      out.link(links, joined(a, b));
    }
  }
}
