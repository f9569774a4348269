package org.planaria.internal.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.Shortcut;

/** The memory traffic of each stage of decoding, without the stage's other work. */
final class Floors {
  private static final int SHORTCUT_ROWS = 1 << 16;

  private final TransitionModel model;
  private final List<Sentence> sentences;
  private final int[] decisions;
  private final int[] transitionFeatures;
  private final int[] labelFeatures;
  private final int[] shortcutRows;
  private final int[] scratch = new int[SHORTCUT_ROWS];

  Floors(TransitionModel model, List<Sentence> sentences, Replay replay) {
    this.model = model;
    this.sentences = sentences;
    decisions = replay.all.decisions();
    IntStream.Builder ofTransitions = IntStream.builder();
    IntStream.Builder ofLabels = IntStream.builder();
    replay.features(
        features -> IntStream.of(features).forEach(ofTransitions),
        features -> IntStream.of(features).forEach(ofLabels));
    transitionFeatures = ofTransitions.build().toArray();
    labelFeatures = ofLabels.build().toArray();
    long loads =
        replay.all.transitions() * width(model.shortcuts().transitions())
            + replay.all.labels() * width(model.shortcuts().labels());
    shortcutRows = new Random(1).ints(loads, 0, SHORTCUT_ROWS).toArray();
  }

  private static long width(@Nullable Shortcut shortcut) {
    return shortcut == null ? 0 : shortcut.templates().length;
  }

  /** One load from each field. */
  int hashing() {
    int sum = 0;
    for (Sentence sentence : sentences) {
      byte[] bytes = RawSentence.bytes(sentence);
      int[] offsets = RawSentence.offsets(sentence);
      for (int at = 0; at < sentence.size() * RawSentence.STRIDE; at++) {
        sum += bytes[Math.min(offsets[at], bytes.length - 1)];
      }
    }
    return sum;
  }

  /** Clearing the configuration, and one store for each decision. */
  int transitions() {
    for (Sentence sentence : sentences) {
      Arrays.fill(scratch, 0, Math.min(scratch.length, sentence.size() * Configuration.STRIDE), 0);
    }
    for (int decision : decisions) {
      scratch[decision]++;
    }
    return scratch[0];
  }

  /** One load for each feature, from a table as large as a shortcut's. */
  int shortcuts() {
    int sum = 0;
    for (int row : shortcutRows) {
      sum += scratch[row];
    }
    return sum;
  }

  /** One store for each feature. */
  int features() {
    int count = transitionFeatures.length + labelFeatures.length;
    for (int i = 0; i < count; i++) {
      scratch[i & 63] = i;
    }
    return scratch[0];
  }

  /** One load from the weights for each feature. */
  int scoring() {
    return touch((ByteWeights) model.transitionWeights(), transitionFeatures)
        + touch((ByteWeights) model.labelWeights(), labelFeatures);
  }

  private static int touch(ByteWeights weights, int[] features) {
    int sum = 0;
    for (int feature : features) {
      sum += weights.level(weights.row(feature));
    }
    return sum;
  }
}
