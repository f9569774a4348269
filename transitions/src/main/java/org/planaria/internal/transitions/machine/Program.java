package org.planaria.internal.transitions.machine;

import static org.planaria.internal.transitions.machine.Configuration.ACTIVE;
import static org.planaria.internal.transitions.machine.Configuration.FRONT;
import static org.planaria.internal.transitions.machine.Configuration.NEXT;
import static org.planaria.internal.transitions.machine.Configuration.PROGRESS;
import static org.planaria.internal.transitions.machine.Configuration.STACK_SIZE;
import static org.planaria.internal.transitions.machine.Configuration.STRIDE;
import static org.planaria.internal.transitions.machine.Configuration.SWITCHES;
import static org.planaria.internal.transitions.machine.Configuration.TOP;

import java.util.Arrays;
import org.planaria.internal.transitions.definition.Effect;
import org.planaria.internal.transitions.definition.Effect.Event;
import org.planaria.internal.transitions.definition.Move;
import org.planaria.internal.transitions.definition.Step;

/**
 * The effect of one transition as primitive data: its arcs between operands, and then a byte
 * program for the stacks and buffer. With the arcs taken out, most moves of a composite cancel, so
 * that {@code UN; RA; SH; RE} runs as one arc and one pop.
 */
public final class Program {
  static final int ANY_HEAD = -1;

  private static final byte SHIFT = -1;
  private static final byte UNSHIFT = -2;

  /** Shift and Reduce in one: the front leaves the buffer. */
  private static final byte DROP = -3;

  private static final byte EXCHANGE = -4;
  private static final byte RESTACK = -5;
  private static final byte SWITCH = -6;

  /** Reduce. A positive code removes the item so many places under the top. */
  private static final byte POP = 0;

  private final int[] heads;
  private final int[] dependents;
  private final byte[] code;
  private final int stacks;
  private final int trailingSwitches;
  private final boolean onlySwitches;

  /** The farthest buffer operand that is shifted, or 0 if none is. */
  private final int farthestShifted;

  Program(Effect effect, int stacks) {
    this.stacks = stacks;
    heads = new int[effect.arcs.size()];
    dependents = new int[heads.length];
    for (int i = 0; i < heads.length; i++) {
      heads[i] = effect.arcs.get(i).head();
      dependents[i] = effect.arcs.get(i).dependent();
    }
    byte[] moves = new byte[effect.events.size()];
    int length = 0;
    int farthest = 0;
    for (Event event : effect.events) {
      if (!event.step().move().addsArc()) {
        moves[length] = encode(event.step());
        length = stacks == 1 ? simplify(moves, length + 1) : length + 1;
      }
      farthest = event.step().move() == Move.SH ? Math.min(farthest, event.b()) : farthest;
    }
    code = Arrays.copyOf(moves, length);
    farthestShifted = farthest;
    trailingSwitches = effect.switchRun(effect.events.size() - 1, -1);
    onlySwitches = effect.onlySwitches();
  }

  public int arcs() {
    return heads.length;
  }

  public int head(Configuration c, int arc) {
    return c.nodeAt(heads[arc]);
  }

  public int dependent(Configuration c, int arc) {
    return c.nodeAt(dependents[arc]);
  }

