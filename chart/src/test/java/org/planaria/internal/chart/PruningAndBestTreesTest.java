package org.planaria.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PruningAndBestTreesTest {
  private static final int WORDS = 5;

  private static List<int[]> trees(String name) {
    return Enumeration.all(WORDS, true).stream().filter(TreeClasses.of(name)).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"eisner", "mst", "wg1", "head-split-1i", "mh4"})
  void decodingIsExactWithinTheBestHeadsAndTheBestProjectiveTree(String name) {
    Random random = new Random(7);
    List<int[]> trees = trees(name);
    for (int trial = 0; trial < 60; trial++) {
      int keep = 1 + trial % 3;
      float[] scores = new float[(WORDS + 1) * (WORDS + 1)];
      for (int arc = 0; arc < scores.length; arc++) {
        scores[arc] = random.nextInt(1000) * 64 + arc;
      }
      int[] projective = new Eisner().decode(scores, WORDS, true);
      double best =
          trees.stream()
              .filter(
                  tree ->
                      IntStream.rangeClosed(1, WORDS)
                          .allMatch(
                              d -> tree[d] == projective[d] || rank(scores, tree[d], d) < keep))
              .mapToDouble(tree -> BestTrees.score(scores, tree))
              .max()
              .orElseThrow();
      float[] pruned = new Pruner(keep).prune(scores, WORDS, true);
      int[] heads = Algorithm.named(name).newDecoder().decode(pruned, WORDS, true);
      assertThat(BestTrees.score(scores, heads)).isEqualTo(best);
    }
  }

  private static long rank(float[] scores, int head, int d) {
    return IntStream.rangeClosed(0, WORDS)
        .filter(h -> h != d && scores[h * (WORDS + 1) + d] > scores[head * (WORDS + 1) + d])
        .count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"eisner", "mst", "wg1"})
  void theBestTreesAreTheWholeClassInOrder(String name) {
    float[] scores = Enumeration.randomScores(new Random(8), WORDS, 0);
    List<int[]> best = BestTrees.of(Algorithm.named(name).newDecoder(), scores, WORDS, true, 1000);
    assertThat(best.stream().map(Arrays::toString)).doesNotHaveDuplicates();
    assertThat(best.stream().map(tree -> BestTrees.score(scores, tree)))
        .containsExactlyElementsOf(
            trees(name).stream()
                .map(tree -> BestTrees.score(scores, tree))
                .sorted(Comparator.reverseOrder())
                .toList());
  }
}
