package org.planaria.internal.transitions.oracle;

import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Machine;
import org.planaria.internal.transitions.transform.GoldTree;
import org.planaria.internal.transitions.transform.ProjectiveOrder;

/**
 * The oracle of Nivre, Kuhlmann and Hall (2009), "An Improved Oracle for Dependency Parsing with
 * Online Reordering": a swap waits until the top's projective component has been read.
 */
public final class LazySwapOracle implements Oracle {
  private static final int SWAP = 3;

  private final BottomUpOracle arcs;
  private final ProjectiveOrder order;

  public LazySwapOracle(Machine machine, int[] heads) {
    arcs = new BottomUpOracle(machine, heads);
    order = new ProjectiveOrder(new GoldTree(heads));
  }

  @Override
  public int next(Configuration c) {
    int transition = arcs.next(c);
    int top = c.top();
    boolean due =
        transition == BottomUpOracle.SHIFT
            && order.place[c.below(top)] > order.place[top]
            && (c.front() > c.words() || order.component[top] != order.component[c.front()]);
    return due ? SWAP : transition;
  }
}
