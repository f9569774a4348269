package org.planaria.internal.transitions.machine;

import java.util.ArrayList;
import java.util.List;
import org.planaria.internal.transitions.definition.Effect;
import org.planaria.internal.transitions.definition.Effect.Event;
import org.planaria.internal.transitions.definition.Move;
import org.planaria.internal.transitions.definition.Step;

/**
 * When each transition applies. What depends only on the depth of the stack, the heads of s and b
 * and the end marker is answered for all transitions by one table look-up. The rest is a short list
 * of residual tests for each transition.
 */
final class Preconditions {
  /** The bits of an index into the table. The depth of the stack is above them. */
  private static final int TOP_HAS_HEAD = 1;

  private static final int FRONT_HAS_HEAD = 2;
  private static final int FRONT_IS_MARKER = 4;
  private static final int FLAG_BITS = 3;

  private static final int EXISTS = 0;
  private static final int IS_WORD = 1;
  private static final int HAS_HEAD = 2;
  private static final int HEADLESS = 3;
  private static final int APART = 4;
  private static final int NO_ARC = 5;
  private static final int PRECEDES = 6;
  private static final int SWITCHES_AT_MOST = 7;
  private static final int NO_PATH = 8;

  /** A test of operands x and y, made after the composite has added so many arcs. */
  private record Test(int kind, int x, int y, int arcsBefore) {}

  private final int[] table;
  private final int deepest;
  private final Test[][] residual;
  private final Program[] programs;
  private final int withResidual;

  Preconditions(List<Effect> effects, Program[] programs, ConfigurationShape layout) {
    this.programs = programs;
    int depth = 0;
    for (Effect effect : effects) {
      depth = Math.max(depth, effect.stackNeed[0]);
    }
    deepest = depth;
    table = new int[(deepest + 1) << FLAG_BITS];
    residual = new Test[effects.size()][];
    int tested = 0;
    for (int t = 0; t < effects.size(); t++) {
      List<Test> tests = tests(effects.get(t), layout);
      int set = 0;
      int clear = 0;
      List<Test> rest = new ArrayList<>();
      for (Test test : tests) {
        int flag = flagOf(test);
        if (flag == 0) {
          rest.add(test);
        } else if (test.kind() == HAS_HEAD) {
          set |= flag;
        } else {
          clear |= flag;
        }
      }
      for (int index = effects.get(t).stackNeed[0] << FLAG_BITS; index < table.length; index++) {
        table[index] |= (index & set) == set && (index & clear) == 0 ? 1 << t : 0;
      }
      residual[t] = rest.toArray(new Test[0]);
      tested |= rest.isEmpty() ? 0 : 1 << t;
    }
    withResidual = tested;
  }

  /** Returns the mask of the transitions that apply to a configuration with a front. */
  int legal(Configuration c) {
    int front = c.front();
    int index =
        Math.min(c.register(Configuration.STACK_SIZE), deepest) << FLAG_BITS
            | (c.head(c.top()) != 0 ? TOP_HAS_HEAD : 0)
            | (c.head(front) != 0 ? FRONT_HAS_HEAD : 0)
            | (front > c.words() ? FRONT_IS_MARKER : 0);
    int legal = table[index];
    return (legal & withResidual) == 0 ? legal : passing(c, legal);
  }

  private int passing(Configuration c, int candidates) {
    int legal = candidates;
    for (int rest = legal & withResidual; rest != 0; rest &= rest - 1) {
      int t = Integer.numberOfTrailingZeros(rest);
      for (Test test : residual[t]) {
        if (!holds(c, test, programs[t])) {
          legal &= ~(1 << t);
          break;
        }
      }
    }
    return legal;
  }

  private static int flagOf(Test test) {
    boolean ofHead = test.kind() == HAS_HEAD || test.kind() == HEADLESS;
    if (test.kind() == IS_WORD && test.x() == Effect.FRONT) {
      return FRONT_IS_MARKER;
    }
    if (!ofHead || test.arcsBefore() > 0) {
      return 0;
    }
    return test.x() == Effect.TOP ? TOP_HAS_HEAD : test.x() == Effect.FRONT ? FRONT_HAS_HEAD : 0;
  }

