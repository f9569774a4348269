package org.planaria.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.planaria.internal.graph.AllTrees;

/** Decoding by trying every tree: the plain twin of all the decoders. */
final class Enumeration {
  private Enumeration() {}

  static List<int[]> all(int n, boolean singleRoot) {
    return singleRoot ? AllTrees.trees(n) : AllTrees.forests(n);
  }

  /** Whole numbers, so that sums are exact. A narrow range makes ties common. */
  static float[] randomScores(Random random, int n, double forbiddenShare) {
    int range = random.nextBoolean() ? 3 : 1000;
    float[] scores = new float[(n + 1) * (n + 1)];
    for (int arc = 0; arc < scores.length; arc++) {
      scores[arc] =
          random.nextDouble() < forbiddenShare
              ? Float.NEGATIVE_INFINITY
              : random.nextInt(2 * range) - range;
    }
    return scores;
  }

  /** Checks that the decoder returns a best tree of the class, or says that there is none. */
  static void assertExact(TreeDecoder decoder, Predicate<int[]> inClass, int maxWords, int trials) {
    Random random = new Random(1);
    for (int words = maxWords; words >= 1; words--) {
      for (boolean singleRoot : new boolean[] {true, false}) {
        int n = words;
        List<int[]> trees = all(n, singleRoot).stream().filter(inClass).toList();
        for (int trial = 0; trial < trials; trial++) {
          float[] scores = randomScores(random, n, 0.3 * (trial % 3));
          double best =
              trees.stream().mapToDouble(tree -> BestTrees.score(scores, tree)).max().orElseThrow();
          if (best == Double.NEGATIVE_INFINITY) {
            assertThatThrownBy(() -> decoder.decode(scores, n, singleRoot))
                .isInstanceOf(NoTreeException.class);
            continue;
          }
          int[] heads = decoder.decode(scores, n, singleRoot);
          assertThat(BestTrees.score(scores, heads)).isEqualTo(best);
          assertThat(trees.stream().anyMatch(t -> Arrays.equals(t, 1, n + 1, heads, 1, n + 1)))
              .as("%s is in the class", Arrays.toString(heads))
              .isTrue();
        }
      }
    }
  }
}
