package org.planaria.internal.chart.grammar;

import java.util.List;
import org.planaria.core.Arc;
import org.planaria.internal.chart.engine.Consequents;
import org.planaria.internal.chart.engine.DeductionStep;
import org.planaria.internal.chart.engine.StepTable;

/**
 * Eisner's schema for Link Grammar. Link also applies to a connected span, which closes a cycle.
 * The flag has a third value, without which two words could be linked twice.
 */
final class LinkEisner extends LinkSpans {
  private static final int APART = 0;
  private static final int CONNECTED = 1;
  private static final int LINKED = 2;

  LinkEisner(Requirements words) {
    super(words);
  }

  @Override
  public StepTable steps() {
    return table(
        DeductionStep.hypothesis("Initter", out -> neighbours(words.words(), out)),
        DeductionStep.unary("Link", SPAN, this::linkEnds),
        overlapping("Combine", this::combine),
        DeductionStep.unary("Final", SPAN, this::accept));
  }

  private void linkEnds(int[] span, Consequents out) {
    Arc link = link(span);
    if (link != null && span[ENDS] != LINKED) {
      int[] next = linked(span);
      next[ENDS] = LINKED;
      out.link(List.of(link), next);
    }
  }

  private void combine(int[] a, int[] b, Consequents out) {
    if (rightEndDone(a) && leftEndDone(b) && (a[ENDS] != APART || b[ENDS] != APART)) {
      int[] next = joined(a, b);
      next[ENDS] = a[ENDS] == APART || b[ENDS] == APART ? APART : CONNECTED;
      out.derive(next);
    }
  }

  private void accept(int[] span, Consequents out) {
    if (span[ENDS] != APART) {
      acceptWhole(span, words.words(), out);
    }
  }

  @Override
  public String show(int[] span) {
    return super.show(span) + "FTL".charAt(span[ENDS]);
  }
}
