package org.planaria.internal.transitions.oracle;

import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.transform.GoldTree;

/**
 * The dynamic oracle for arc-eager (Goldberg and Nivre 2013). A transition costs the gold arcs that
 * it puts out of reach, and one more if it gives a gold root a head.
 */
public final class ArcEagerOracle implements DynamicOracle {
  private final GoldTree gold;

  public ArcEagerOracle(int[] heads) {
    gold = new GoldTree(heads);
  }

  @Override
  public int cost(Configuration c, int transition) {
    int top = c.top();
    int front = c.front();
    if (transition == PlanarOracle.REDUCE || transition == PlanarOracle.LEFT_ARC) {
      int head = gold.heads[top];
      boolean losesHead = transition == PlanarOracle.LEFT_ARC && (head == 0 || head > front);
      return gold.childrenFrom(top, front) + (losesHead ? 1 : 0);
    }
    int head = gold.heads[front];
    boolean onStack = head != 0 && head < front && c.isOnStack(0, head);
    boolean losesHead =
        transition == PlanarOracle.SHIFT
            ? onStack
            : head != top && (onStack || head == 0 || head > front);
    // Only a word with a head leaves the stack, so the headless ones before the front are on it.
    return gold.headlessChildren(c, front, front) + (losesHead ? 1 : 0);
  }
}
