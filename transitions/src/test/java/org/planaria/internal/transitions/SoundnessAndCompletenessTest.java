package org.planaria.internal.transitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.planaria.internal.transitions.Derivations.follow;
import static org.planaria.internal.transitions.Derivations.reachable;
import static org.planaria.internal.transitions.Derivations.rebuild;
import static org.planaria.internal.transitions.Derivations.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.Arc;
import org.planaria.internal.graph.AllTrees;
import org.planaria.internal.transitions.definition.Guarantees;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.oracle.DerivedOracles;
import org.planaria.internal.transitions.oracle.Oracles;

/** Every derivation stays in the system's class, and the oracle builds every member of it. */
class SoundnessAndCompletenessTest {
  private static final int TREE_WORDS = 6;
  private static final int GRAPH_WORDS = 4;

  static List<Arguments> treeSystems() {
    Predicate<Graph> projective = Graph::isProjectiveForest;
    Predicate<Graph> forest = Graph::isForest;
    return List.of(
        arguments("arc-eager", projective),
        arguments("arc-standard", projective),
        arguments("arc-standard-stack", projective),
        arguments("hybrid", projective),
        arguments("easy-first", projective),
        arguments("attardi-1", projective),
        arguments("1-planar:single-head,acyclic,no-covered-roots", projective),
        arguments("1-planar", forest.and(g -> g.fitsPlanes(1))),
        arguments("2-planar", forest.and(g -> g.fitsPlanes(2))),
        arguments("swap", forest),
        arguments("hybrid-swap", forest),
        arguments("covington", forest));
  }

