package org.planaria.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.models.Parser;
import org.planaria.train.TrainOptions.Algorithm;
import org.planaria.train.TrainOptions.Preset;

class TrainerTest {
  @TempDir Path folder;

  static Stream<TrainOptions> perceptrons() {
    Stream<TrainOptions> presets =
        Stream.of(Preset.values()).map(TrainOptions.defaults()::withPreset);
    return Stream.concat(presets, Stream.of(Samples.FAST.withSystem("2-planar").withBeam(2)))
        .map(options -> options.withEpochs(4));
  }

  static Stream<TrainOptions> allLearners() {
    return Stream.concat(perceptrons(), Stream.of(Samples.FAST.withLearner(Algorithm.LIBLINEAR)));
  }

  @ParameterizedTest
  @MethodSource("allLearners")
  void theSameDataAndSeedGiveTheSameBytes(TrainOptions options) throws IOException {
    Parser parser = Samples.train(options.withThreads(1), Samples.TRAIN);
    assertThat(Samples.bytes(Samples.train(options.withThreads(3), Samples.TRAIN)))
        .isEqualTo(Samples.bytes(parser));

    Path file = folder.resolve("model.plm");
    parser.save(file);
    Parser loaded = Parser.load(file);
    assertThat(Samples.DEV.parallelStream().map(sentence -> loaded.parse(sentence).tree()).toList())
        .isEqualTo(Samples.DEV.stream().map(sentence -> parser.parse(sentence).tree()).toList());
  }

