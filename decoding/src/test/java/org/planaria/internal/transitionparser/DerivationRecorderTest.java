package org.planaria.internal.transitionparser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planaria.core.Sentence;
import org.planaria.internal.parsing.DecoderOptions;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.Untrained;
import org.planaria.internal.search.SearchSettings;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.weights.Noise;

class DerivationRecorderTest {
  private final Random random = new Random(5);

  /** A trace is found by a beam of one item, so it must agree with the greedy searches. */
  @ParameterizedTest
  @MethodSource("org.planaria.internal.transitions.TransitionSystem#builtInNames")
  void aTraceHasTheArcsOfTheGreedySearch(String system) {
    for (Labels labels : List.of(Untrained.labels(1), Untrained.labels(2))) {
      TransitionModel model = Untrained.transitions(system, 1, false, labels, random);
      TransitionDesign design = model.design();
      Scorer scorer = model.scoring().newScorer(design, labels, 1, Noise.NONE);
      SearchSettings greedy = design.searchSettings(1);
      for (int words : new int[] {1, 2, 5, 12, 30, 140}) {
        Sentence sentence = Untrained.sentence(words, random);
        scorer.load(sentence);
        Configuration last =
            greedy.newSearch(design.system(), labels.singleRoot()).run(words, scorer, scorer);
        assertThat(model.decoder(DecoderOptions.DEFAULTS).trace(sentence).arcs())
            .containsAll(DerivationRecorder.arcs(last, design, labels));
      }
    }
  }
}
