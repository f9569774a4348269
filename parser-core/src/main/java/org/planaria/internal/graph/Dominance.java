package org.planaria.internal.graph;

/** A preorder numbering of a tree, which tells in constant time who descends from whom. */
public final class Dominance {
  private final int[] rank;
  private final int[] size;
  private final int[] preorder;

  /**
   * Numbers a tree. A word with no head (-1) counts as a child of the root.
   *
   * @throws IllegalArgumentException if the heads contain a cycle
   */
  public Dominance(int[] heads) {
    int nodes = heads.length;
    int[] firstChild = new int[nodes];
    int[] nextSibling = new int[nodes];
    for (int word = 1; word < nodes; word++) {
      int head = Math.max(heads[word], 0);
      nextSibling[word] = firstChild[head];
      firstChild[head] = word;
    }
    rank = new int[nodes];
    size = new int[nodes];
    preorder = new int[nodes];
    int[] stack = new int[nodes];
    int depth = 1;
    int visited = 0;
    while (depth > 0) {
      int node = stack[--depth];
      rank[node] = visited;
      preorder[visited++] = node;
      for (int child = firstChild[node]; child != 0; child = nextSibling[child]) {
        stack[depth++] = child;
      }
    }
    if (visited < nodes) {
      throw new IllegalArgumentException("the heads contain a cycle");
    }
    for (int i = nodes - 1; i > 0; i--) {
      int word = preorder[i];
      size[Math.max(heads[word], 0)] += ++size[word];
    }
    size[0]++;
  }

  /** Whether the node is the ancestor itself or descends from it. */
  public boolean dominates(int ancestor, int node) {
    int offset = rank[node] - rank[ancestor];
    return offset >= 0 && offset < size[ancestor];
  }

  /** Returns the number of nodes that a node dominates, itself included. */
  public int size(int node) {
    return size[node];
  }

  /** Returns a node's place in preorder. Its descendants take the places right after it. */
  public int rank(int node) {
    return rank[node];
  }

  /** Returns the node at a place in preorder. */
  public int nodeAt(int place) {
    return preorder[place];
  }
}