  @ParameterizedTest
  @MethodSource("perceptrons")
  void aResumedRunEndsWithTheSameBytes(TrainOptions options) throws IOException {
    for (List<Sentence> dev : List.of(Samples.DEV, List.<Sentence>of())) {
      Path checkpoint = folder.resolve("checkpoint" + dev.size());
      Trainer trainer = new Trainer(options).withCheckpoint(checkpoint, Duration.ZERO, true);
      TrainListener stopper =
          new TrainListener() {
            @Override
            public void epoch(int epoch, int epochs, double devLas) {
              if (epoch == 3) {
                throw new CancellationException();
              }
            }
          };
      assertThatThrownBy(() -> trainer.withListener(stopper).train(Samples.TRAIN, dev))
          .isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> trainer.train(Samples.DEV, dev))
          .isInstanceOf(DataException.class)
          .hasMessageContaining("another 'training data'");

      Log log = new Log();
      byte[] resumed = Samples.bytes(trainer.withListener(log).train(Samples.TRAIN, dev));
      assertThat(log.scores).hasSize(2);
      assertThat(resumed).isEqualTo(Samples.bytes(new Trainer(options).train(Samples.TRAIN, dev)));
    }
  }

  private static final class Log implements TrainListener {
    final List<Double> scores = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    @Override
    public void epoch(int epoch, int epochs, double devLas) {
      scores.add(devLas);
    }

    @Override
    public void note(String message) {
      notes.add(message);
    }
  }

  @Test
  void keepsTheEpochWithTheBestDevScore() throws IOException {
    Log log = new Log();
    Parser parser = new Trainer(Samples.FAST).withListener(log).train(Samples.TRAIN, Samples.DEV);
    assertThat(Samples.las(parser, Samples.DEV)).isEqualTo(Collections.max(log.scores));
    assertThat(Double.parseDouble(parser.provenance().get("dev LAS")))
        .isCloseTo(Collections.max(log.scores), within(0.006));
  }

  private static Sentence sentence(int[] heads, String... labels) {
    Sentence.Builder builder = Sentence.builder();
    List<String> padded = new ArrayList<>(List.of("_"));
    for (String label : labels) {
      builder.word(label, label, label, label, "_");
      padded.add(label);
    }
    return builder.build().withTree(Tree.of(heads, padded.toArray(String[]::new)));
  }

  @Test
  void reportsWhatItLifts() throws IOException {
    List<Sentence> treebank =
        List.of(
            sentence(new int[] {0, 0, 4, 1, 1}, "a", "b", "c", "d"),
            sentence(new int[] {0, 0, 1}, "a", "c"));
    Log log = new Log();
    Trainer projective = new Trainer(Samples.FAST.withSystem("arc-eager")).withListener(log);
    assertThat(projective.train(treebank, List.of()).parse(treebank.get(0)).tree().head(2))
        .isEqualTo(1);
    assertThat(log.notes).containsExactly("lifted 1 arcs in 1 of 2 trees to fit arc-eager");
  }

  @ParameterizedTest
  @ValueSource(strings = {"arc-eager", "hybrid", "swap", "easy-first", "2-planar"})
  void allowsSeveralRootsIfTheDataHasThem(String system) throws IOException {
    Sentence forest = sentence(new int[] {0, 2, 0, 0, 3, 0}, "a", "TOP", "other", "b", "stop");
    for (int beam : new int[] {1, 4}) {
      Parser parser =
          Samples.train(
              Samples.FAST.withSystem(system).withBeam(beam), Collections.nCopies(5, forest));
      assertThat(parser.parse(forest).tree()).isEqualTo(forest.tree());
    }
  }

  @Test
  void learnsTenThousandLabels() throws IOException {
    List<Sentence> treebank = new ArrayList<>();
    for (int i = 0; i < 10_000; i++) {
      treebank.add(sentence(new int[] {0, 0, 1}, "root", "label" + i));
    }

    Parser parser = Samples.train(Samples.FAST.withEpochs(4), treebank);
    assertThat(Samples.las(parser, treebank.subList(9_900, 10_000))).isGreaterThan(80);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hybrid-swap", "easy-first", "2-planar"})
  void parsesTenThousandWords(String system) throws IOException {
    Parser parser =
        Samples.train(
            Samples.FAST.withSystem(system).withBeam(system.equals("easy-first") ? 1 : 2),
            Samples.TRAIN);
    assertThat(Samples.roots(parser.parse(Samples.jumble(10_000, new Random(1))).tree()))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void learnsFromPartlyAnnotatedSentences(Algorithm learner) throws IOException {
    Random random = new Random(1);
    List<Sentence> few = Samples.TRAIN.subList(0, 5);
    List<Sentence> treebank = new ArrayList<>(few);
    Samples.TRAIN.stream()
        .skip(5)
        .forEach(sentence -> treebank.add(Samples.thin(sentence, 0.6, random)));
    TrainOptions options = Samples.FAST.withLearner(learner);
    assertThat(Samples.las(Samples.train(options, treebank), Samples.TRAIN))
        .isGreaterThan(Samples.las(Samples.train(options, few), Samples.TRAIN) + 10);
  }

  @Test
  void aBlankLabelIsMissingInConlluAndRealInConllx() throws IOException {
    Sentence labelled = sentence(new int[] {0, 0, 1}, "root", "dep");
    Sentence blank = sentence(new int[] {0, 0, 1}, "root", "_");
    Parser conllx = Samples.train(Samples.FAST, List.of(labelled, blank));
    assertThat(conllx.parse(blank).tree().label(2)).isEqualTo("_");
    Parser conllu =
        Samples.train(Samples.FAST, List.of(labelled, blank.withComment("sent_id = 2")));
    assertThat(conllu.parse(blank).tree().label(2)).isEqualTo("dep");
  }

  @Test
  void refusesDataWithoutTrees() {
    List<Sentence> bare = List.of(Samples.jumble(5, new Random(1)));
    assertThatThrownBy(() -> Samples.train(Samples.FAST, bare))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("no usable trees");
  }

  @Test
  void continuesFromAModelAndLearnsNewLabels() throws IOException {
    Parser first = Samples.train(Samples.FAST, Samples.TRAIN);
    Sentence novel = sentence(new int[] {0, 0, 1}, "root", "novel");
    Parser second = Samples.train(Samples.FAST.withStart(first), List.of(novel));
    assertThat(second.parse(novel).tree()).isEqualTo(novel.tree());
    assertThat(Samples.las(second, Samples.TRAIN))
        .isGreaterThan(Samples.las(first, Samples.TRAIN) - 5);
    assertThatThrownBy(() -> new Trainer(Samples.FAST.withStart(first).withSystem("swap")))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
