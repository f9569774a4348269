package org.planaria.search;

import java.util.Arrays;
import java.util.BitSet;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;

/** The arcs of a sentence, to be followed either way. Node 0 is the anchor above the root. */
final class Graph {
  private static final int NONE = Tree.NO_HEAD;

  /** A way to go from one node to others. */
  enum Route {
    ANYWHERE,
    DOWN,
    UP,
    FORWARD,
    BACK
  }

  final Sentence sentence;
  private final int[] heads;
  private final int[] firstChild;
  private final int[] nextSibling;

  Graph(Sentence sentence) {
    this.sentence = sentence;
    heads = new int[sentence.size() + 1];
    heads[0] = NONE;
    firstChild = new int[heads.length];
    nextSibling = new int[heads.length];
    Arrays.fill(firstChild, NONE);
    // Reading a whole Tree would take longer than most searches, so it is left to unusual heads.
    Tree checked = null;
    for (int word = heads.length - 1; word > 0; word--) {
      heads[word] = sentence.rows().head(word);
      if (heads[word] == NONE) {
        checked = checked != null ? checked : sentence.partialTree();
        heads[word] = checked.head(word);
      }
      if (heads[word] != NONE) {
        nextSibling[word] = firstChild[heads[word]];
        firstChild[heads[word]] = word;
      }
    }
    if (subtree(0).cardinality() < heads.length) {
      sentence.partialTree(); // This throws if the heads form a cycle.
    }
  }

  /** The first node that a route leads to, or a negative number if there is none. */
  int first(Route route, int from) {
    return switch (route) {
      case ANYWHERE -> 0;
      case DOWN -> firstChild[from];
      case UP -> heads[from];
      case FORWARD -> from + 1 < heads.length ? from + 1 : NONE;
      case BACK -> from - 1;
    };
  }

  /** The node that the same route leads to after this one. */
  int next(Route route, int node) {
    return switch (route) {
      case ANYWHERE -> first(Route.FORWARD, node);
      case DOWN -> nextSibling[node];
      default -> NONE;
    };
  }

  /** A node and its descendants. */
  BitSet subtree(int top) {
    BitSet found = new BitSet();
    int[] queue = new int[heads.length];
    queue[0] = top;
    for (int done = 0, size = 1; done < size; done++) {
      found.set(queue[done]);
      for (int child = firstChild[queue[done]]; child != NONE; child = nextSibling[child]) {
        queue[size++] = child;
      }
    }
    return found;
  }
}
