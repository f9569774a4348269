package org.planaria.internal.chart.schemata;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Arc;
import org.planaria.internal.chart.engine.Proof;

/**
 * Why the arcs of a derivation are not a tree.
 *
 * @param culprit the line that adds a wrong arc, or null if one is missing
 */
record Unsoundness(Proof.@Nullable Line culprit, String cause) {
  private static final int NO_HEAD = -1;

  /** Returns the first fault, or null if the derivation builds a tree. */
  static @Nullable Unsoundness of(Proof derivation, int words) {
    List<Proof.Line> lines = derivation.lines();
    int[] uses = uses(lines);
    int[] heads = new int[words + 1];
    Arrays.fill(heads, NO_HEAD);
    for (int k = 0; k < lines.size(); k++) {
      Proof.Line line = lines.get(k);
      for (Arc arc : line.arcs()) {
        int word = arc.dependent();
        if (heads[word] != NO_HEAD || uses[k] > 1) {
          return new Unsoundness(
              line, "'" + line.step() + "' gives word " + word + " a head for the second time");
        }
        for (int above = arc.head(); above != NO_HEAD; above = heads[above]) {
          if (above == word) {
            return new Unsoundness(line, "'" + line.step() + "' closes a cycle at word " + word);
          }
        }
        heads[word] = arc.head();
      }
    }
    for (int word = 1; word <= words; word++) {
      if (heads[word] == NO_HEAD) {
        return new Unsoundness(null, "it accepts although word " + word + " has no head");
      }
    }
    return null;
  }

  /** Counts, up to 2, how often each line is used. A proof lists a repeated item only once. */
  private static int[] uses(List<Proof.Line> lines) {
    int[] uses = new int[lines.size()];
    uses[uses.length - 1] = 1;
    for (int k = uses.length - 1; k >= 0; k--) {
      for (int antecedent : lines.get(k).antecedents()) {
        uses[antecedent] = Math.min(2, uses[antecedent] + uses[k]);
      }
    }
    return uses;
  }
}
