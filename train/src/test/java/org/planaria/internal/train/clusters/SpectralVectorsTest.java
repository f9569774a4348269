package org.planaria.internal.train.clusters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planaria.internal.neural.Matrix;

class SpectralVectorsTest {
  private static final int KINDS = 120;
  private static final int WORDS = 2 * KINDS;

  /** Words 2k and 2k + 1 are of one kind, and each kind has three that may follow it. */
  @Test
  void theNearestVectorIsThatOfAWordWithTheSameUses() {
    Random random = new Random(1);
    int[][] next = new int[KINDS][];
    Arrays.setAll(next, kind -> random.ints(3, 0, KINDS).toArray());
    int[] text = new int[60_000];
    for (int i = 0, kind = 0; i < text.length; i++) {
      kind = i % 5 == 0 ? random.nextInt(KINDS) : next[kind][random.nextInt(3)];
      text[i] = 2 * kind + random.nextInt(2);
    }
    Matrix vectors = new SpectralVectors(text, new int[WORDS], WORDS).learn();
    for (int word = 0; word < WORDS; word++) {
      int self = word;
      assertThat(
              IntStream.range(0, WORDS)
                  .filter(other -> other != self)
                  .boxed()
                  .max(Comparator.comparingDouble(other -> dot(vectors, self, other))))
          .contains(word ^ 1);
    }
  }

  private static double dot(Matrix vectors, int a, int b) {
    return IntStream.range(0, vectors.columns)
        .mapToDouble(
            i -> vectors.values[a * vectors.columns + i] * vectors.values[b * vectors.columns + i])
        .sum();
  }
}
