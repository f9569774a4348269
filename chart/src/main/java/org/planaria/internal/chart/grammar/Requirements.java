package org.planaria.internal.chart.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Arc;

/** The disjuncts of the wall at 0, of words 1..n, and of an end marker that links to nothing. */
record Requirements(List<List<Disjunct>> disjuncts) {
  int words() {
    return disjuncts.size() - 2;
  }

  int choices(int word) {
    return disjuncts.get(word).size();
  }

  List<String> left(int word, int disjunct) {
    return disjuncts.get(word).get(disjunct).left();
  }

  List<String> right(int word, int disjunct) {
    return disjuncts.get(word).get(disjunct).right();
  }

  /**
   * Returns the link between a right connector of i and a left one of j, if they exist and match.
   */
  @Nullable Arc link(int i, int di, int right, int j, int dj, int left) {
    if (right < 0 || right >= right(i, di).size() || left < 0 || left >= left(j, dj).size()) {
      return null;
    }
    String label = Disjunct.label(right(i, di).get(right), left(j, dj).get(left));
    return label == null ? null : new Arc(i, j, label);
  }

  /** Writes connectors with a dot after the first few. */
  static String dotted(List<String> connectors, int dot) {
    List<String> symbols = new ArrayList<>(connectors);
    symbols.add(dot, ".");
    return String.join(" ", symbols);
  }
}
