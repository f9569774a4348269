package org.planaria.internal.train.svm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.planaria.internal.weights.FloatWeights;

class SvmTest {
  private static final int BITS = 10;
  private static final int[] CUES = new Random(1).ints(2).toArray();

  /** The first feature tells the class. The others never come again, but fill the table. */
  private static int[] features(int cue, Random random) {
    int[] features = random.ints(8).toArray();
    features[0] = CUES[cue];
    return features;
  }

  private static double accuracyAfter(int examples) {
    Random random = new Random(2);
    Svm svm = new Svm(new FloatWeights(BITS, 2), 0.2, Svm.MOST_ENTRIES);
    for (int i = 0; i < examples; i++) {
      int cue = random.nextInt(CUES.length);
      // Wrong labels tempt a learner to remember examples by their other features.
      int label = random.nextInt(7) == 0 ? 1 - cue : cue;
      svm.prefer(features(cue, random), 8, label, 1 - label);
    }
    svm.solve(1, 1);
    int right = 0;
    for (int i = 0; i < 1000; i++) {
      int cue = random.nextInt(CUES.length);
      int[] features = features(cue, random);
      float lead =
          svm.current().score(features, 8, cue) - svm.current().score(features, 8, 1 - cue);
      right += lead > 0 ? 1 : 0;
    }
    return right / 1000.0;
  }

  @Test
  void moreDataDoesNotHurtEvenWhenFeaturesOutnumberSlots() {
    assertThat(accuracyAfter(20_000)).isGreaterThan(accuracyAfter(100) - 0.02).isGreaterThan(0.97);
  }

  @Test
  void aStreamThatOutgrowsTheRoomIsStillLearnt() {
    Random random = new Random(2);
    Svm svm = new Svm(new FloatWeights(BITS, 2), 0.2, 2_000);
    // The second cue first comes long after the room is full.
    for (int i = 0; i < 2_000; i++) {
      int cue = i < 1_000 ? 0 : i % 2;
      svm.prefer(features(cue, random), 8, cue, 1 - cue);
      svm.makeRoom(1, new SplittableRandom(i));
    }
    for (int cue = 0; cue < CUES.length; cue++) {
      int[] alone = {CUES[cue]};
      assertThat(svm.current().score(alone, 1, cue) - svm.current().score(alone, 1, 1 - cue))
          .isGreaterThan(0.3f);
    }
  }
}
