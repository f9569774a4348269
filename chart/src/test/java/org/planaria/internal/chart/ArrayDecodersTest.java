package org.planaria.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.planaria.internal.graph.Dominance;
import org.planaria.internal.graph.Projectivity;

class ArrayDecodersTest {
  @Test
  void eisnerEqualsEnumeration() {
    Enumeration.assertExact(new Eisner(), Projectivity::isProjective, 6, 150);
  }

  @Test
  void chuLiuEdmondsEqualsEnumeration() {
    Enumeration.assertExact(new ChuLiuEdmonds(), tree -> true, 6, 150);
  }

  @Test
  void anEmptySentenceHasAnEmptyTree() {
    assertThat(new Eisner().decode(new float[1], 0, true)).hasSize(1);
    assertThat(new ChuLiuEdmonds().decode(new float[1], 0, true)).hasSize(1);
  }

  @Test
  void theSingleRootTreeIsTheBestOverEveryChoiceOfRoot() {
    int n = 40;
    Random random = new Random(2);
    for (TreeDecoder decoder : new TreeDecoder[] {new Eisner(), new ChuLiuEdmonds()}) {
      for (int trial = 0; trial < 10; trial++) {
        float[] scores = Enumeration.randomScores(random, n, 0);
        double best = Double.NEGATIVE_INFINITY;
        for (int root = 1; root <= n; root++) {
          float[] oneRoot = scores.clone();
          for (int d = 1; d <= n; d++) {
            oneRoot[d] = d == root ? scores[d] : Float.NEGATIVE_INFINITY;
          }
          best = Math.max(best, BestTrees.score(scores, decoder.decode(oneRoot, n, false)));
        }
        assertThat(BestTrees.score(scores, decoder.decode(scores, n, true))).isEqualTo(best);
      }
    }
  }

  @Test
  void cyclesNestedAsDeepAsTheSentenceIsLongNeedNoRecursion() {
    int n = 1500;
    float[] scores = new float[(n + 1) * (n + 1)];
    for (int d = 1; d < n; d++) {
      scores[d * (n + 1) + d + 1] = 2;
      scores[(d + 1) * (n + 1) + d] = 1;
    }
    int[] heads = new ChuLiuEdmonds().decode(scores, n, true);
    assertThat(new Dominance(heads).size(1)).isEqualTo(n);
    assertThat(BestTrees.score(scores, heads)).isEqualTo(2.0 * (n - 1));
  }
}
