package org.planaria.internal.transitions.oracle;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.transitions.definition.DefinitionReader;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.machine.Machine;
import org.planaria.internal.transitions.machine.Program;
import org.planaria.internal.transitions.machine.WriteLog;

/**
 * A depth-first search for a derivation that builds exactly a goal.
 *
 * <p>It tries what an oracle written for the system would: a gold arc, else a reduction if a word
 * is waiting for one deeper in the stack, else a shift. So it seldom backtracks, and the
 * derivations are regular enough to learn. It prunes a step only when an arc provably goes out of
 * reach, and remembers dead configurations. It gives up after {@link #PATIENCE} steps that get no
 * further than before, which makes the number of steps linear in the sentence.
 */
final class DerivationSearch {
  static final int PATIENCE = 1000;

  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** The fields of one level of the search. */
  private static final int TRANSITION = 0;

  private static final int UNTRIED = 1;
  private static final int LOG_SIZE = 2;
  private static final int BUILT_COUNT = 3;
  private static final int LEVEL = 4;

  private final Machine machine;
  private final Capabilities capabilities;
  private final Goal goal;
  private final PlaneSchedule schedule;
  private final Configuration c;
  private final WriteLog log = new WriteLog();
  private final Set<Long> dead = new HashSet<>();
  private final boolean[] covered;
  private final int[] nodes = new int[DefinitionReader.MAX_STEPS];

  private final boolean[] isBuilt;
  private final int[] built;
  private int builtCount;
  private long builtHash;

  /** For each word, the number of missing arcs: all, those that enter it, and those to its left. */
  private final int[] missing;

  private final int[] missingHeads;
  private final int[] missingLeft;

  private int[] levels = new int[64 * LEVEL];

  private DerivationSearch(
      Machine machine, Capabilities capabilities, Goal goal, PlaneSchedule schedule) {
    this.machine = machine;
    this.capabilities = capabilities;
    this.goal = goal;
    this.schedule = schedule;
    c = new Configuration(machine.layout);
    c.reset(goal.words);
    c.record(log);
    covered = goal.covered();
    isBuilt = new boolean[goal.size()];
    built = new int[goal.size()];
    missing = new int[goal.words + 2];
    missingHeads = new int[goal.words + 2];
    missingLeft = new int[goal.words + 2];
    for (int arc = 0; arc < goal.size(); arc++) {
      count(arc, 1);
    }
  }

  /** Returns the transitions of a derivation, or null if none is found. */
  static int @Nullable [] derivation(Machine machine, Capabilities capabilities, Goal goal) {
    PlaneSchedule schedule = PlaneSchedule.of(goal, machine.layout.stacks());
    if (schedule == null) {
      return null;
    }
    DerivationSearch search = new DerivationSearch(machine, capabilities, goal, schedule);
    return search.breaksGuarantee() ? null : search.run();
  }

  private boolean breaksGuarantee() {
    for (int word = 1; word <= goal.words; word++) {
      if ((machine.guarantees.singleHead() && missingHeads[word] > 1)
          || (machine.guarantees.noCoveredRoots() && covered[word] && missingHeads[word] == 0)) {
        return true;
      }
    }
    return false;
  }

  private int @Nullable [] run() {
    int level = 0;
    int furthest = 0;
    open(level);
    for (int wasted = 0; !c.isTerminal() || builtCount < goal.size(); wasted++) {
      if (wasted > PATIENCE + goal.words * machine.layout.stacks()) {
        return null;
      }
      if (levels[level + UNTRIED] == 0) {
        if (level == 0) {
          return null;
        }
        dead.add(hash());
        level -= LEVEL;
        restore(level);
        continue;
      }
      int transition = choose(levels[level + UNTRIED]);
      levels[level + TRANSITION] = transition;
      levels[level + UNTRIED] &= ~(1 << transition);
      if (advance(transition) && (dead.isEmpty() || !dead.contains(hash()))) {
        level += LEVEL;
        open(level);
        if (builtCount + c.progress() > furthest) {
          furthest = builtCount + c.progress();
          wasted = 0;
        }
      } else {
        restore(level);
      }
    }
    int[] derivation = new int[level / LEVEL];
    Arrays.setAll(derivation, step -> levels[step * LEVEL + TRANSITION]);
    return derivation;
  }

  private void open(int level) {
    if (level == levels.length) {
      levels = Arrays.copyOf(levels, 2 * level);
    }
    int candidates = machine.legal(c, false);
    for (int rest = candidates & machine.arcAdding; rest != 0; rest &= rest - 1) {
      int transition = Integer.numberOfTrailingZeros(rest);
      for (int i = 0; i < machine.programs[transition].arcs(); i++) {
        candidates &= arcOf(transition, i) < 0 ? ~(1 << transition) : -1;
      }
    }
    levels[level + UNTRIED] = candidates;
    levels[level + LOG_SIZE] = log.size();
    levels[level + BUILT_COUNT] = builtCount;
  }

