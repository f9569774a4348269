package org.planaria.internal.chart.schemata;

/** Sets of positions below 31, as the bits of an int. */
final class Positions {
  private Positions() {}

  static boolean contains(int set, int position) {
    return (set >> position & 1) != 0;
  }

  static int upTo(int position) {
    return (2 << position) - 1;
  }

  /** Returns the members in ascending order. */
  static int[] of(int set) {
    int[] members = new int[Integer.bitCount(set)];
    for (int k = 0, rest = set; rest != 0; rest &= rest - 1) {
      members[k++] = Integer.numberOfTrailingZeros(rest);
    }
    return members;
  }
}
