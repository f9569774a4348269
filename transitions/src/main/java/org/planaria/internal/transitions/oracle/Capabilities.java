package org.planaria.internal.transitions.oracle;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.planaria.internal.transitions.definition.Effect;
import org.planaria.internal.transitions.definition.Effect.Event;
import org.planaria.internal.transitions.definition.Move;
import org.planaria.internal.transitions.machine.Machine;

/**
 * What a definition's transitions can and cannot do, which lets a {@link DerivationSearch} prune
 * and order.
 */
final class Capabilities {
  /** The transitions that add arcs, those that do the most at once first. */
  final int[] arcOrder;

  /** Masks that divide the transitions without arcs. */
  final int reducing;

  final int switching;
  final int shifting;

  /** For each transition, the operands that it pops. */
  final int[][] popped;

  /** For each transition, the buffer operands that it takes out of the buffer. */
  final int[][] shifted;

  /** Whether two words that are both on the stack can still get an arc from right to left. */
  final boolean leftArcsAfterShift;

  /** The same, for an arc from left to right. */
  final boolean rightArcsAfterShift;

  /** Whether a word leaves the only stack just by the transition that gives it a head. */
  final boolean removesOnlyDependents;

  /** Whether a finished word should go before the next shift, as in {@link PlanarOracle}. */
  final boolean reducesEarly;

  Capabilities(Machine machine) {
    reducesEarly = machine.kind().equals("planar");
    List<Effect> effects = machine.effects;
    arcOrder =
        IntStream.range(0, effects.size())
            .filter(t -> !effects.get(t).arcs.isEmpty())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(t -> -effects.get(t).arcs.size())
                    .thenComparingInt(t -> -effects.get(t).transition.steps().size()))
            .mapToInt(Integer::intValue)
            .toArray();
    popped = new int[effects.size()][];
    shifted = new int[effects.size()][];
    int reduces = 0;
    int shifts = 0;
    boolean left = false;
    boolean right = false;
    boolean onlyDependents = machine.layout.stacks() == 1;
    for (int t = 0; t < effects.size(); t++) {
      Effect effect = effects.get(t);
      popped[t] = effect.removed.stream().mapToInt(Integer::intValue).toArray();
      shifted[t] =
          IntStream.rangeClosed(-effect.bufferNeed(), Effect.FRONT)
              .filter(operand -> !effect.buffer.contains(operand))
              .toArray();
      shifts |= effect.bufferDecrease() > 0 ? 1 << t : 0;
      reduces |= effect.removed.isEmpty() ? 0 : 1 << t;
      boolean unshifts = effect.buffer.stream().anyMatch(operand -> operand >= 0);
      left |= unshifts || addsAmongStack(effect, Move.LA);
      right |= unshifts || addsAmongStack(effect, Move.RA);
      onlyDependents &=
          effect.arcs.stream().map(Event::dependent).toList().containsAll(effect.removed);
    }
    shifting = shifts & ~machine.arcAdding;
    reducing = reduces & ~shifts & ~machine.arcAdding;
    switching = ~(shifts | reduces | machine.arcAdding);
    leftArcsAfterShift = left;
    rightArcsAfterShift = right;
    removesOnlyDependents = onlyDependents;
  }

  private static boolean addsAmongStack(Effect effect, Move move) {
    return effect.arcs.stream().anyMatch(arc -> arc.step().move() == move && arc.b() >= 0);
  }
}
