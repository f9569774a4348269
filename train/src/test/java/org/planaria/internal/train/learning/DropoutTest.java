package org.planaria.internal.train.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DropoutTest {
  @Test
  void hidesWhatOneStepOfTheGeneratorForEachFeatureWould() {
    Dropout dropout = new Dropout(40, 0.25f);
    dropout.seed(new SplittableRandom(1));
    long bits = new SplittableRandom(1).nextLong();
    for (int length = 0; length <= 40; length++) {
      int[] features = new SplittableRandom(length).ints(length).toArray();
      List<Integer> expected = new ArrayList<>();
      for (int feature : features) {
        bits = bits * 6364136223846793005L + 1442695040888963407L;
        if (bits >>> 56 >= 64) {
          expected.add(feature);
        }
      }
      int count = dropout.draw(features);
      assertThat(Arrays.stream(dropout.kept(), 0, count).boxed().toList()).isEqualTo(expected);
    }
  }
}
