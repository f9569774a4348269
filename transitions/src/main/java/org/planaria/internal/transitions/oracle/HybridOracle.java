package org.planaria.internal.transitions.oracle;

import org.jspecify.annotations.Nullable;
import org.planaria.internal.graph.Projectivity;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Machine;
import org.planaria.internal.transitions.transform.GoldTree;
import org.planaria.internal.transitions.transform.ProjectiveOrder;

/**
 * The dynamic oracle for hybrid (Goldberg and Nivre 2013), with the static swap of de Lhoneux,
 * Stymne and Nivre (2017). A transition costs the gold arcs that it puts out of reach. A gold root
 * counts as an arc from under the stack.
 *
 * <p>Swaps sort the words into projective order. They are lazier than the published ones: a word
 * first collects the left dependents that stand next to it, and then passes the stack with them in
 * one move. A word that will be swapped back to the buffer loses nothing by being shifted.
 */
public final class HybridOracle implements DynamicOracle {
  private static final int SHIFT = 0;
  private static final int LEFT_ARC = 1;
  private static final int RIGHT_ARC = 2;
  private static final int SWAP = 3;

  private final GoldTree gold;

  /** Null if the forest needs no swap. */
  private final @Nullable ProjectiveOrder order;

  /** For each word, the least projective place of the words from it on. */
  private final int[] leastPlaceFrom;

  private HybridOracle(int[] heads, boolean swaps) {
    gold = new GoldTree(heads);
    order = swaps ? new ProjectiveOrder(gold) : null;
    leastPlaceFrom = new int[swaps ? heads.length + 1 : 0];
    if (order != null) {
      leastPlaceFrom[heads.length] = heads.length;
      for (int word = heads.length - 1; word > 0; word--) {
        leastPlaceFrom[word] = Math.min(order.place[word], leastPlaceFrom[word + 1]);
      }
    }
  }

  public static HybridOracle projective(int[] heads) {
    return new HybridOracle(heads, false);
  }

  public static HybridOracle swapping(int[] heads) {
    return new HybridOracle(heads, !Projectivity.isProjective(heads));
  }

  /** Of the best transitions, takes an arc before a shift. */
  public Oracle asStatic(Machine machine) {
    return c -> Integer.SIZE - 1 - Integer.numberOfLeadingZeros(best(c, machine.legal(c, false)));
  }

  @Override
  public int cost(Configuration c, int transition) {
    return switch (transition) {
      case SHIFT -> c.front() > c.words() ? endCost(c) : shiftCost(c);
      case LEFT_ARC -> popCost(c, c.front());
      case RIGHT_ARC -> popCost(c, c.below(c.top()));
      default -> mustSwap(c) ? 0 : 1;
    };
  }

  @Override
  public int best(Configuration c, int legal) {
    int top = c.top();
    if (order != null && top != 0 && returns(c, top)) {
      // An arc made now saves swapping its dependent.
      int head = gold.heads[top];
      int arc = head == c.front() ? LEFT_ARC : head == c.below(top) ? RIGHT_ARC : SHIFT;
      if (head != 0 && arc != SHIFT && popCost(c, head) == 0) {
        return 1 << arc;
      }
    }
    return mustSwap(c) ? 1 << SWAP : DynamicOracle.super.best(c, explorable(c, legal));
  }

  @Override
  public int explorable(Configuration c, int legal) {
    int allowed = mustSwap(c) ? legal : legal & ~(1 << SWAP);
    return mustPassStack(c) ? allowed & ~(1 << SHIFT) : allowed;
  }

  private int shiftCost(Configuration c) {
    int front = c.front();
    boolean returns = returns(c, front);
    int cost = 0;
    for (int at = gold.first[front]; at < gold.first[front + 1]; at++) {
      int child = gold.children[at];
      cost += isOnStack(c, child) && (!returns || isAbsorbed(child)) ? 1 : 0;
    }
    int head = gold.heads[front];
    boolean losesHead = head == 0 ? !isRootOrNone(c.top()) : head != c.top() && isOnStack(c, head);
    return cost + (losesHead && !returns ? 1 : 0);
  }

  /** Shifting the end marker gives up the arcs between neighbours on the stack. */
  private int endCost(Configuration c) {
    int cost = 0;
    for (int node = c.top(); c.below(node) != 0; node = c.below(node)) {
      cost += gold.heads[node] == c.below(node) ? 1 : 0;
    }
    return cost;
  }

  private int popCost(Configuration c, int newHead) {
    int top = c.top();
    boolean returns = returns(c, top);
    int cost = 0;
    for (int at = gold.first[top]; at < gold.first[top + 1]; at++) {
      int child = gold.children[at];
      cost += isInBuffer(c, child) || (returns && c.head(child) == 0 && !isAbsorbed(child)) ? 1 : 0;
    }
    int head = gold.heads[top];
    boolean reachable =
        head == 0
            ? returns || isRootOrNone(c.below(top))
            : head == c.below(top) || isInBuffer(c, head) || (returns && c.head(head) == 0);
    return cost + (reachable && head != newHead ? 1 : 0);
  }

  private boolean isRootOrNone(int node) {
    return node == 0 || gold.heads[node] == 0;
  }

  private boolean isOnStack(Configuration c, int word) {
    return c.head(word) == 0 && !isInBuffer(c, word);
  }

  /** Words that were swapped back stand together at the front, or just behind it. */
  private boolean isInBuffer(Configuration c, int word) {
    int read = c.progress();
    if (word > read || order == null) {
      return word > read;
    }
    int node = c.front() > read ? c.next(c.front()) : c.front();
    while (node != 0 && node <= read && node != word) {
      node = c.next(node);
    }
    return node == word;
  }

  private boolean isAbsorbed(int word) {
    return order != null && order.absorbed[word];
  }

  /** Tells whether an unread word will pass this one, which sends it back to the buffer. */
  private boolean returns(Configuration c, int word) {
    return order != null
        && !order.absorbed[word]
        && leastPlaceFrom[c.progress() + 1] < order.place[word];
  }

  private boolean mustSwap(Configuration c) {
    return precedes(c, c.top());
  }

  /** Tells whether the front must pass a word on the stack, once its own dependents are off. */
  private boolean mustPassStack(Configuration c) {
    int node = c.top();
    while (isAbsorbed(node) && !precedes(c, node)) {
      node = c.below(node);
    }
    return precedes(c, node);
  }

  /** Tells whether the front moves on its own, and belongs before a node of the stack. */
  private boolean precedes(Configuration c, int node) {
    int front = c.front();
    return order != null
        && front <= c.words()
        && !order.absorbed[front]
        && order.place[front] < order.place[node];
  }
}
