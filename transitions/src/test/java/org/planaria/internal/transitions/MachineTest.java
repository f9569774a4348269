package org.planaria.internal.transitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planaria.internal.transitions.Derivations.pick;
import static org.planaria.internal.transitions.Derivations.start;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planaria.internal.transitions.definition.DefinitionReader;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.machine.Machine;

/** The flattened transitions against their definitions, read literally. */
class MachineTest {
  private final Random random = new Random(1);

  static List<String> withoutSites() {
    return Definitions.builtIn().stream().filter(name -> !name.equals("easy-first")).toList();
  }

  @ParameterizedTest
  @MethodSource("withoutSites")
  void builtInSystemsRunAsTheirStepsSay(String name) {
    TransitionSystem system = TransitionSystem.named(name);
    Configuration reused = system.newConfiguration();
    for (int sentence = 0; sentence < 40; sentence++) {
      walk(system, reused, 1 + random.nextInt(12));
    }
  }

  @Test
  void usersSystemsRunAsTheirStepsSay() {
    for (TransitionSystem system : Definitions.random(500, 2)) {
      for (int sentence = 0; sentence < 8; sentence++) {
        walk(system, system.newConfiguration(), 1 + random.nextInt(9));
      }
    }
  }

  @Test
  void seekingASiteEqualsTheChainOfShiftsAndUnshifts() {
    TransitionSystem system = TransitionSystem.named("easy-first");
    for (int words = 2; words < 30; words++) {
      Configuration c = start(system, words);
      Literal literal = new Literal(words, 1, false);
      while (!c.isTerminal()) {
        assertThat(system.legal(c, true)).isEqualTo(0b11);
        int i = 1 + random.nextInt(literal.buffer.size() - 1);
        int transition = random.nextInt(2);
        c.seek(literal.buffer.get(i - 1));
        assertThat(c.stackSize()).isEqualTo(i);
        system.apply(c, transition, Labeler.unlabelled());
        String chain =
            transition == 0
                ? "SH^" + i + "; LA; RE" + (i == 1 ? "" : "; UN^" + (i - 1))
                : "SH^" + i + "; RA; SH; RE; UN^" + i;
        literal =
            literal.after(DefinitionReader.read(chain, "test", false).transitions().get(0).steps());
        assertThat(chain(c.firstPending(), c::next)).isEqualTo(literal.buffer);
        List<Integer> backwards = chain(literal.buffer.get(literal.buffer.size() - 1), c::below);
        Collections.reverse(backwards);
        assertThat(backwards).isEqualTo(literal.buffer);
        assertThat(arcs(c)).isEqualTo(literal.arcs);
      }
      assertThat(literal.buffer).hasSize(1);
    }
  }

  private void walk(TransitionSystem system, Configuration c, int words) {
    Machine machine = system.machine();
    c.reset(words);
    Literal literal = new Literal(words, system.stacks(), machine.layout.endMarker());
    while (!literal.buffer.isEmpty()) {
      List<Literal> successors = new ArrayList<>();
      int legal = 0;
      int ending = 0;
      for (int t = 0; t < system.size(); t++) {
        Literal next = literal.after(machine.definition.transitions().get(t).steps());
        successors.add(next);
        legal |= next == null ? 0 : 1 << t;
        ending |= next != null && next.buffer.isEmpty() && !system.addsArc(t) ? 1 << t : 0;
      }
      boolean barred = c.headless() > 1 && (legal & machine.arcAdding) != 0;
      int[] before = c.memory().clone();
      assertThat(List.of(system.legal(c, false), system.legal(c, true)))
          .as(system::definition)
          .isEqualTo(List.of(legal, barred ? legal & ~ending : legal));
      assertThat(c.memory()).isEqualTo(before);
      int transition = pick(legal, random);
      system.apply(c, transition, Labeler.unlabelled());
      literal = successors.get(transition);
      assertThat(c.lastTransition()).isEqualTo(transition + 1);
      assertThat(state(c, system.stacks())).as(system::definition).isEqualTo(state(literal));
    }
    assertThat(c.isTerminal()).isTrue();
  }

  private static List<Object> state(Configuration c, int stacks) {
    return List.of(
        chain(c.top(), c::below),
        c.stackSize(),
        stacks == 1 ? chain(c.top(), c::below) : chain(c.inactiveTop(), c::inactiveBelow),
        chain(c.front(), c::next),
        arcs(c),
        c.progress(),
        (long) c.words() - c.headless());
  }

  private static List<Object> state(Literal literal) {
    return List.of(
        literal.stacks.get(literal.active),
        literal.stacks.get(literal.active).size(),
        literal.stacks.get((literal.active + 1) % literal.stacks.size()),
        literal.buffer,
        literal.arcs,
        literal.shifted.size(),
        literal.arcs.stream().map(arc -> arc.get(1)).distinct().count());
  }

  private static List<Integer> chain(int first, IntUnaryOperator next) {
    List<Integer> nodes = new ArrayList<>();
    for (int node = first; node != 0; node = next.applyAsInt(node)) {
      nodes.add(node);
    }
    return nodes;
  }

  private static Set<List<Integer>> arcs(Configuration c) {
    Set<List<Integer>> arcs = new HashSet<>();
    for (int head = 1; head <= c.words(); head++) {
      for (int dependent = 1; dependent <= c.words(); dependent++) {
        if (c.hasArc(head, dependent)) {
          arcs.add(List.of(head, dependent));
        }
      }
    }
    return arcs;
  }
}