  static List<Arguments> graphSystems() {
    List<Arguments> systems = new ArrayList<>();
    for (int planes = 1; planes <= 3; planes++) {
      // Unconstrained, three stacks have too many configurations for a quick test.
      for (int set = planes == 3 ? 1 : 0; set < (planes == 1 ? 8 : 4); set++) {
        int k = planes;
        Predicate<Graph> inClass = g -> g.fitsPlanes(k);
        List<String> names = new ArrayList<>();
        List<String> all = List.of("single-head", "acyclic", "no-covered-roots");
        List<Predicate<Graph>> tests =
            List.of(Graph::singleHead, Graph::noUndirectedCycle, Graph::noCoveredRoots);
        for (int constraint : Derivations.members(set)) {
          names.add(all.get(constraint));
          inClass = inClass.and(tests.get(constraint));
        }
        systems.add(
            arguments(k + "-planar:" + (set == 0 ? "none" : String.join(",", names)), inClass));
      }
    }
    Predicate<Graph> dag = Graph::noDirectedCycle;
    systems.add(arguments("1-planar:directed-acyclic", dag.and(g -> g.fitsPlanes(1))));
    systems.add(arguments("2-planar:directed-acyclic", dag.and(g -> g.fitsPlanes(2))));
    systems.add(
        arguments(
            "1-planar:directed-acyclic,no-covered-roots",
            dag.and(g -> g.fitsPlanes(1) && g.noCoveredRoots())));
    Predicate<Graph> dagEager = g -> g.fitsPlanes(1) && g.noCoveredRoots() && g.noMutualArcs();
    systems.add(arguments("dag-eager", dagEager));
    return systems;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("treeSystems")
  void treeSystemBuildsExactlyItsClass(String name, Predicate<Graph> inClass) {
    TransitionSystem system = TransitionSystem.named(name);
    for (int words = 1; words <= TREE_WORDS; words++) {
      Set<Graph> members =
          AllTrees.forests(words).stream()
              .map(Graph::of)
              .filter(inClass)
              .collect(Collectors.toSet());
      assertThat(reachable(system, words).equals(members)).as("%d words", words).isTrue();
      assertOracleRebuilds(system, words, members::contains);
    }
  }

  /** Three arcs can only cross each other from six words on. */
  @Test
  void threePlanesHoldEveryForestOfSixWords() {
    assertOracleRebuilds(TransitionSystem.named("3-planar"), TREE_WORDS, graph -> true);
  }

  /** Attardi's classes have no definition but the system, so the oracle is held to that. */
  @ParameterizedTest
  @ValueSource(strings = {"attardi-2", "attardi-3", "attardi-5"})
  void attardiOracleBuildsAllThatTheSystemCan(String name) {
    TransitionSystem system = TransitionSystem.named(name);
    Set<Graph> reachable = reachable(system, TREE_WORDS);
    assertThat(reachable).allMatch(Graph::isForest).hasSizeBetween(1429, 16806);
    assertOracleRebuilds(system, TREE_WORDS, reachable::contains);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("graphSystems")
  void graphSystemBuildsExactlyItsClass(String name, Predicate<Graph> inClass) {
    TransitionSystem system = TransitionSystem.named(name);
    for (int words = 1; words <= GRAPH_WORDS; words++) {
      Set<Graph> members = Graph.all(words).stream().filter(inClass).collect(Collectors.toSet());
      assertThat(reachable(system, words).equals(members)).as("%d words", words).isTrue();
      assertGraphOracleRebuilds(system, words, members);
    }
  }

  /** A composite must also see the arc that it has itself just added. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "LA[!Hs, no-cycle]\nRA[!Hb, no-cycle]",
        "LA[no-cycle]\nRA[no-cycle]\nLA[no-cycle]; RE; RA[no-cycle]"
      })
  void aUsersSystemMayForbidJustTheDirectedCycles(String arcs) {
    TransitionSystem system = TransitionSystem.parse("SH\nRE\n" + arcs, "s.txt");
    String builtIn = arcs.contains("!Hs") ? "1-planar" : "1-planar:directed-acyclic";
    assertThat(system.machine().guarantees.acyclic()).isTrue();
    assertThat(reachable(system, GRAPH_WORDS))
        .isEqualTo(reachable(TransitionSystem.named(builtIn), GRAPH_WORDS));
  }

  @Test
  void dagStandardIsPlanarAndItsOracleBuildsAllThatItCan() {
    TransitionSystem system = TransitionSystem.named("dag-standard");
    Set<Graph> reachable = reachable(system, GRAPH_WORDS);
    assertThat(reachable)
        .allMatch(graph -> graph.fitsPlanes(1) && graph.noCoveredRoots())
        .anyMatch(graph -> !graph.singleHead())
        .containsAll(reachable(TransitionSystem.named("arc-standard"), GRAPH_WORDS));
    assertGraphOracleRebuilds(system, GRAPH_WORDS, reachable);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arc-eager",
        "arc-standard",
        "arc-standard-stack",
        "hybrid",
        "1-planar",
        "2-planar"
      })
  void derivedOracleBuildsWhatTheBuiltInOneDoes(String name) {
    TransitionSystem builtIn = TransitionSystem.named(name);
    TransitionSystem users = Definitions.asUsers(name);
    for (int[] heads : AllTrees.forests(5)) {
      assertThat(rebuild(users, users.fit(heads))).isEqualTo(builtIn.fit(heads));
    }
  }

  @Test
  void derivedOracleAndGuaranteesHoldForRandomDefinitions() {
    for (TransitionSystem system : Definitions.random(150, 3)) {
      Set<Graph> reachable = reachable(system, GRAPH_WORDS);
      Guarantees claimed = system.machine().guarantees;
      Oracles oracles = new DerivedOracles(system.machine());
      assertThat(reachable)
          .as(system::definition)
          .allMatch(graph -> graph.fitsPlanes(system.stacks()))
          .allMatch(graph -> !claimed.singleHead() || graph.singleHead())
          .allMatch(graph -> !claimed.acyclic() || graph.noDirectedCycle())
          .allMatch(graph -> !claimed.noCoveredRoots() || graph.noCoveredRoots());
      for (int[] heads : AllTrees.forests(GRAPH_WORDS)) {
        int[] fitted = oracles.fit(heads);
        Configuration c = start(system, GRAPH_WORDS);
        follow(system, c, system.oracle(fitted), false);
        assertThat(Graph.of(c)).as(system::definition).isEqualTo(Graph.of(fitted));
        assertThat(Arrays.equals(fitted, heads))
            .as(() -> system.definition() + Graph.of(heads))
            .isEqualTo(reachable.contains(Graph.of(heads)));
      }
    }
  }

  private static void assertOracleRebuilds(
      TransitionSystem system, int words, Predicate<Graph> inClass) {
    for (int[] heads : AllTrees.forests(words)) {
      int[] fitted = system.fit(heads);
      boolean right =
          Arrays.equals(fitted, heads) == inClass.test(Graph.of(heads))
              && Arrays.equals(rebuild(system, fitted), fitted)
              && (Derivations.roots(heads) > 1 || Derivations.roots(fitted) == 1);
      assertThat(right).as(() -> Arrays.toString(heads)).isTrue();
    }
  }

  private static void assertGraphOracleRebuilds(
      TransitionSystem system, int words, Set<Graph> members) {
    for (Graph graph : Graph.all(words)) {
      List<Arc> fitted = system.fit(words, graph.arcs());
      Configuration c = start(system, words);
      follow(system, c, system.oracle(words, fitted), false);
      Graph built = Graph.of(c);
      boolean right =
          built.equals(Graph.of(words, fitted))
              && (built.bits() & ~graph.bits()) == 0
              && built.equals(graph) == members.contains(graph);
      assertThat(right).as(graph::toString).isTrue();
    }
  }
}
