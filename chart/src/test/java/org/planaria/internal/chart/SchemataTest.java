package org.planaria.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.internal.chart.engine.ArcScores;
import org.planaria.internal.chart.engine.Outcome;
import org.planaria.internal.chart.engine.Semiring;
import org.planaria.internal.chart.schemata.Schema;
import org.planaria.internal.chart.schemata.Schemata;
import org.planaria.internal.graph.AllTrees;
import org.planaria.internal.graph.Dominance;
import org.planaria.internal.graph.Gaps;
import org.planaria.internal.graph.Nesting;
import org.planaria.internal.graph.Projectivity;

/** What the papers claim of the data-driven schemata. */
class SchemataTest {
  /** Every tree of up to 6 words, with any number of roots. */
  private static final List<int[]> SMALL_TREES =
      Stream.of(1, 2, 3, 4, 5, 6).flatMap(n -> AllTrees.forests(n).stream()).toList();

  private static final Map<String, BitSet> DERIVED = new HashMap<>();
  private static final Map<String, BitSet> MEMBERS = new HashMap<>();

  static Stream<String> all() {
    return Schemata.NAMES.stream();
  }

  private static Schema schema(String name) {
    return Schemata.named(name).orElseThrow();
  }

  private static boolean derives(String name, int[] tree) {
    return schema(name).run(ArcScores.of(tree), Semiring.RECOGNITION).accepted();
  }

  /** A number for each small tree: a 1, and then its heads as octal digits. */
  private static int code(int[] tree) {
    return Arrays.stream(tree, 1, tree.length).reduce(1, (code, head) -> 8 * code + head);
  }

