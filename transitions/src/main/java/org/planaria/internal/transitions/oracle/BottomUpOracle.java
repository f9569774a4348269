package org.planaria.internal.transitions.oracle;

import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.machine.Machine;
import org.planaria.internal.transitions.machine.Program;
import org.planaria.internal.transitions.transform.GoldTree;

/**
 * The static oracle of the systems whose arcs remove their dependent: add a gold arc as soon as its
 * dependent is complete, and shift otherwise. Removing a word early only brings the others closer,
 * so this finds a derivation whenever there is one, for Attardi's system too.
 */
public final class BottomUpOracle implements Oracle {
  static final int SHIFT = 0;

  private final Machine machine;
  private final GoldTree gold;

  public BottomUpOracle(Machine machine, int[] heads) {
    this.machine = machine;
    gold = new GoldTree(heads);
  }

  public static boolean builds(Machine machine, int[] heads) {
    BottomUpOracle oracle = new BottomUpOracle(machine, heads);
    Configuration c = new Configuration(machine.layout);
    c.reset(heads.length - 1);
    while (!c.isTerminal()) {
      machine.apply(c, oracle.next(c), Labeler.unlabelled());
    }
    return c.headless() == oracle.gold.childCount(0);
  }

  @Override
  public int next(Configuration c) {
    for (int rest = machine.legal(c, false) & machine.arcAdding; rest != 0; rest &= rest - 1) {
      int t = Integer.numberOfTrailingZeros(rest);
      Program program = machine.programs[t];
      if (gold.isDue(c, program.head(c, 0), program.dependent(c, 0))) {
        return t;
      }
    }
    return SHIFT;
  }
}
