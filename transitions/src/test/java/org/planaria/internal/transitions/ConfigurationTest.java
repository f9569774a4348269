package org.planaria.internal.transitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planaria.internal.transitions.Derivations.pick;
import static org.planaria.internal.transitions.Derivations.start;
import static org.planaria.internal.transitions.machine.Configuration.HEAD;
import static org.planaria.internal.transitions.machine.Configuration.RIGHT_EDGE;
import static org.planaria.internal.transitions.machine.Configuration.STRIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.machine.WriteLog;

class ConfigurationTest {
  private final Random random = new Random(1);

  @Test
  void keepsTheOuterChildrenWhateverTheOrderOfArcs() {
    List<Integer> children = new ArrayList<>(List.of(1, 2, 3, 5, 6, 7));
    Configuration c = new Configuration();
    for (int i = 0; i < 50; i++) {
      Collections.shuffle(children, random);
      c.reset(7);
      children.forEach(child -> c.addArc(4, child, child == 7 ? 32 : child));
      c.addArc(0, 4, 9);
      assertThat(Arrays.copyOfRange(c.memory(), 4 * STRIDE + HEAD, 4 * STRIDE + RIGHT_EDGE + 1))
          .containsExactly(0, 10, 1, 2, 7, 6, 3, 3, 0b1110, 0b1100001, 1, 7);
      assertThat(c.headless()).isOne();
      assertThat(c.label(7)).isEqualTo(32);
    }
  }

  @Test
  void findsTheHeadlessWordsThatOnlyAnotherStackStillHolds() {
    TransitionSystem system = TransitionSystem.named("2-planar");
    Configuration c = start(system, 5);
    // Word 3 heads word 2, and then the active stack loses words 2 and 1.
    for (int transition : new int[] {0, 0, 2, 1, 1, 0}) {
      system.apply(c, transition, Labeler.unlabelled());
    }
    assertThat(c.top()).isEqualTo(3);
    assertThat(c.hiddenHeadless(c.front())).isOne();
    assertThat(c.hiddenHeadless(1)).isZero();
  }

  static List<String> builtIn() {
    return Definitions.builtIn();
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void aTrailReplaysEachStepBothWaysOnAnyConfiguration(String name) {
    TransitionSystem system = TransitionSystem.named(name);
    Configuration c = start(system, 15);
    WriteLog trail = new WriteLog();
    c.record(trail);
    List<int[]> states = new ArrayList<>(List.of(c.memory().clone()));
    List<Integer> marks = new ArrayList<>(List.of(0));
    while (!c.isTerminal()) {
      system.apply(c, pick(system.legal(c, true), random), (now, head, word) -> head + word);
      assertThat(Arrays.copyOf(c.memory(), STRIDE)).containsOnly(0);
      states.add(c.memory().clone());
      marks.add(trail.size());
    }
    Configuration other = start(system, 15);
    for (int step = 1; step < marks.size(); step++) {
      trail.redo(other, marks.get(step - 1), marks.get(step));
      assertThat(other.memory()).isEqualTo(states.get(step));
    }
    for (int step = marks.size() - 1; step > 0; step--) {
      trail.undo(c, marks.get(step - 1), marks.get(step));
      assertThat(c.memory()).isEqualTo(states.get(step - 1));
    }
    assertThat(trail.size()).isEqualTo(marks.get(marks.size() - 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1-planar:single-head", "1-planar:none", "dag-eager", "dag-standard"})
  void breakingCyclesLeavesAForest(String name) {
    TransitionSystem system = TransitionSystem.named(name);
    int cyclic = 0;
    for (int i = 0; i < 2000; i++) {
      Configuration c = start(system, 8);
      Derivations.follow(system, c, now -> pick(system.legal(now, true), random), true);
      cyclic += Graph.of(c.heads()).isForest() ? 0 : 1;
      c.breakCycles();
      assertThat(Graph.of(c.heads()).isForest()).isTrue();
      assertThat(c.headless()).isEqualTo(Derivations.roots(c.heads()));
    }
    assertThat(cyclic).isPositive();
  }
}
