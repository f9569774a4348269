package org.planaria.internal.transitions.oracle;

import static org.planaria.internal.transitions.oracle.PlanarOracle.LEFT_ARC;
import static org.planaria.internal.transitions.oracle.PlanarOracle.REDUCE;
import static org.planaria.internal.transitions.oracle.PlanarOracle.RIGHT_ARC;
import static org.planaria.internal.transitions.oracle.PlanarOracle.SHIFT;
import static org.planaria.internal.transitions.oracle.PlanarOracle.SWITCH;

import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.transform.GoldTree;

/**
 * The dynamic oracle for the k-planar systems, after Fernández-González and Gómez-Rodríguez (2018),
 * "A Dynamic Oracle for Linear-Time 2-Planar Dependency Parsing".
 *
 * <p>Each word has a best head: the one it has, or else its gold head if that arc can still be
 * built in its plane. The loss is the number of wrong best heads plus the number of cycles among
 * them, since a cycle must give up one arc. Only the change in the loss is computed.
 *
 * <p>A Switch costs nothing, so a learner could use it at random. It is therefore treated as
 * static: right, and followed, exactly when all the front's remaining arcs lie in other planes.
 */
public final class MultiplanarOracle implements DynamicOracle {
  /** The plane of an arc that crosses nothing: whichever is active. */
  static final int ACTIVE_PLANE = -1;

  private static final int ANY_PLANE = -2;

  private final GoldTree gold;

  /** The plane of the arc into each word. */
  private final int[] planes;

  public MultiplanarOracle(int[] heads, int[] planes) {
    gold = new GoldTree(heads);
    this.planes = planes;
  }

  @Override
  public int cost(Configuration c, int transition) {
    return switch (transition) {
      case SHIFT -> arcsAcross(c, c.front(), ANY_PLANE, true);
      case REDUCE -> arcsAcross(c, c.top(), c.activeStack(), true);
      case LEFT_ARC -> arcCost(c, c.front(), c.top());
      case RIGHT_ARC -> arcCost(c, c.top(), c.front());
      default -> 0;
    };
  }

  @Override
  public int best(Configuration c, int legal) {
    int allowed = explorable(c, legal);
    return allowed == 1 << SWITCH ? allowed : DynamicOracle.super.best(c, allowed);
  }

  @Override
  public int explorable(Configuration c, int legal) {
    boolean due =
        (legal & 1 << SWITCH) != 0
            && arcsAcross(c, c.front(), ANY_PLANE, false) > 0
            && arcsAcross(c, c.front(), c.activeStack(), false) == 0;
    return due ? 1 << SWITCH : legal & ~(1 << SWITCH);
  }

  /**
   * Counts the reachable gold arcs of a plane that join a word to the other side of the border
   * between stacks and buffer.
   *
   * @param asLoss whether to forgive one if it lies on a cycle; only one cycle can pass the word
   */
  private int arcsAcross(Configuration c, int word, int plane, boolean asLoss) {
    int count = 0;
    boolean onCycle = false;
    // The word's own arc comes first, and then those of its children.
    for (int at = gold.first[word] - 1; at < gold.first[word + 1]; at++) {
      int dependent = at < gold.first[word] ? word : gold.children[at];
      int head = gold.heads[dependent];
      if ((head < c.front()) != (dependent < c.front())
          && (plane == ANY_PLANE || plane == planeOf(c, dependent))
          && isReachable(c, dependent)) {
        count++;
        onCycle = onCycle || (asLoss && leadsTo(c, head, dependent));
      }
    }
    return onCycle ? count - 1 : count;
  }

  private int arcCost(Configuration c, int head, int dependent) {
    int before = bestHead(c, dependent);
    return before == head ? 0 : loss(c, head, dependent) - loss(c, before, dependent);
  }

  /** Returns the part of the loss that depends on one word's best head. */
  private int loss(Configuration c, int head, int dependent) {
    return (head == gold.heads[dependent] ? 0 : 1) + (leadsTo(c, head, dependent) ? 1 : 0);
  }

  /** Follows best heads from a word. Brent's method stops the walk in a cycle elsewhere. */
  private boolean leadsTo(Configuration c, int from, int target) {
    int mark = 0;
    int word = from;
    for (int steps = 1; word != 0 && word != target && word != mark; steps++) {
      mark = Integer.bitCount(steps) == 1 ? word : mark;
      word = bestHead(c, word);
    }
    return word == target;
  }

  private int bestHead(Configuration c, int word) {
    return isReachable(c, word) ? gold.heads[word] : c.head(word);
  }

  /** Tells whether a word is headless and its gold arc, cycles aside, can still be built. */
  private boolean isReachable(Configuration c, int word) {
    int head = gold.heads[word];
    int left = Math.min(head, word);
    return c.head(word) == 0
        && head != 0
        && Math.max(head, word) >= c.front()
        && (left >= c.front() || c.isOnStack(planeOf(c, word), left));
  }

  private int planeOf(Configuration c, int word) {
    return planes[word] == ACTIVE_PLANE ? c.activeStack() : planes[word];
  }
}