  /** Tells whether an arc is among the first {@code arcs} that the transition would add. */
  boolean adds(Configuration c, int arcs, int head, int dependent) {
    for (int arc = 0; arc < arcs; arc++) {
      if (dependent(c, arc) == dependent && (head == ANY_HEAD || head(c, arc) == head)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the first {@code arcs} arcs would join the components of two words. */
  boolean joins(Configuration c, int arcs, int x, int y) {
    int[] ends = new int[2 * arcs + 2];
    for (int arc = 0; arc < arcs; arc++) {
      ends[2 * arc] = c.component(head(c, arc));
      ends[2 * arc + 1] = c.component(dependent(c, arc));
    }
    ends[2 * arcs] = c.component(x);
    ends[2 * arcs + 1] = c.component(y);
    for (int arc = 0; arc < arcs; arc++) {
      for (int later = 2 * arc + 2; later < ends.length; later++) {
        ends[later] = ends[later] == ends[2 * arc] ? ends[2 * arc + 1] : ends[later];
      }
    }
    return ends[2 * arcs] == ends[2 * arcs + 1];
  }

  /** Most transitions have at most one arc and one move, so the first of each is not in a loop. */
  void run(Configuration c, Labeler labeler) {
    if (heads.length > 0) {
      addArc(c, 0, labeler);
      for (int arc = 1; arc < heads.length; arc++) {
        addArc(c, arc, labeler);
      }
    }
    if (farthestShifted != 0) {
      int shifted = Math.min(c.nodeAt(farthestShifted), c.words());
      c.setRegister(PROGRESS, Math.max(c.progress(), shifted));
    }
    if (code.length > 0) {
      move(c, code[0]);
      for (int i = 1; i < code.length; i++) {
        move(c, code[i]);
      }
    }
    if (stacks > 1) {
      c.setRegister(SWITCHES, (onlySwitches ? c.register(SWITCHES) : 0) + trailingSwitches);
    }
  }

  private void addArc(Configuration c, int arc, Labeler labeler) {
    int head = head(c, arc);
    int dependent = dependent(c, arc);
    c.addArc(head, dependent, labeler.label(c, head, dependent));
  }

  private void move(Configuration c, byte op) {
    int top = c.top();
    if (op == SHIFT) {
      int front = c.front();
      c.set(c.link(c.activeStack(), front), top);
      c.setRegister(FRONT, c.next(front));
      setStack(c, front, 1);
      if (stacks > 1) {
        pushOnInactive(c, front);
      }
    } else if (op == POP) {
      setStack(c, c.below(top), -1);
    } else {
      rarerMove(c, op, top, c.front());
    }
  }

  private static void rarerMove(Configuration c, byte op, int top, int front) {
    switch (op) {
      case DROP -> c.setRegister(FRONT, c.next(front));
      case UNSHIFT -> {
        c.set(top * STRIDE + NEXT, front);
        c.setRegister(FRONT, top);
        setStack(c, c.below(top), -1);
      }
      case EXCHANGE -> {
        c.set(c.link(0, front), c.below(top));
        c.set(top * STRIDE + NEXT, c.next(front));
        c.setRegister(FRONT, top);
        c.setRegister(TOP, front);
      }
      case RESTACK -> {
        // Every Shift follows a Restack, so each word still links to the one before it.
        c.setRegister(TOP, front - 1);
        c.setRegister(STACK_SIZE, front - 1);
      }
      case SWITCH -> {
        c.set(c.parked(c.activeStack()), top);
        c.set(c.parked(c.activeStack()) + 1, c.register(STACK_SIZE));
        c.setRegister(ACTIVE, c.stackAfter(1));
        c.setRegister(TOP, c.memory()[c.parked(c.activeStack())]);
        c.setRegister(STACK_SIZE, c.memory()[c.parked(c.activeStack()) + 1]);
      }
      default -> {
        removeUnder(c, top, op);
        setStack(c, top, -1);
      }
    }
  }

  private static void setStack(Configuration c, int top, int growth) {
    c.setRegister(TOP, top);
    c.setRegister(STACK_SIZE, c.register(STACK_SIZE) + growth);
  }

  private void pushOnInactive(Configuration c, int node) {
    for (int switches = 1; switches < stacks; switches++) {
      int stack = c.stackAfter(switches);
      int parked = c.parked(stack);
      c.set(c.link(stack, node), c.memory()[parked]);
      c.set(parked, node);
      c.set(parked + 1, c.memory()[parked + 1] + 1);
    }
  }

  private static void removeUnder(Configuration c, int top, int depth) {
    int above = top;
    for (int i = 1; i < depth; i++) {
      above = c.below(above);
    }
    c.set(c.link(0, above), c.below(c.below(above)));
  }

  private static byte encode(Step step) {
    Move move = step.move();
    if (move == Move.RE) {
      return (byte) step.depth();
    }
    if (move == Move.SH || move == Move.UN) {
      return move == Move.SH ? SHIFT : UNSHIFT;
    }
    return move == Move.SW ? SWITCH : move == Move.XC ? EXCHANGE : RESTACK;
  }

  /** Rewrites the last moves of a program for one stack to fewer, and returns the new length. */
  private static int simplify(byte[] moves, int length) {
    if (length < 2) {
      return length;
    }
    byte last = moves[length - 1];
    byte before = moves[length - 2];
    if ((before == UNSHIFT && last == SHIFT) || (before == SHIFT && last == UNSHIFT)) {
      return length - 2;
    }
    if (before == SHIFT && last == POP) {
      moves[length - 2] = DROP;
      return length - 1;
    }
    if (length > 2 && moves[length - 3] == UNSHIFT && before >= POP && last == SHIFT) {
      moves[length - 3] = (byte) (before + 1);
      return length - 2;
    }
    return length;
  }
}
