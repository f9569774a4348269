package org.planaria.internal.graph;

import java.util.ArrayList;
import java.util.List;

/** The tree classes as the papers define them, by brute force over yields held as bit masks. */
final class Definitions {
  private final int[] heads;
  private final int words;
  private final int[] yields;

  Definitions(int[] heads) {
    this.heads = heads;
    words = heads.length - 1;
    yields = new int[words + 1];
    for (int word = 1; word <= words; word++) {
      for (int node = word; node != 0; node = heads[node]) {
        yields[node] |= 1 << word;
      }
      yields[0] |= 1 << word;
    }
  }

  boolean isNonProjective(int word) {
    int head = heads[word];
    for (int between = Math.min(head, word) + 1; between < Math.max(head, word); between++) {
      if ((yields[head] & (1 << between)) == 0) {
        return true;
      }
    }
    return false;
  }

  boolean cross(int a, int b) {
    return heads[a] != 0
        && heads[b] != 0
        && (startsFirstAndCrosses(a, b) || startsFirstAndCrosses(b, a));
  }

  private boolean startsFirstAndCrosses(int a, int b) {
    return Math.min(a, heads[a]) < Math.min(b, heads[b])
        && Math.min(b, heads[b]) < Math.max(a, heads[a])
        && Math.max(a, heads[a]) < Math.max(b, heads[b]);
  }

  boolean isKPlanar(int k) {
    return colours(new int[words + 1], 1, k);
  }

  private boolean colours(int[] plane, int arc, int k) {
    if (arc > words) {
      return true;
    }
    for (plane[arc] = 0; plane[arc] < k; plane[arc]++) {
      boolean clash = false;
      for (int other = 1; other < arc; other++) {
        clash |= plane[other] == plane[arc] && cross(arc, other);
      }
      if (!clash && colours(plane, arc + 1, k)) {
        return true;
      }
    }
    return false;
  }

  int gapDegree() {
    int degree = 0;
    for (int set : yields) {
      degree = Math.max(degree, gaps(set));
    }
    return degree;
  }

  boolean isWellNested() {
    for (int a : yields) {
      for (int b : yields) {
        if ((a & b) == 0 && interleave(a, b)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the sentence has a word of a, then one of b, one of a and one of b. */
  private boolean interleave(int a, int b) {
    int found = 0;
    for (int word = 1; word <= words; word++) {
      if (((found % 2 == 0 ? a : b) & (1 << word)) != 0) {
        found++;
      }
    }
    return found >= 4;
  }

  boolean hasBinarisation(int k) {
    for (int head = 0; head <= words; head++) {
      List<Integer> parts = new ArrayList<>();
      for (int word = 1; word <= words; word++) {
        if (heads[word] == head) {
          parts.add(yields[word]);
        }
      }
      if (gaps(yields[head]) > k || !joins(parts, head, k)) {
        return false;
      }
    }
    return true;
  }

  /** Tries every split of every subset. A node may hold the head, and then so do those above it. */
  private static boolean joins(List<Integer> parts, int head, int k) {
    int all = (1 << parts.size()) - 1;
    boolean[] without = new boolean[all + 1];
    boolean[] with = new boolean[all + 1];
    for (int subset = 1; subset <= all; subset++) {
      int union = 0;
      for (int i = 0; i < parts.size(); i++) {
        union |= (subset & (1 << i)) != 0 ? parts.get(i) : 0;
      }
      boolean headless = Integer.bitCount(subset) == 1;
      boolean any = headless;
      for (int a = (subset - 1) & subset; a > 0; a = (a - 1) & subset) {
        int b = subset ^ a;
        headless |= without[a] && without[b];
        any |= (without[a] || with[a]) && (without[b] || with[b]);
      }
      without[subset] = headless && gaps(union) <= k;
      with[subset] = any && gaps(union | (1 << head)) <= k;
    }
    return all == 0 || with[all];
  }

  boolean isHeadSplit() {
    boolean split = gapDegree() <= 1 && isWellNested();
    for (int word = 1; word <= words; word++) {
      int head = heads[word];
      if (gap(head) != 0 && (gap(word) & (1 << head)) != 0) {
        split &= (gap(word) & gap(head)) == gap(head);
      }
    }
    return split;
  }

  boolean inheritsAtMost(int limit) {
    boolean within = gapDegree() <= 1 && isWellNested();
    for (int head = 1; head <= words; head++) {
      int heirs = 0;
      for (int word = 1; word <= words; word++) {
        if (heads[word] == head && gap(head) != 0 && (gap(word) & gap(head)) == gap(head)) {
          heirs++;
        }
      }
      within &= heirs <= limit;
    }
    return within;
  }

  private int gap(int node) {
    int set = yields[node];
    return (2 * Integer.highestOneBit(set) - Integer.lowestOneBit(set)) & ~set;
  }

  private static int gaps(int set) {
    return Integer.bitCount(set & ~(set << 1)) - 1;
  }
}
