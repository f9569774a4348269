package org.planaria.internal.chart.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Arc;
import org.planaria.internal.chart.engine.Antecedent;
import org.planaria.internal.chart.engine.Consequents;
import org.planaria.internal.chart.engine.DeductionStep;
import org.planaria.internal.chart.engine.DeductionSystem;
import org.planaria.internal.chart.engine.StepTable;

/**
 * The items of the bottom-up Link Grammar schemata (Gómez-Rodríguez, Carroll and Weir 2011, section
 * 8.2). A span i..j is a partial linkage whose inner words are satisfied and connected to an end.
 * It holds each end's disjunct, and how many of the connectors that face inwards are used.
 */
abstract class LinkSpans implements DeductionSystem {
  static final int SPAN = 0;
  static final int I = 1;
  static final int DI = 2;
  static final int RI = 3;
  static final int J = 4;
  static final int DJ = 5;
  static final int LJ = 6;

  /** A flag for the schema's own use, 0 by default. */
  static final int ENDS = 7;

  final Requirements words;

  LinkSpans(Requirements words) {
    this.words = words;
  }

  static StepTable table(DeductionStep... steps) {
    return new StepTable(1, ENDS + 1, List.of(steps));
  }

  /** A step over spans [i,j] and [j,k] that agree on j's disjunct. */
  static DeductionStep overlapping(String name, DeductionStep.Inference inference) {
    return DeductionStep.binary(
        name, Antecedent.of(SPAN, J, DJ), Antecedent.of(SPAN, I, DI), inference);
  }

  /** States [i,i+1] up to a last position, for every choice of the two disjuncts. */
  void neighbours(int last, Consequents out) {
    for (int i = 0; i < last; i++) {
      for (int di = 0; di < words.choices(i); di++) {
        for (int dj = 0; dj < words.choices(i + 1); dj++) {
          out.derive(SPAN, i, di, 0, i + 1, dj, 0);
        }
      }
    }
  }

  /** Returns the span from the left end of one to the right end of another. */
  static int[] joined(int[] a, int[] b) {
    return new int[] {SPAN, a[I], a[DI], a[RI], b[J], b[DJ], b[LJ], 0};
  }

  /** Returns the link that the next connectors of a span's ends can make, if any. */
  @Nullable Arc link(int[] span) {
    return words.link(span[I], span[DI], span[RI], span[J], span[DJ], span[LJ]);
  }

  /** Returns a span with one more connector used at each end. */
  static int[] linked(int[] span) {
    int[] next = joined(span, span);
    next[RI]++;
    next[LJ]++;
    return next;
  }

  /** Whether the span's left end has used all its right connectors. */
  boolean leftEndDone(int[] span) {
    return span[RI] == words.right(span[I], span[DI]).size();
  }

  /** Whether the span's right end has used all its left connectors. */
  boolean rightEndDone(int[] span) {
    return span[LJ] == words.left(span[J], span[DJ]).size();
  }

  /** Accepts a span that runs from the wall to a last position, if both are satisfied. */
  void acceptWhole(int[] span, int last, Consequents out) {
    if (span[I] == 0
        && span[J] == last
        && leftEndDone(span)
        && rightEndDone(span)
        && words.right(last, span[DJ]).isEmpty()) {
      out.accept();
    }
  }

  @Override
  public String show(int[] span) {
    return "[%s,%s,(%s),(%s)]"
        .formatted(
            span[I],
            span[J],
            Requirements.dotted(words.right(span[I], span[DI]), span[RI]),
            Requirements.dotted(words.left(span[J], span[DJ]), span[LJ]));
  }
}
