package org.planaria.internal.transitions;

/**
 * The oracle of Nivre, Kuhlmann and Hall (2009), "An Improved Oracle for Dependency Parsing with
 * Online Reordering": a swap waits until the top's projective component has been read.
 */
final class LazySwapOracle implements Oracle {
  private static final int SWAP = 3;

  private final BottomUpOracle arcs;
  private final ProjectiveOrder order;

  LazySwapOracle(Machine machine, int[] heads) {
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
