package org.planaria.internal.chart.schemata;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.planaria.internal.chart.engine.Consequents;
import org.planaria.internal.chart.engine.DeductionStep;
import org.planaria.internal.chart.engine.DeductionSystem;
import org.planaria.internal.chart.engine.StepTable;

/**
 * Nivre's (2003) parser, after Gómez-Rodríguez, Carroll and Weir (2011), section 3.6. An item holds
 * the next word and the list of words that can still link to the right, each flagged T if it has a
 * head. There are exponentially many.
 */
final class Nivre implements DeductionSystem {
  private static final int STATE = 0;
  private static final int NEXT = 1;
  private static final int LINKABLE = 2;
  private static final int HEADLESS = 3;

  @Override
  public StepTable steps() {
    return new StepTable(
        1,
        4,
        List.of(
            DeductionStep.hypothesis("Initter", out -> out.derive(STATE, 1, 1, 1)),
            DeductionStep.unary("Advance", STATE, Nivre::advance),
            DeductionStep.unary("L-Link", STATE, Nivre::leftLink),
            DeductionStep.unary("R-Link", STATE, Nivre::rightLink),
            DeductionStep.unary("Final", STATE, Nivre::accept)));
  }

  private static void advance(int[] item, Consequents out) {
    int i = item[NEXT];
    if (i <= out.arcs().words()) {
      out.derive(STATE, i + 1, item[LINKABLE] | 1 << i, item[HEADLESS] | 1 << i);
    }
  }

  /** The next word takes as its head any listed word that has no headless one to its right. */
  private static void leftLink(int[] item, Consequents out) {
    int i = item[NEXT];
    for (int h = lastHeadless(item); h < i; h++) {
      if (Positions.contains(item[LINKABLE], h)) {
        int linkable = (item[LINKABLE] & Positions.upTo(h)) | 1 << i;
        out.attach(h, i, STATE, i + 1, linkable, item[HEADLESS]);
      }
    }
  }

  /** The last headless word takes the next word as its head. */
  private static void rightLink(int[] item, Consequents out) {
    int d = lastHeadless(item);
    int before = Positions.upTo(d) >> 1;
    out.attach(item[NEXT], d, STATE, item[NEXT], item[LINKABLE] & before, item[HEADLESS] & before);
  }

  private static void accept(int[] item, Consequents out) {
    if (item[NEXT] > out.arcs().words() && lastHeadless(item) == 0) {
      out.accept();
    }
  }

  private static int lastHeadless(int[] item) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(item[HEADLESS]);
  }

  @Override
  public String show(int[] item) {
    return Arrays.stream(Positions.of(item[LINKABLE]))
        .mapToObj(word -> word + (Positions.contains(item[HEADLESS], word) ? "F" : "T"))
        .collect(Collectors.joining(",", "[" + item[NEXT] + ",<", ">]"));
  }
}