  private static BitSet codes(Predicate<int[]> test) {
    return SMALL_TREES.parallelStream()
        .filter(test)
        .mapToInt(SchemataTest::code)
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /** Which of the small trees a schema derives. */
  private static BitSet derived(String name) {
    Schema schema = schema(name);
    // Unlike recognition, the search for a best derivation ends at the first.
    return DERIVED.computeIfAbsent(
        name, unused -> codes(tree -> schema.run(ArcScores.of(tree), Semiring.BEST).accepted()));
  }

  /** Which of the small trees are in a schema's class. */
  private static BitSet members(String name) {
    return MEMBERS.computeIfAbsent(name, unused -> codes(TreeClasses.of(name)));
  }

  private static void assertAgrees(String name, int[] tree, boolean derived) {
    assertThat(derived)
        .as(() -> name + " derives " + Arrays.toString(tree))
        .isEqualTo(TreeClasses.of(name).test(tree));
  }

  @ParameterizedTest
  @MethodSource("all")
  void derivesExactlyItsClassUpToSixWords(String name) {
    BitSet derived = derived(name);
    BitSet members = members(name);
    assertThat(SMALL_TREES).filteredOn(t -> derived.get(code(t)) != members.get(code(t))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("all")
  void knowsWhetherItIsProjective(String name) {
    assertThat(schema(name).projective()).isEqualTo(derived(name).equals(derived("eisner")));
  }

  /**
   * A schema's exponent is the most variables in a step. The larger members are too slow to run.
   */
  @Test
  void everyMemberOfAFamilyHasTheExponentOfThePaper() {
    List<String> members = all().filter(name -> name.matches("(wg|mg|mh)\\d")).toList();
    assertThat(members).hasSize(6 + 4 + 7);
    for (String name : members) {
      int k = name.charAt(2) - '0';
      int exponent = name.startsWith("wg") ? 2 * k + 5 : name.startsWith("mg") ? 3 * k + 4 : k;
      assertThat(schema(name).exponent()).as(name).isEqualTo(exponent);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"collins", "eisner", "eisner-satta", "yamada-matsumoto"})
  void derivesExactlyTheProjectiveTreesOfSevenWords(String name) {
    Schema schema = schema(name);
    List<Double> counts = new ArrayList<>();
    AllTrees.forEachTree(
        7,
        tree -> {
          if (Projectivity.isProjective(tree)) {
            counts.add(schema.run(ArcScores.of(tree), Semiring.COUNT).value());
          }
        });
    assertThat(counts).hasSize(3876).doesNotContain(0.0);
    assertThat(counts.stream().mapToDouble(Double::doubleValue).sum())
        .as("no derivation is left for another tree")
        .isEqualTo(count(name, 7, true));
  }

  /** Two gaps that interleave, or two heirs and a wrapping dependent, need more than six words. */
  @ParameterizedTest
  @ValueSource(strings = {"wg1", "wg2", "wg3", "mg1", "mg2", "head-split", "head-split-1i"})
  void derivesExactlyItsClassAlongItsBorderAtTenWords(String name) {
    Random random = new Random(3);
    int[] tree = {0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    int[] verdicts = new int[2];
    for (int move = 0; move < 1500; move++) {
      int[] moved = tree.clone();
      int d = 1 + random.nextInt(10);
      moved[d] = random.nextInt(11);
      if (!new Dominance(tree).dominates(d, moved[d])) {
        boolean derived = derives(name, moved);
        assertAgrees(name, moved, derived);
        verdicts[derived ? 1 : 0]++;
        tree = derived ? moved : tree;
      }
    }
    assertThat(verdicts).doesNotContain(0);
  }

  @ParameterizedTest
  @MethodSource("all")
  void itsBestScoreEqualsThatOfEnumeration(String name) {
    BitSet members = members(name);
    Enumeration.assertExact(
        new Algorithm(name, schema(name), null).newDecoder(), t -> members.get(code(t)), 6, 15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"collins", "eisner", "eisner-satta", "yamada-matsumoto", "mh3"})
  void theProjectiveSchemataAgree(String name) {
    assertThat(derived(name)).isEqualTo(derived("yamada-matsumoto"));
    Random random = new Random(4);
    for (int trial = 0; trial < 10; trial++) {
      int n = 18;
      boolean singleRoot = trial % 2 == 0;
      float[] scores = Enumeration.randomScores(random, n, 0);
      assertThat(schema(name).run(new ArcScores(scores, n, singleRoot), Semiring.BEST).value())
          .isEqualTo(BestTrees.score(scores, new Eisner().decode(scores, n, singleRoot)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "eisner, head-split-1i",
    "head-split-1i, head-split",
    "head-split, wg1",
    "wg1, wg2",
    "wg1, mg1",
    "wg2, mg2",
    "mg1, mg2",
    "mh3, mh4",
    "mh4, mh5",
    "mh4, attardi2",
    "attardi-2, attardi"
  })
  void oneClassLiesStrictlyWithinAnother(String smaller, String larger) {
    BitSet union = (BitSet) derived(smaller).clone();
    union.or(derived(larger));
    assertThat(union).isEqualTo(derived(larger)).isNotEqualTo(derived(smaller));
  }

  /**
   * Word 10 has four dependents whose blocks run a b c d and b d a c, either side of the root. No
   * two of them can be joined with fewer than two gaps.
   */
  @Test
  void mg1RejectsAStronglyIllNestedTreeOfGapDegreeOne() {
    int[] tree = {0, 10, 10, 10, 10, 0, 2, 4, 1, 3, 5};
    assertThat(Gaps.gapDegree(tree)).isEqualTo(1);
    assertThat(Nesting.isWellNested(tree)).isFalse();
    assertThat(derives("mg1", tree)).isFalse();
    assertThat(derives("mg2", tree)).isTrue();
  }

  /**
   * Catalan numbers count the bracketings, and each link that 0 or the end is not in has 2 ways.
   */
  @Test
  void countsDerivations() {
    assertThat(count("collins", 3, true)).isEqualTo(2 * 4);
    assertThat(count("collins", 8, true)).isEqualTo(429 * 128);
    assertThat(count("nivre", 7, true)).isEqualTo(3876);
    assertThat(count("nivre", 7, false)).isEqualTo(7752);
    assertThat(count("mh3", 9, false)).isEqualTo(count("yamada-matsumoto", 9, false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wg1", "wg2", "mg2"})
  void aGoldTreeYieldsNoUnfinishedSubtrees(String name) {
    int[] chain = new int[201];
    Arrays.setAll(chain, word -> Math.max(0, word - 1));
    Outcome outcome = schema(name).run(ArcScores.of(chain), Semiring.RECOGNITION);
    assertThat(outcome.accepted()).isTrue();
    assertThat(outcome.items()).as("a hypothesis, a link and a combination each").isEqualTo(601);
  }

  private static double count(String name, int n, boolean singleRoot) {
    return schema(name).run(ArcScores.all(n, singleRoot), Semiring.COUNT).value();
  }

  @ParameterizedTest
  @MethodSource("all")
  void theDerivationsOfAllTreesAddUpToThoseOfTheSentence(String name) {
    double sum = 0;
    for (int[] tree : AllTrees.trees(4)) {
      sum += schema(name).run(ArcScores.of(tree), Semiring.COUNT).value();
    }
    assertThat(count(name, 4, true)).isPositive().isEqualTo(sum);
  }

  /**
   * With every arc permitted the work is a polynomial in n, so its degree can be read exactly: the
   * differences of that order are constant, and the next are zero. Trials that fail count too.
   */
  @ParameterizedTest
  @CsvSource({
    "collins, 5",
    "eisner, 3",
    "eisner-satta, 3",
    "yamada-matsumoto, 3",
    "wg1, 7",
    "mg1, 7",
    "wg2, 9",
    "mg2, 10",
    "mh3, 3",
    "mh4, 4",
    "mh5, 5",
    "head-split, 6",
    "head-split-1i, 5"
  })
  void workGrowsByTheExponentOfThePaper(String name, int exponent) {
    long[] work = new long[exponent + 2];
    for (int k = 0; k < work.length; k++) {
      Outcome outcome = schema(name).run(ArcScores.all(k + 1, false), Semiring.RECOGNITION);
      work[k] = outcome.trials() + outcome.steps();
    }
    for (int order = 1; order <= exponent; order++) {
      for (int k = 0; k < work.length - order; k++) {
        work[k] = work[k + 1] - work[k];
      }
    }
    assertThat(work[1]).isEqualTo(work[0]).isPositive();
    assertThat(schema(name).exponent()).isEqualTo(exponent);
  }
}
