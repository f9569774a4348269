package org.planaria.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ByteWeightsTest {
  private static final int BITS = 8;

  @Test
  void packedSumsEqualPlainOnes() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      int classes = 1 + random.nextInt(round % 2 == 0 ? 6 : 70);
      // Whole numbers up to 127 survive quantising, and a narrow range makes ties.
      FloatWeights plain = new FloatWeights(BITS, classes);
      int range = round % 3 == 0 ? 1 : 127;
      for (int i = 0; i < plain.table().length; i++) {
        plain.table()[i] = i == 0 ? 127 : random.nextInt(2 * range + 1) - range;
      }
      ByteWeights packed = ByteWeights.of(plain.table(), BITS);
      int[] features = random.ints(random.nextInt(257)).toArray();
      float[] expected = new float[Weights.padded(classes)];
      float[] actual = new float[expected.length];
      for (int feature : features) {
        for (int c = 0; c < classes; c++) {
          expected[c] += plain.table()[(feature >>> (Integer.SIZE - BITS)) + c];
        }
      }
      packed.score(features, features.length, classes, actual);
      assertThat(Arrays.copyOf(actual, classes)).isEqualTo(Arrays.copyOf(expected, classes));

      int mask = 1 + random.nextInt((1 << Math.min(classes, 30)) - 1);
      assertThat(packed.best(features, features.length, mask, actual))
          .isEqualTo(Weights.best(expected, mask));
      boolean[] allowed = new boolean[classes];
      random.ints(1 + random.nextInt(classes), 0, classes).forEach(c -> allowed[c] = true);
      Choices choices = new Choices(allowed);
      assertThat(packed.best(features, features.length, choices, actual))
          .isEqualTo(choices.best(expected));

      int except = choices.best(expected);
      assertThat(packed.score(features, features.length, except)).isEqualTo(expected[except]);
      allowed[except] = false;
      assertThat(packed.best(features, features.length, choices, except))
          .isEqualTo(new Choices(allowed).best(expected));
    }
  }

  @Test
  void theLargestSumsDoNotOverflow() {
    float[] table = new FloatWeights(BITS, 9).table();
    for (int i = 0; i < table.length; i++) {
      table[i] = i == 8 ? 2 : -2;
    }
    boolean[] allowed = new boolean[9];
    Arrays.fill(allowed, 0, 8, true);
    ByteWeights packed = ByteWeights.of(table, BITS);
    float[] scores = new float[16];
    packed.score(new int[256], 256, 9, scores);
    assertThat(scores[8]).isCloseTo(512, within(0.01f));
    assertThat(scores[7]).isCloseTo(-512, within(0.01f));
    allowed[8] = true;
    assertThat(packed.best(new int[256], 256, new Choices(allowed), scores)).isEqualTo(8);
  }
}
