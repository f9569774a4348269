package org.planaria.internal.transitions;

import gnu.trove.set.hash.TLongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.machine.WriteLog;
import org.planaria.internal.transitions.oracle.Oracle;

/** Ways to run a system in tests: by an oracle, at random, or through every configuration. */
final class Derivations {
  private Derivations() {}

  static Configuration start(TransitionSystem system, int words) {
    Configuration c = system.newConfiguration();
    c.reset(words);
    return c;
  }

  static int roots(int[] heads) {
    return (int) Arrays.stream(heads).skip(1).filter(head -> head == 0).count();
  }

  /** Follows an oracle to the end, checks that each step is legal, and counts the steps. */
  static int follow(TransitionSystem system, Configuration c, Oracle oracle, boolean singleRoot) {
    int steps = 0;
    for (; !c.isTerminal(); steps++) {
      int transition = oracle.next(c);
      if (transition < 0 && system.hasSites()) {
        break;
      }
      if ((system.legal(c, singleRoot) & 1 << transition) == 0) {
        throw new AssertionError(system.name() + ": illegal " + system.transitionName(transition));
      }
      system.apply(c, transition, Labeler.unlabelled());
    }
    return steps;
  }

  static int[] rebuild(TransitionSystem system, int[] fitted) {
    Configuration c = start(system, fitted.length - 1);
    follow(system, c, system.oracle(fitted), roots(fitted) == 1);
    return c.heads();
  }

  static int[] members(int mask) {
    return IntStream.range(0, Integer.SIZE).filter(t -> (mask & 1 << t) != 0).toArray();
  }

  static int pick(int mask, Random random) {
    int[] members = members(mask);
    return members[random.nextInt(members.length)];
  }

  /** Returns the graphs of all derivations. With sites, a derivation may stop anywhere. */
  static Set<Graph> reachable(TransitionSystem system, int words) {
    TLongHashSet graphs = new TLongHashSet();
    forEachConfiguration(
        system,
        words,
        false,
        c -> {
          if (c.isTerminal() || system.hasSites()) {
            graphs.add(Graph.of(c).bits());
          }
        });
    return Arrays.stream(graphs.toArray())
        .mapToObj(bits -> new Graph(words, bits))
        .collect(Collectors.toCollection(HashSet::new));
  }

  static void forEachConfiguration(
      TransitionSystem system, int words, boolean singleRoot, Consumer<Configuration> action) {
    Configuration c = start(system, words);
    WriteLog trail = new WriteLog();
    c.record(trail);
    TLongHashSet seen = new TLongHashSet();
    new Runnable() {
      @Override
      public void run() {
        if (seen.add(key(system, c))) {
          action.accept(c);
          forEachSuccessor(system, c, trail, singleRoot, transition -> run());
        }
      }
    }.run();
  }

  /** Applies each legal transition, at each site, runs the action, and takes it back. */
  static void forEachSuccessor(
      TransitionSystem system,
      Configuration c,
      WriteLog trail,
      boolean singleRoot,
      Consumer<Integer> action) {
    int mark = trail.size();
    for (int site : sites(system, c)) {
      int legal = system.hasSites() ? 0b11 : system.legal(c, singleRoot);
      if (legal == 0) {
        throw new AssertionError(system.name() + " is stuck after " + Graph.of(c));
      }
      for (; legal != 0; legal &= legal - 1) {
        if (system.hasSites()) {
          c.seek(site);
        }
        system.apply(c, Integer.numberOfTrailingZeros(legal), Labeler.unlabelled());
        action.accept(Integer.numberOfTrailingZeros(legal));
        trail.undo(c, mark, trail.size());
        trail.truncate(mark);
      }
    }
  }

  /** Returns the places where transitions apply: a single one unless the system has sites. */
  static List<Integer> sites(TransitionSystem system, Configuration c) {
    if (!system.hasSites()) {
      return c.isTerminal() ? List.of() : List.of(0);
    }
    List<Integer> sites = new ArrayList<>();
    for (int word = c.firstPending(); c.next(word) != 0; word = c.next(word)) {
      sites.add(word);
    }
    return sites;
  }

  /** Hashes what a configuration's future depends on. */
  static long key(TransitionSystem system, Configuration c) {
    long key = mix(Graph.of(c).bits(), 0);
    if (system.hasSites() || c.isTerminal()) {
      return key;
    }
    key = mix(mix(key, c.activeStack()), c.register(Configuration.SWITCHES));
    for (int stack = 0; stack < system.stacks(); stack++) {
      for (int node = c.topOf(stack); node != 0; node = c.belowOn(stack, node)) {
        key = mix(key, node);
      }
      key = mix(key, 0);
    }
    for (int node = c.front(); node != 0; node = c.next(node)) {
      key = mix(key, node);
    }
    return key;
  }

  private static long mix(long key, int value) {
    long mixed = (key + value + 1) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ mixed >>> 31) * 0x94D049BB133111EBL;
    return mixed ^ mixed >>> 29;
  }

  /** Returns a single-rooted tree whose arcs mostly join words at most {@code reach} apart. */
  static int[] randomTree(int words, int reach, Random random) {
    int[] heads = new int[words + 1];
    List<Integer> pending = new ArrayList<>(IntStream.rangeClosed(1, words).boxed().toList());
    while (pending.size() > 1) {
      int at = random.nextInt(pending.size());
      int dependent = pending.remove(at);
      int offset = random.nextInt(8) == 0 ? random.nextInt(reach) : 0;
      int head = random.nextBoolean() ? at + offset : at - 1 - offset;
      heads[dependent] = pending.get(Math.max(0, Math.min(pending.size() - 1, head)));
    }
    return heads;
  }
}
