package org.planaria.internal.transitions.oracle;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.transitions.definition.Guarantees;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Machine;
import org.planaria.internal.transitions.transform.Lifting;

/** The oracles of the systems with bare Shift, Reduce and arcs: k-planar and dag-eager. */
public record PlanarOracles(Machine machine) implements GraphOracles {
  @Override
  public int[] fit(int[] heads) {
    return machine.isProjective()
        ? Lifting.projective(heads)
        : Lifting.into(heads, tree -> builds(Goal.of(tree)));
  }

  @Override
  public boolean builds(Goal goal) {
    PlaneSchedule schedule = PlaneSchedule.of(goal, machine.layout.stacks());
    if (schedule == null) {
      return false;
    }

    Configuration c = new Configuration(machine.layout);
    c.reset(goal.words);
    return new PlanarOracle(goal, schedule, false).finish(machine, c);
  }

  @Override
  public Oracle oracle(Goal goal) {
    return new PlanarOracle(goal, schedule(goal), true);
  }

  @Override
  public @Nullable Function<int[], DynamicOracle> dynamic() {
    Guarantees guarantees = machine.guarantees;
    boolean exists =
        guarantees.singleHead() && guarantees.acyclic() && !guarantees.noCoveredRoots();
    return exists ? this::dynamicOracle : null;
  }

  private DynamicOracle dynamicOracle(int[] heads) {
    Goal goal = Goal.of(heads);
    PlaneSchedule schedule = schedule(goal);
    int[] planes = new int[heads.length];
    for (int arc = 0; arc < goal.size(); arc++) {
      planes[goal.dependents[arc]] =
          schedule.crosses[arc] ? schedule.plane[arc] : MultiplanarOracle.ACTIVE_PLANE;
    }
    return new MultiplanarOracle(heads, planes);
  }

  private PlaneSchedule schedule(Goal goal) {
    PlaneSchedule schedule = PlaneSchedule.of(goal, machine.layout.stacks());
    if (schedule == null) {
      throw new IllegalArgumentException("the arcs need more planes; fit them first");
    }
    return schedule;
  }
}