  private void restore(int level) {
    log.undo(c, levels[level + LOG_SIZE], log.size());
    log.truncate(levels[level + LOG_SIZE]);
    while (builtCount > levels[level + BUILT_COUNT]) {
      mark(built[--builtCount], false);
    }
  }

  private int choose(int untried) {
    for (int transition : capabilities.arcOrder) {
      if ((untried & 1 << transition) != 0 && !strands(transition)) {
        return transition;
      }
    }
    int wanted = untried & wanted();
    if (wanted == 0) {
      wanted = (untried & capabilities.shifting) != 0 ? untried & capabilities.shifting : untried;
    }
    return Integer.numberOfTrailingZeros(wanted);
  }

  /** Returns the kind of transition that brings the next missing arc closer. */
  private int wanted() {
    int front = c.front();
    if (missingLeft[front] == 0) {
      int top = c.top();
      boolean finished = capabilities.reducesEarly && c.head(top) != 0 && missing[top] == 0;
      return finished || missingLeft[top] > 0 ? capabilities.reducing : capabilities.shifting;
    }
    if (machine.layout.stacks() == 1) {
      return capabilities.reducing;
    }
    for (int arc = goal.first[front]; arc < goal.first[front + 1]; arc++) {
      if (!isBuilt[arc] && schedule.plane[arc] == c.activeStack()) {
        return capabilities.reducing;
      }
    }
    return capabilities.switching;
  }

  /**
   * Tells whether a transition gives a word its last head without removing it, in a system that
   * removes a word only by giving it a head. The word could then never leave the stack.
   */
  private boolean strands(int transition) {
    return capabilities.removesOnlyDependents
        && capabilities.popped[transition].length == 0
        && machine.programs[transition].arcs() == 1
        && missingHeads[machine.programs[transition].dependent(c, 0)] == 1;
  }

  /** Applies a transition whose arcs are gold, and tells whether the goal may still be reached. */
  private boolean advance(int transition) {
    if (strands(transition) && covered[machine.programs[transition].dependent(c, 0)]) {
      return false;
    }
    for (int i = 0; i < machine.programs[transition].arcs(); i++) {
      built[builtCount] = arcOf(transition, i);
      mark(built[builtCount++], true);
    }
    int count = 0;
    for (int operand : capabilities.shifted[transition]) {
      if (abandonsLeftArc(c.nodeAt(operand))) {
        return false;
      }
    }
    for (int operand : capabilities.popped[transition]) {
      nodes[count++] = c.nodeAt(operand);
    }
    machine.apply(c, transition, Labeler.unlabelled());
    for (int i = 0; i < count; i++) {
      if (missing[nodes[i]] > 0 && !isOnSomeStack(nodes[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean abandonsLeftArc(int word) {
    for (int arc = goal.first[word]; missingLeft[word] > 0 && arc < goal.first[word + 1]; arc++) {
      boolean later =
          goal.heads[arc] == word
              ? capabilities.leftArcsAfterShift
              : capabilities.rightArcsAfterShift;
      if (!isBuilt[arc] && !later) {
        return true;
      }
    }
    return false;
  }

  private boolean isOnSomeStack(int word) {
    for (int stack = 0; stack < machine.layout.stacks(); stack++) {
      if (c.isOnStack(stack, word)) {
        return true;
      }
    }
    return false;
  }

  private int arcOf(int transition, int index) {
    Program program = machine.programs[transition];
    return goal.find(program.head(c, index), program.dependent(c, index));
  }

  private void mark(int arc, boolean nowBuilt) {
    isBuilt[arc] = nowBuilt;
    builtHash ^= mix(mix(MIX, arc), arc);
    count(arc, nowBuilt ? -1 : 1);
  }

  private void count(int arc, int change) {
    missing[goal.heads[arc]] += change;
    missing[goal.dependents[arc]] += change;
    missingHeads[goal.dependents[arc]] += change;
    missingLeft[goal.right(arc)] += change;
  }

  /** Hashes all that decides the future. A collision could only hide a derivation. */
  private long hash() {
    long hash = mix(mix(builtHash, c.activeStack()), c.register(Configuration.SWITCHES));
    for (int stack = 0; stack < machine.layout.stacks(); stack++) {
      for (int node = c.topOf(stack); node != 0; node = c.belowOn(stack, node)) {
        hash = mix(hash, node);
      }
      hash = mix(hash, 0);
    }
    int node = c.front();
    for (; node != 0 && node <= c.progress(); node = c.next(node)) {
      hash = mix(hash, node);
    }
    return mix(hash, node);
  }

  private static long mix(long hash, int value) {
    long mixed = (hash + value + 1) * MIX;
    return mixed ^ mixed >>> 29;
  }
}
