package org.planaria.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TreeClassesTest {
  private static final int LONGEST = 10_000;

  /** Four subtrees in the order A B C D, the root, B D A C: no two can be joined with one gap. */
  private static final int[] STRONGLY_ILL_NESTED = {0, 10, 10, 10, 10, 0, 2, 4, 1, 3, 5};

  @Test
  void enumerationHasTheKnownCounts() {
    int[] projectiveTrees = {1, 2, 7, 30, 143, 728};
    int[] projectiveForests = {1, 3, 12, 55, 273, 1428};
    for (int n = 1; n <= 6; n++) {
      List<int[]> trees = AllTrees.trees(n);
      List<int[]> forests = AllTrees.forests(n);
      assertThat(trees.size()).isEqualTo((int) Math.pow(n, n - 1));
      assertThat(forests.size()).isEqualTo((int) Math.pow(n + 1, n - 1));
      assertThat(forests.stream().map(Arrays::toString).distinct().count())
          .isEqualTo(forests.size());
      assertThat(trees.stream().filter(Projectivity::isProjective).count())
          .isEqualTo(projectiveTrees[n - 1]);
      assertThat(forests.stream().filter(Projectivity::isProjective).count())
          .isEqualTo(projectiveForests[n - 1]);
    }
  }

  @Test
  void everyClassMatchesItsDefinitionUpToSevenWords() {
    for (int n = 1; n <= 7; n++) {
      AllTrees.forEachForest(n, TreeClassesTest::compare);
    }
  }

  @Test
  void everyClassMatchesItsDefinitionOnLargerRandomTrees() {
    Random random = new Random(1);
    for (int i = 0; i < 1500; i++) {
      compare(randomTree(8 + random.nextInt(4), random));
    }
  }

  @Test
  void binarisationMatchesItsDefinitionWhereSiblingsInterleaveFreely() {
    Random random = new Random(2);
    Set<Nesting> seen = EnumSet.noneOf(Nesting.class);
    for (int i = 0; i < 3000; i++) {
      int[] heads = interleavedSiblings(4 + random.nextInt(3), 2 + random.nextInt(2), random);
      Definitions plain = new Definitions(heads);
      for (int k = 1; k <= 3; k++) {
        agree(
            heads,
            "binarisation",
            Nesting.hasBinarisation(heads, k),
            verdict(plain.hasBinarisation(k)));
      }
      seen.add(Nesting.of(heads));
    }
    assertThat(seen).contains(Nesting.MILDLY_ILL_NESTED, Nesting.STRONGLY_ILL_NESTED);
  }

  @Test
  void aStronglyIllNestedTreeIsMildForAHigherGapDegree() {
    assertThat(Gaps.gapDegree(STRONGLY_ILL_NESTED)).isEqualTo(1);
    assertThat(Nesting.of(STRONGLY_ILL_NESTED)).isEqualTo(Nesting.STRONGLY_ILL_NESTED);
    assertThat(Nesting.hasBinarisation(STRONGLY_ILL_NESTED, 2)).isEqualTo(Verdict.YES);
  }

  @Test
  void searchesSayWhenTheyReachTheirBound() {
    Crossings fourMutual = Crossings.of(new int[] {1, 2, 3, 4}, new int[] {5, 6, 7, 8});
    assertThat(new Planes(fourMutual, 3, 2).verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(Planes.colour(fourMutual, 3).verdict()).isEqualTo(Verdict.NO);
    assertThat(Planes.colour(fourMutual, 4).verdict()).isEqualTo(Verdict.YES);
    assertThat(new Binarisation(STRONGLY_ILL_NESTED, 1, 2).search()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void copesWithTheLongestSentences() {
    int[] chain = new int[LONGEST + 1];
    int[] twoChains = new int[LONGEST + 1];
    for (int word = 1; word <= LONGEST; word++) {
      chain[word] = word - 1;
      twoChains[word] = word <= 2 ? word - 1 : Math.max(1, word - 2);
    }
    assertThat(Projectivity.isProjective(chain)).isTrue();
    assertThat(Gaps.isZeroInherit(chain)).isTrue();
    assertThat(Gaps.gapDegree(twoChains)).isEqualTo(LONGEST / 2 - 1);
    assertThat(Planes.colour(Crossings.of(twoChains), 2).verdict()).isEqualTo(Verdict.YES);
    assertThat(Nesting.of(twoChains)).isEqualTo(Nesting.MILDLY_ILL_NESTED);

    int[] tangle = randomTree(LONGEST, new Random(3));
    assertThat(Planes.colour(Crossings.of(tangle), 4).verdict()).isEqualTo(Verdict.NO);
    assertThat(Nesting.of(tangle)).isNotEqualTo(Nesting.WELL_NESTED);
  }

  @Test
  void refusesACycle() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Dominance(new int[] {0, 2, 1, 0}));
  }

  private static void compare(int[] heads) {
    Definitions plain = new Definitions(heads);
    boolean[] nonProjective = Projectivity.nonProjectiveArcs(heads);
    Crossings crossings = Crossings.of(heads);
    for (int arc = 1; arc < heads.length; arc++) {
      agree(heads, "non-projective arc", nonProjective[arc], plain.isNonProjective(arc));
      for (int other = 1; other < heads.length; other++) {
        agree(heads, "crossing", crossings.next(arc, other) == other, plain.cross(arc, other));
      }
    }

    for (int k = 1; k <= 4; k++) {
      Planes planes = Planes.colour(crossings, k);
      agree(heads, "k-planar", planes.verdict(), verdict(plain.isKPlanar(k)));
      for (int arc = 1; arc < heads.length && planes.verdict() == Verdict.YES; arc++) {
        agree(heads, "plane in range", planes.plane(arc) >= 0 && planes.plane(arc) < k, true);
        for (int other = 1; other < arc; other++) {
          boolean clash = planes.plane(arc) == planes.plane(other) && plain.cross(arc, other);
          agree(heads, "crossing within a plane", clash, false);
        }
      }
    }
    int gapDegree = plain.gapDegree();
    agree(heads, "gap degree", Gaps.gapDegree(heads), gapDegree);
    Nesting illNested =
        plain.hasBinarisation(gapDegree) ? Nesting.MILDLY_ILL_NESTED : Nesting.STRONGLY_ILL_NESTED;
    agree(
        heads,
        "nesting",
        Nesting.of(heads),
        plain.isWellNested() ? Nesting.WELL_NESTED : illNested);
    agree(
        heads,
        "binarisation",
        Nesting.hasBinarisation(heads, 1),
        verdict(plain.hasBinarisation(1)));
    agree(heads, "head-split", Gaps.isHeadSplit(heads), plain.isHeadSplit());
    agree(heads, "1-inherit", Gaps.isOneInherit(heads), plain.inheritsAtMost(1));
    agree(heads, "0-inherit", Gaps.isZeroInherit(heads), plain.inheritsAtMost(0));
  }

  /** Builds an assertion only on a mismatch, because there are millions of comparisons. */
  private static void agree(int[] heads, String what, Object actual, Object expected) {
    if (!actual.equals(expected)) {
      assertThat(actual).as("%s of %s", what, Arrays.toString(heads)).isEqualTo(expected);
    }
  }

  private static Verdict verdict(boolean holds) {
    return holds ? Verdict.YES : Verdict.NO;
  }

  private static int[] randomTree(int words, Random random) {
    List<Integer> order = shuffledWords(words, random);
    int[] heads = new int[words + 1];
    for (int i = 1; i < words; i++) {
      heads[order.get(i)] = order.get(random.nextInt(i));
    }
    return heads;
  }

  /** A root, its one dependent, and below that some flat subtrees of equal size. */
  private static int[] interleavedSiblings(int siblings, int size, Random random) {
    List<Integer> order = shuffledWords(2 + siblings * size, random);
    int[] heads = new int[order.size() + 1];
    heads[order.get(1)] = order.get(0);
    for (int i = 2; i < order.size(); i++) {
      int offset = (i - 2) % size;
      heads[order.get(i)] = order.get(offset == 0 ? 1 : i - offset);
    }
    return heads;
  }

  private static List<Integer> shuffledWords(int words, Random random) {
    List<Integer> order = new ArrayList<>();
    for (int word = 1; word <= words; word++) {
      order.add(word);
    }
    Collections.shuffle(order, random);
    return order;
  }
}
