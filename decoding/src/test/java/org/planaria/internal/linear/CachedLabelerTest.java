package org.planaria.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.planaria.core.Sentence;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.parsing.Untrained;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.Weights;

class CachedLabelerTest {
  private final Random random = new Random(5);
  private final WordTable words = new WordTable(Untrained.TEMPLATES);
  private ByteWeights current = Untrained.weights(random);
  private final Weights weights =
      (features, count, classes, scores) -> current.score(features, count, classes, scores);
  private final LinearLabeler plain =
      new LinearLabeler(Untrained.TEMPLATES, words, weights, Untrained.LABELS);
  private final CachedLabeler cached = new CachedLabeler(plain);

  /** Asks for each arc twice, so that both hits and evictions happen. */
  private void assertSameLabels(Sentence sentence) {
    words.load(sentence, false);
    Configuration configuration = new Configuration();
    configuration.reset(sentence.size());
    for (int head = 0; head <= sentence.size(); head++) {
      for (int i = 0; i < 2 * sentence.size(); i++) {
        int word = 1 + i % sentence.size();
        assertThat(cached.label(configuration, head, word))
            .isEqualTo(plain.label(configuration, head, word));
      }
    }
  }

  @Test
  void agreesWithThePlainLabelerFromSentenceToSentence() {
    for (int size = 1; size < 20; size++) {
      assertSameLabels(Untrained.sentence(size, random));
    }
  }

  @Test
  void followsNewWeightsOnceCleared() {
    Sentence sentence = Untrained.sentence(5, random);
    assertSameLabels(sentence);
    current = Untrained.weights(random);
    cached.clear();
    assertSameLabels(sentence);
  }
}