  private static List<Test> tests(Effect effect, ConfigurationShape layout) {
    List<Test> tests = new ArrayList<>();
    if (effect.bufferNeed() > 1) {
      tests.add(new Test(EXISTS, -effect.bufferNeed(), 0, 0));
    }
    for (int stack = 1; stack < layout.stacks(); stack++) {
      if (effect.stackNeed[stack] > 0) {
        tests.add(new Test(EXISTS, Effect.operand(stack, effect.stackNeed[stack] - 1), 0, 0));
      }
    }
    if (effect.switchRun(0, 1) > 0) {
      tests.add(new Test(SWITCHES_AT_MOST, layout.stacks() - 1 - effect.switchRun(0, 1), 0, 0));
    }
    for (int i = 0; i < effect.events.size(); i++) {
      Event event = effect.events.get(i);
      Move move = event.step().move();
      // The end marker takes no arcs, and only the last step of a derivation may move it.
      boolean needsWord =
          move.addsArc() || move == Move.XC || (move == Move.SH && i < effect.events.size() - 1);
      if (layout.endMarker() && needsWord && event.b() < 0) {
        tests.add(new Test(IS_WORD, event.b(), 0, 0));
      }
      if (move == Move.XC) {
        tests.add(new Test(PRECEDES, event.s(), event.b(), 0));
      }
      if (move.addsArc() && layout.graphs() && !event.step().requires(Step.APART | Step.UNLINKED)) {
        tests.add(new Test(NO_ARC, event.head(), event.dependent(), event.arcsBefore()));
      }
      addConditions(event, tests);
    }
    return tests;
  }

  private static void addConditions(Event event, List<Test> tests) {
    Step step = event.step();
    int arcs = event.arcsBefore();
    if (step.requires(Step.S_HAS_HEAD)) {
      tests.add(new Test(HAS_HEAD, event.s(), 0, arcs));
    }
    if (step.requires(Step.S_HEADLESS)) {
      tests.add(new Test(HEADLESS, event.s(), 0, arcs));
    }
    if (step.requires(Step.B_HAS_HEAD)) {
      tests.add(new Test(HAS_HEAD, event.b(), 0, arcs));
    }
    if (step.requires(Step.B_HEADLESS)) {
      tests.add(new Test(HEADLESS, event.b(), 0, arcs));
    }
    if (step.requires(Step.APART)) {
      tests.add(new Test(APART, event.s(), event.b(), arcs));
    }
    if (step.requires(Step.UNLINKED)) {
      tests.add(new Test(NO_ARC, event.s(), event.b(), arcs));
      tests.add(new Test(NO_ARC, event.b(), event.s(), arcs));
    }
    if (step.requires(Step.NO_CYCLE)) {
      tests.add(new Test(NO_PATH, event.dependent(), event.head(), arcs));
    }
  }

  private static boolean holds(Configuration c, Test test, Program program) {
    if (test.kind() == SWITCHES_AT_MOST) {
      return c.register(Configuration.SWITCHES) <= test.x();
    }
    int x = c.nodeAt(test.x());
    int y = c.nodeAt(test.y());
    int arcs = test.arcsBefore();
    return switch (test.kind()) {
      case EXISTS -> x != 0;
      case IS_WORD -> x <= c.words();
      case HAS_HEAD -> c.head(x) != 0 || program.adds(c, arcs, Program.ANY_HEAD, x);
      case HEADLESS -> c.head(x) == 0 && !program.adds(c, arcs, Program.ANY_HEAD, x);
      case APART ->
          c.component(x) != c.component(y) && (arcs == 0 || !program.joins(c, arcs, x, y));
      case NO_ARC -> !c.hasArc(x, y) && !program.adds(c, arcs, x, y);
      case NO_PATH -> !DirectedPaths.exists(c, program, arcs, x, y);
      default -> x < y;
    };
  }
}
