package org.planaria.internal.chart.engine;

/**
 * Linear probing over pairs of ints: a hash, and a value that is 0 in a free slot. The keys stay in
 * the chart, which a library's map could not look into without an object for each.
 */
final class Slots {
  private Slots() {}

  static int hash(int[] key, int length) {
    long hash = 0;
    for (int k = 0; k < length; k++) {
      hash = (hash + key[k] + 1) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }

  static int first(int[] slots, int hash) {
    return (hash << 1) & (slots.length - 1);
  }

  static int next(int[] slots, int slot) {
    return (slot + 2) & (slots.length - 1);
  }

  static int[] rehash(int[] from, int[] to) {
    for (int old = 0; old < from.length; old += 2) {
      if (from[old + 1] != 0) {
        int slot = first(to, from[old]);
        while (to[slot + 1] != 0) {
          slot = next(to, slot);
        }
        to[slot] = from[old];
        to[slot + 1] = from[old + 1];
      }
    }
    return to;
  }
}
