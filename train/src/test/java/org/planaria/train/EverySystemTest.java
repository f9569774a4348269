package org.planaria.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.graph.Projectivity;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.models.ParseOptions;
import org.planaria.models.Parser;
import org.planaria.models.ScoredParse;

/** What must hold for every system under every way of training it. */
class EverySystemTest {
  static Stream<Named<TrainOptions>> designs() {
    List<Named<TrainOptions>> designs = new ArrayList<>();
    for (String system :
        List.of(
            "arc-eager",
            "arc-standard",
            "arc-standard-stack",
            "easy-first",
            "hybrid",
            "hybrid-swap",
            "1-planar",
            "2-planar",
            "3-planar",
            "planar:single-head",
            "swap",
            "attardi",
            "covington")) {
      TrainOptions options = Samples.FAST.withSystem(system);
      designs.add(Named.of(system, options));
      designs.add(
          Named.of(system + " liblinear", options.withLearner(TrainOptions.Algorithm.LIBLINEAR)));
      designs.add(Named.of(system + " beam", options.withBeam(3)));
    }
    TrainOptions eager = Samples.FAST.withSystem("arc-eager");
    designs.add(Named.of("static oracle", eager.withStaticOracle(true)));
    designs.add(
        Named.of(
            "pseudo-projective, right to left",
            eager.withPseudoProjective(true).withRightToLeft(true)));
    designs.add(
        Named.of(
            "accurate",
            TrainOptions.defaults().withPreset(TrainOptions.Preset.ACCURATE).withEpochs(5)));
    return designs.stream();
  }

  @ParameterizedTest
  @MethodSource("designs")
  void learnsItsDataAndAlwaysGivesATree(TrainOptions options) throws IOException {
    Parser parser = Samples.train(options, Samples.TRAIN);
    assertThat(Samples.las(parser, Samples.TRAIN)).isGreaterThan(85);

    boolean projective =
        options.system() != null
            && !options.pseudoProjective()
            && TransitionSystem.named(options.system()).isProjective();
    Parser keeping = parser.with(ParseOptions.defaults().withKeepHeads(true));
    Random random = new Random(1);
    for (int size = 1; size < 40; size++) {
      Sentence sentence = Samples.jumble(size, random);
      Tree tree = parser.parse(sentence).tree();
      assertWellFormed(tree);
      assertThat(Projectivity.isProjective(tree.heads()) || !projective).isTrue();

      Sentence gold = Samples.TRAIN.get(size);
      Sentence partial = Samples.thin(gold, 0.5, random);
      Tree kept = keeping.parse(partial).tree();
      assertWellFormed(kept);
      for (int word = 1; word <= gold.size(); word++) {
        if (partial.partialTree().head(word) >= 0) {
          assertThat(kept.head(word)).isEqualTo(gold.tree().head(word));
          assertThat(kept.label(word)).isEqualTo(gold.tree().label(word));
        }
      }
      assertThat(parser.parse(partial).tree()).isEqualTo(parser.parse(gold).tree());
    }

    Parser greedy = parser.with(ParseOptions.defaults().withBeam(1).withKeepHeads(true));
    Sentence some = Samples.thin(Samples.DEV.get(1), 0.4, random);
    assertThat(greedy.best(some, 1).get(0).sentence().tree()).isEqualTo(greedy.parse(some).tree());

    List<ScoredParse> list = parser.best(Samples.DEV.get(0), 4);
    assertThat(list.stream().map(parse -> parse.sentence().tree()))
        .hasSize(4)
        .doesNotHaveDuplicates()
        .allSatisfy(EverySystemTest::assertWellFormed);
    assertThat(list.stream().map(parse -> -parse.score())).isSorted();
  }

  private static void assertWellFormed(Tree tree) {
    assertThat(Samples.roots(tree)).isEqualTo(1);
    for (int word = 1; word <= tree.size(); word++) {
      assertThat(tree.label(word).equals("root")).isEqualTo(tree.head(word) == 0);
      assertThat(tree.label(word)).matches("[a-z:]+");
    }
  }
}
