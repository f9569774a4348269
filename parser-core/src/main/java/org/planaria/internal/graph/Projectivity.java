package org.planaria.internal.graph;

/** Finds the arcs that span a word which does not descend from their head, in linear time. */
public final class Projectivity {
  private Projectivity() {}

  /** Whether the tree has no non-projective arc. */
  public static boolean isProjective(int[] heads) {
    return countNonProjectiveArcs(heads) == 0;
  }

  /** Returns the number of non-projective arcs. */
  public static int countNonProjectiveArcs(int[] heads) {
    int count = 0;
    for (boolean nonProjective : nonProjectiveArcs(heads)) {
      if (nonProjective) {
        count++;
      }
    }
    return count;
  }

  /** Returns, for each word, whether the arc into it is non-projective. */
  public static boolean[] nonProjectiveArcs(int[] heads) {
    int words = heads.length - 1;
    Dominance dominance = new Dominance(heads);
    // first[h]..last[h] is the unbroken run of h's descendants around h. Jumping over a
    // descendant's own run pops it off an implicit stack, so each pass is linear.
    int[] first = new int[words + 1];
    int[] last = new int[words + 1];
    for (int word = 1; word <= words; word++) {
      int edge = word;
      while (edge > 1 && dominance.dominates(word, edge - 1)) {
        edge = first[edge - 1];
      }
      first[word] = edge;
    }
    for (int word = words; word >= 1; word--) {
      int edge = word;
      while (edge < words && dominance.dominates(word, edge + 1)) {
        edge = last[edge + 1];
      }
      last[word] = edge;
    }
    boolean[] nonProjective = new boolean[words + 1];
    for (int word = 1; word <= words; word++) {
      int head = heads[word];
      nonProjective[word] = head > 0 && (word < first[head] || word > last[head]);
    }
    return nonProjective;
  }
}
