package org.planaria.internal.transitions;

import java.util.Arrays;
import java.util.PrimitiveIterator;

/** Oracles for any divisible system, found from its definition alone by {@link Search}. */
final class DerivedOracles implements GraphOracles {
  private final Machine machine;
  private final Habits habits;

  DerivedOracles(Machine machine) {
    this.machine = machine;
    habits = new Habits(machine);
  }

  @Override
  public int[] fit(int[] heads) {
    int[] projective = Lifting.projective(heads);
    Goal goal = Goal.of(projective);
    if (builds(goal)) {
      return machine.isProjective() || Arrays.equals(projective, heads)
          ? projective
          : Lifting.into(heads, tree -> builds(Goal.of(tree)));
    }
    Goal part = GraphFitter.fit(this, Goal.of(heads));
    int[] forest = new int[heads.length];
    for (int arc = 0; arc < part.size(); arc++) {
      forest[part.dependents[arc]] = part.heads[arc];
    }
    return forest;
  }

  @Override
  public boolean builds(Goal goal) {
    return Search.derivation(machine, habits, goal) != null;
  }

  @Override
  public Oracle oracle(Goal goal) {
    int[] derivation = Search.derivation(machine, habits, goal);
    if (derivation == null) {
      throw new IllegalArgumentException("no derivation builds these arcs; fit them first");
    }
    PrimitiveIterator.OfInt transitions = Arrays.stream(derivation).iterator();
    return c -> transitions.nextInt();
  }
}
