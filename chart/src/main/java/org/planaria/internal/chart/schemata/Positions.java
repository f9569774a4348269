package org.planaria.internal.chart.schemata;

import java.util.stream.IntStream;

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
    return IntStream.range(0, Integer.SIZE).filter(position -> contains(set, position)).toArray();
  }
}
