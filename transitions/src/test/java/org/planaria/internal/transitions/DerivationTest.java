package org.planaria.internal.transitions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.planaria.core.Arc;
import org.planaria.core.Tree;
import org.planaria.internal.transitions.Derivation.Snapshot;
import org.planaria.internal.transitions.transform.Lifting;

/** The derivations that oracles choose, where a system has several. */
class DerivationTest {
  /** "A hearing is scheduled on the issue today", the usual example of a crossing arc. */
  private static final int[] HEARING = {0, 2, 4, 4, 0, 7, 7, 2, 4};

  private static List<Snapshot> snapshots(Derivation derivation) {
    return StreamSupport.stream(derivation.spliterator(), false).toList();
  }

  private static Derivation derive(TransitionSystem system, int... heads) {
    String[] labels = new String[heads.length];
    Arrays.setAll(labels, word -> "l" + word);
    return Derivation.ofOracle(system, Tree.of(heads, labels));
  }

  private static List<String> names(TransitionSystem system, int... heads) {
    return snapshots(derive(system, heads)).stream().map(Snapshot::transition).toList();
  }

  @Test
  void aPhraseIsSwappedPastInOneMove() {
    assertThat(names(TransitionSystem.named("swap"), HEARING)).containsOnlyOnce("swap");
    assertThat(names(TransitionSystem.named("hybrid-swap"), HEARING)).containsOnlyOnce("swap");
  }

  @Test
  void twoPlanarStaysInAPlaneUntilAnArcCrosses() {
    TransitionSystem system = TransitionSystem.named("2-planar");
    assertThat(names(system, 0, 2, 0, 4, 2)).doesNotContain("switch");
    assertThat(names(system, HEARING)).containsOnlyOnce("switch");
  }

  @Test
  void theDerivedOracleChoosesAsTheBuiltInOnesDo() {
    Random random = new Random(1);
    for (String name : List.of("arc-eager", "arc-standard", "hybrid", "1-planar", "2-planar")) {
      TransitionSystem builtIn = TransitionSystem.named(name);
      TransitionSystem users = Definitions.asUsers(name);
      for (int i = 0; i < 100; i++) {
        int[] heads = Lifting.projective(Derivations.randomTree(30, 3, random));
        assertThat(names(users, heads)).isEqualTo(names(builtIn, heads));
      }
    }
  }

  @Test
  void aSnapshotShowsTheConfigurationBeforeItsTransition() {
    Derivation forwards = derive(TransitionSystem.named("hybrid"), 0, 0, 1);
    assertThat(snapshots(forwards).get(2))
        .isEqualTo(
            new Snapshot(
                List.of(List.of(1, 2)),
                0,
                List.of(3),
                "right-arc",
                "UN; RA; SH; RE",
                List.of(new Arc(1, 2, "l2"))));
    List<Arc> mirrored = List.of(new Arc(2, 1, "x"));
    Derivation backwards =
        new Derivation(forwards.system(), 2, forwards.actions(), mirrored, List.of(), true);
    assertThat(snapshots(backwards).get(2).stacks()).containsExactly(List.of(2, 1));
    assertThat(snapshots(backwards).get(2).added()).isEqualTo(mirrored);
  }

  @Test
  void easyFirstShowsItsWalk() {
    assertThat(snapshots(derive(TransitionSystem.named("easy-first"), 0, 0, 3, 1)))
        .extracting(Snapshot::chain)
        .containsExactly("SH^2; LA; RE; UN^1", "SH^1; RA; SH; RE; UN", "");
  }
}
