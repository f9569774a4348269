package org.planaria.internal.transitions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.planaria.core.Arc;
import org.planaria.internal.transitions.machine.Configuration;

/** A graph over at most eight words as a bit matrix, with each class by its plain definition. */
record Graph(int words, long bits) {
  static Graph of(int[] heads) {
    long bits = 0;
    for (int word = 1; word < heads.length; word++) {
      bits |= heads[word] > 0 ? bit(heads[word], word) : 0;
    }
    return new Graph(heads.length - 1, bits);
  }

  static Graph of(int words, List<Arc> arcs) {
    return new Graph(words, arcs.stream().mapToLong(a -> bit(a.head(), a.dependent())).sum());
  }

  static Graph of(Configuration c) {
    long bits = 0;
    for (int word = 1; word <= c.words(); word++) {
      bits |= c.head(word) > 0 ? bit(c.head(word), word) : 0;
    }
    for (int arc = 0; arc < c.arcCount(); arc++) {
      bits |= bit(c.arcHead(arc), c.arcDependent(arc));
    }
    return new Graph(c.words(), bits);
  }

  /** Returns every graph without loops. */
  static List<Graph> all(int words) {
    long full = 0;
    for (int head = 1; head <= words; head++) {
      for (int dependent = 1; dependent <= words; dependent++) {
        full |= head == dependent ? 0 : bit(head, dependent);
      }
    }
    List<Graph> all = new ArrayList<>(List.of(new Graph(words, 0)));
    for (long bits = full; bits != 0; bits = (bits - 1) & full) {
      all.add(new Graph(words, bits));
    }
    return all;
  }

  private static long bit(int head, int dependent) {
    return 1L << (8 * (head - 1) + dependent - 1);
  }

  List<Arc> arcs() {
    List<Arc> arcs = new ArrayList<>();
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      arcs.add(new Arc(at / 8 + 1, at % 8 + 1, "dep"));
    }
    return arcs;
  }

  boolean has(int head, int dependent) {
    return (bits & bit(head, dependent)) != 0;
  }

  boolean singleHead() {
    return eachWord(word -> heads(word) <= 1);
  }

  boolean noCoveredRoots() {
    return eachWord(
        word ->
            heads(word) > 0 || arcs().stream().noneMatch(a -> left(a) < word && word < right(a)));
  }

  boolean noMutualArcs() {
    return arcs().stream()
        .noneMatch(arc -> has(/* head= */ arc.dependent(), /* dependent= */ arc.head()));
  }

  boolean noDirectedCycle() {
    long closure = bits;
    for (int via = 0; via < words; via++) {
      for (int from = 0; from < words; from++) {
        if ((closure >>> (8 * from + via) & 1) != 0) {
          closure |= (closure >>> (8 * via) & 0xFF) << (8 * from);
        }
      }
    }
    return (closure & 0x8040201008040201L) == 0;
  }

  boolean noUndirectedCycle() {
    int[] part = IntStream.rangeClosed(0, words).toArray();
    for (Arc arc : arcs()) {
      int from = part[arc.head()];
      int to = part[arc.dependent()];
      if (from == to) {
        return false;
      }
      for (int word = 1; word <= words; word++) {
        part[word] = part[word] == from ? to : part[word];
      }
    }
    return true;
  }

  boolean isForest() {
    return singleHead() && noDirectedCycle();
  }

  boolean isProjectiveForest() {
    return isForest() && fitsPlanes(1) && noCoveredRoots();
  }

  boolean fitsPlanes(int planes) {
    List<Arc> arcs = arcs();
    return colours(arcs, new int[arcs.size()], 0, planes);
  }

  private static boolean colours(List<Arc> arcs, int[] plane, int next, int planes) {
    if (next == plane.length) {
      return true;
    }
    for (plane[next] = 0; plane[next] < planes; plane[next]++) {
      boolean free = true;
      for (int other = 0; other < next; other++) {
        free &= plane[other] != plane[next] || !cross(arcs.get(other), arcs.get(next));
      }
      if (free && colours(arcs, plane, next + 1, planes)) {
        return true;
      }
    }
    return false;
  }

  private static boolean cross(Arc a, Arc b) {
    return (left(a) < left(b) && left(b) < right(a) && right(a) < right(b))
        || (left(b) < left(a) && left(a) < right(b) && right(b) < right(a));
  }

  private static int left(Arc arc) {
    return Math.min(arc.head(), arc.dependent());
  }

  private static int right(Arc arc) {
    return Math.max(arc.head(), arc.dependent());
  }

  private int heads(int word) {
    return Long.bitCount(bits & 0x0101010101010101L << (word - 1));
  }

  private boolean eachWord(Predicate<Integer> test) {
    return IntStream.rangeClosed(1, words).boxed().allMatch(test);
  }

  @Override
  public String toString() {
    return arcs().stream().map(arc -> arc.head() + ">" + arc.dependent()).toList().toString();
  }
}
