package org.planaria.internal.transitions.oracle;

import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.transform.GoldTree;

/**
 * The oracles for easy-first (Goldberg and Nivre 2013). An arc is right when its dependent waits
 * for no child, and either gets its gold head or has already lost it.
 */
public final class EasyFirstOracle implements Oracle, DynamicOracle {
  private static final int LEFT_ARC = 0;
  private static final int RIGHT_ARC = 1;

  private final GoldTree gold;

  /** The head of the static oracle's last arc. No site further left than its own has changed. */
  private int lastHead = 1;

  public EasyFirstOracle(int[] heads) {
    gold = new GoldTree(heads);
  }

  /** Seeks to the leftmost site with a right transition. Returns -1 if only roots remain. */
  @Override
  public int next(Configuration c) {
    int left = c.below(lastHead) == 0 ? lastHead : c.below(lastHead);
    for (; c.next(left) != 0; left = c.next(left)) {
      int right = c.next(left);
      if (gold.isDue(c, right, left) || gold.isDue(c, left, right)) {
        c.seek(left);
        lastHead = gold.heads[left] == right ? right : left;
        return lastHead == right ? LEFT_ARC : RIGHT_ARC;
      }
    }
    return -1;
  }

  @Override
  public int cost(Configuration c, int transition) {
    int dependent = transition == LEFT_ARC ? c.top() : c.front();
    return gold.headlessChildren(c, dependent, Integer.MAX_VALUE)
        + (losesHead(c, transition) ? 1 : 0);
  }

  /** Returns the transitions that cost nothing at this site. There may be none. */
  @Override
  public int best(Configuration c, int legal) {
    int best = 0;
    for (int t = LEFT_ARC; t <= RIGHT_ARC; t++) {
      best |= (legal & 1 << t) != 0 && !losesHead(c, t) && cost(c, t) == 0 ? 1 << t : 0;
    }
    return best;
  }

  private boolean losesHead(Configuration c, int transition) {
    int head = gold.heads[transition == LEFT_ARC ? c.top() : c.front()];
    return head != (transition == LEFT_ARC ? c.front() : c.top()) && c.head(head) == 0;
  }
}
