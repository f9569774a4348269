package org.planaria.internal.transitions.oracle;

import java.util.Arrays;
import java.util.List;
import org.planaria.core.Arc;
import org.planaria.internal.graph.Crossings;

/**
 * The unlabelled arcs that a derivation must build, numbered in the order in which a left-to-right
 * parser meets them: by right end, and then nearest first.
 */
public final class Goal {
  final int words;
  final int[] heads;
  public final int[] dependents;

  /**
   * The arcs whose right end is word w are numbered from {@code first[w]} to {@code first[w+1]}.
   */
  final int[] first;

  private final long[] keys;

  private Goal(int words, long[] unsorted, int count) {
    this.words = words;
    keys = Arrays.copyOf(unsorted, count);
    Arrays.sort(keys);
    heads = new int[count];
    dependents = new int[count];
    first = new int[words + 3];
    for (int arc = 0; arc < count; arc++) {
      int right = (int) (keys[arc] >>> Integer.SIZE);
      int left = right - ((int) keys[arc] >>> 1);
      boolean leftward = (keys[arc] & 1) == 0;
      heads[arc] = leftward ? right : left;
      dependents[arc] = leftward ? left : right;
      first[right + 1]++;
    }
    for (int word = 1; word < first.length; word++) {
      first[word] += first[word - 1];
    }
  }

  /** Returns the goal of a forest. */
  public static Goal of(int[] heads) {
    long[] keys = new long[heads.length];
    int count = 0;
    for (int word = 1; word < heads.length; word++) {
      if (heads[word] > 0) {
        keys[count++] = key(heads[word], word);
      }
    }
    return new Goal(heads.length - 1, keys, count);
  }

  /** Returns the goal of a graph without loops or parallel arcs. Arcs from 0 are no part of it. */
  public static Goal of(int words, List<Arc> arcs) {
    long[] keys = new long[arcs.size()];
    int count = 0;
    for (Arc arc : arcs) {
      if (arc.head() > 0) {
        keys[count++] = key(arc.head(), arc.dependent());
      }
    }
    return new Goal(words, keys, count);
  }

  /** Returns the goal that has only the marked arcs. */
  Goal subset(boolean[] kept) {
    long[] some = new long[keys.length];
    int count = 0;
    for (int arc = 0; arc < keys.length; arc++) {
      if (kept[arc]) {
        some[count++] = keys[arc];
      }
    }
    return new Goal(words, some, count);
  }

  public int size() {
    return keys.length;
  }

  int left(int arc) {
    return Math.min(heads[arc], dependents[arc]);
  }

  int right(int arc) {
    return Math.max(heads[arc], dependents[arc]);
  }

  /** Returns the number of an arc, or a negative number if the goal lacks it. */
  int find(int head, int dependent) {
    int right = Math.max(head, dependent);
    return Arrays.binarySearch(keys, first[right], first[right + 1], key(head, dependent));
  }

  Crossings crossings() {
    return Crossings.of(heads, dependents);
  }

  /** Tells whether two arcs cross, in linear time. */
  boolean hasCrossing() {
    int[] uncovered = new int[words + 1];
    int top = 0;
    for (int word = 1; word <= words; word++) {
      for (int arc = first[word]; arc < first[word + 1]; arc++) {
        while (uncovered[top] > left(arc)) {
          top--;
        }
        if (uncovered[top] != left(arc)) {
          return true;
        }
      }
      uncovered[++top] = word;
    }
    return false;
  }

  /** Returns, for each word, whether an arc passes over it. */
  boolean[] covered() {
    boolean[] covered = new boolean[words + 2];
    int reach = words;
    for (int word = words; word > 0; word--) {
      covered[word] = reach < word;
      if (first[word] < first[word + 1]) {
        reach = Math.min(reach, left(first[word + 1] - 1));
      }
    }
    return covered;
  }

  public static long key(int head, int dependent) {
    long length = Math.abs(head - dependent);
    return (long) Math.max(head, dependent) << Integer.SIZE
        | length << 1
        | (head < dependent ? 1 : 0);
  }
}
