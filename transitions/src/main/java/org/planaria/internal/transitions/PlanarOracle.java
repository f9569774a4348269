package org.planaria.internal.transitions;

/**
 * The static oracle of the planar systems: switch to the plane of the front's next arc, reduce down
 * to its other end and add it, and shift when the front has none left. Arc-eager and Covington's
 * system, whose transitions have the same numbers, follow the same rule.
 */
final class PlanarOracle implements Oracle {
  static final int SHIFT = 0;
  static final int REDUCE = 1;
  static final int LEFT_ARC = 2;
  static final int RIGHT_ARC = 3;
  static final int SWITCH = 4;

  private final Goal goal;
  private final Schedule schedule;
  private int built;

  PlanarOracle(Goal goal, Schedule schedule) {
    this.goal = goal;
    this.schedule = schedule;
  }

  static PlanarOracle onOneStack(int[] heads) {
    Goal goal = Goal.of(heads);
    return new PlanarOracle(goal, new Schedule(goal));
  }

  @Override
  public int next(Configuration c) {
    if (built == goal.first[c.front() + 1]) {
      return SHIFT;
    }
    int arc = schedule.order[built];
    if (schedule.plane[arc] != c.activeStack()) {
      return SWITCH;
    }
    if (goal.left(arc) != c.top()) {
      return REDUCE;
    }
    built++;
    return goal.dependents[arc] == c.top() ? LEFT_ARC : RIGHT_ARC;
  }
}
