package org.planaria.internal.transitions.transform;

import org.planaria.internal.graph.Dominance;

/**
 * The order of words that makes a forest projective, and the parts of the forest that can be built
 * without reordering: the maximal projective components of Nivre, Kuhlmann and Hall (2009).
 */
public final class ProjectiveOrder {
  /** Each word's place in an in-order walk, from 1. */
  public final int[] place;

  /** The root of each word's component. */
  public final int[] component;

  /** Whether a word is inside a left dependent that its component can attach where it stands. */
  public final boolean[] absorbed;

  public ProjectiveOrder(GoldTree gold) {
    int[] heads = gold.heads;
    place = new int[heads.length];
    component = new int[heads.length];
    absorbed = new boolean[heads.length];
    boolean[] attached = attachedInPlace(gold);
    Dominance dominance = new Dominance(heads);
    // Until a node is visited, its entry is the first place of its subtree.
    for (int rank = 0; rank < heads.length; rank++) {
      int node = dominance.nodeAt(rank);
      int free = place[node];
      for (int at = gold.first[node]; at < gold.first[node + 1]; at++) {
        int child = gold.children[at];
        int size = dominance.size(child);
        place[child] = child < node ? free : free + 1;
        place[node] += child < node ? size : 0;
        free += size;
        component[child] = attached[child] ? component[node] : child;
        absorbed[child] = attached[child] && (child < node || absorbed[node]);
      }
    }
  }

  /** Returns the words that arc-standard attaches when it goes as far as it can. */
  private static boolean[] attachedInPlace(GoldTree gold) {
    int[] heads = gold.heads;
    boolean[] attached = new boolean[heads.length];
    int[] found = new int[heads.length];
    int[] stack = new int[heads.length];
    int size = 0;
    for (int word = 1; word < heads.length; word++) {
      stack[size++] = word;
      while (size > 1) {
        int left = stack[size - 2];
        int right = stack[size - 1];
        int dependent = heads[left] == right ? left : heads[right] == left ? right : 0;
        if (dependent == 0 || found[dependent] < gold.childCount(dependent)) {
          break;
        }
        attached[dependent] = true;
        found[heads[dependent]]++;
        stack[--size - 1] = heads[dependent];
      }
    }
    return attached;
  }
}
