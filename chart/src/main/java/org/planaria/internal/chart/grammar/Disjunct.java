package org.planaria.internal.chart.grammar;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way to link a word: the connectors that it needs on each side, nearest link first. */
record Disjunct(List<String> left, List<String> right) {
  static final Disjunct EMPTY = new Disjunct(List.of(), List.of());

  /** Returns these connectors followed by the other's. */
  Disjunct and(Disjunct other) {
    return new Disjunct(
        Stream.concat(left.stream(), other.left.stream()).toList(),
        Stream.concat(right.stream(), other.right.stream()).toList());
  }

  /**
   * Returns the label of a link between two connectors, or null if they do not match. The capitals
   * must be the same. In the subscripts, a star or a missing letter matches any letter.
   */
  static @Nullable String label(String a, String b) {
    StringBuilder label = new StringBuilder();
    for (int k = 0; k < Math.max(a.length(), b.length()); k++) {
      char x = k < a.length() ? a.charAt(k) : '*';
      char y = k < b.length() ? b.charAt(k) : '*';
      char specific = x == '*' ? y : x;
      if (x != y && ((x != '*' && y != '*') || Character.isUpperCase(specific))) {
        return null;
      }
      label.append(specific);
    }
    return label.toString();
  }
}
