package org.planaria.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.core.Tree;
import org.planaria.eval.Evaluation;
import org.planaria.eval.Metric;
import org.planaria.models.ParseOptions;
import org.planaria.models.Parser;
import org.planaria.models.ScoredParse;

class ArcFactoredTest {
  private static final TrainOptions MST = TrainOptions.defaults().withDecoder("mst").withEpochs(3);
  private static final ParseOptions DEFAULTS = ParseOptions.defaults();

  private static List<Sentence> train;
  private static List<Sentence> dev;
  private static Parser parser;

  @BeforeAll
  static void trainOnTheSample() throws IOException {
    train = SentenceReader.readAll(Path.of("../samples/train.conllu"));
    dev = SentenceReader.readAll(Path.of("../samples/dev.conllu"));
    parser = new Trainer(MST).train(train, dev.subList(0, 5));
  }

  private static List<Sentence> parse(Parser parser, List<Sentence> sentences) {
    return sentences.stream().map(parser::parse).toList();
  }

  private static Sentence ofLength(int words) {
    Sentence.Builder builder = Sentence.builder().source("in", 7).comment("sent_id = long");
    for (int word = 0; word < words; word++) {
      builder.word("w", "w", List.of("DET", "NOUN", "VERB", "ADP").get(word % 4), "_", "_");
    }
    return builder.build();
  }

  private static long roots(Tree tree) {
    return IntStream.rangeClosed(1, tree.size()).filter(word -> tree.head(word) == 0).count();
  }

  @Test
  void learnsToParseWithOneRoot() {
    List<Sentence> parsed = parse(parser, dev);
    assertThat(Evaluation.of(dev, parsed).las()).isGreaterThan(65);
    assertThat(parsed).allMatch(sentence -> roots(sentence.tree()) == 1);
  }

  @Test
  void trainingRepeatsAndASavedModelKeepsItsDecoder(@TempDir Path folder) throws IOException {
    TrainOptions options = MST.withDecoder("mh4").withPrune(2).withEpochs(1);
    for (String name : List.of("a", "b")) {
      new Trainer(options).train(train.subList(0, 50), List.of()).save(folder.resolve(name));
    }
    assertThat(folder.resolve("a")).hasSameBinaryContentAs(folder.resolve("b"));
    assertThatThrownBy(() -> Parser.load(folder.resolve("a")).parse(ofLength(251)))
        .hasMessageContaining("mh4 takes at most 250");
  }

  @Test
  void aLargerClassNeverHasAWorseOptimum() {
    List<Parser> growing =
        List.of("eisner", "head-split-1i", "head-split", "wg1", "mg1", "mst").stream()
            .map(name -> parser.with(DEFAULTS.withDecoder(name)))
            .toList();
    int gains = 0;
    for (Sentence sentence : dev.stream().filter(s -> s.size() <= 15).toList()) {
      List<Long> scores =
          growing.stream().map(p -> Math.round(100 * p.best(sentence, 1).get(0).score())).toList();
      assertThat(scores).isSorted();
      gains += scores.get(1) > scores.get(0) ? 1 : 0;
    }
    assertThat(gains).isPositive();
  }

  @Test
  void theBestParsesStartWithTheParseAndDiffer() {
    Sentence sentence = ofLength(8);
    List<ScoredParse> best = parser.best(sentence, 6);
    assertThat(best)
        .hasSize(6)
        .isSortedAccordingTo(Comparator.comparingLong(p -> -Math.round(100 * p.score())));
    assertThat(best.stream().map(p -> p.sentence().tree())).doesNotHaveDuplicates();
    assertThat(best.get(0).sentence()).isEqualTo(parser.parse(sentence));
  }

  @Test
  void givenHeadsSteerTheRestOfTheTree() {
    Sentence sentence = ofLength(4);
    String[] labels = {"", "root", "_", "_", "_"};
    Sentence partial = sentence.withTree(Tree.of(new int[] {0, 0, -1, -1, -1}, labels));
    Tree best =
        parser.best(sentence, 64).stream()
            .map(parse -> parse.sentence().tree())
            .filter(tree -> tree.head(1) == 0)
            .findFirst()
            .orElseThrow();
    assertThat(parser.with(DEFAULTS.withKeepHeads(true)).parse(partial).tree().heads())
        .isEqualTo(best.heads());
  }

  @Test
  void aLongSentenceIsRefusedByName() {
    assertThatThrownBy(() -> parser.with(DEFAULTS.withDecoder("wg1")).parse(ofLength(26)))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith("in:7: sentence long has 26 words, and wg1 takes at most 25; try");
    assertThatThrownBy(() -> parser.parse(ofLength(10_000)))
        .hasMessageContaining("mst takes at most 2000; the fallback 'split'");
  }

  @Test
  void aFallbackParsesWhatIsRefusedAndIsCounted() {
    List<Sentence> counted = new ArrayList<>();
    Parser wg1 =
        parser.with(
            DEFAULTS.withDecoder("wg1").withFallback("eisner").withFallbackListener(counted::add));
    wg1.parse(ofLength(5));
    assertThat(wg1.parse(ofLength(40)))
        .isEqualTo(parser.with(DEFAULTS.withDecoder("eisner")).parse(ofLength(40)));
    assertThat(counted).containsExactly(ofLength(40));
  }

  @Test
  void splittingTakesAnyLength() {
    Tree tree = parser.with(DEFAULTS.withFallback("split")).parse(ofLength(9_999)).tree();
    assertThat(tree.size()).isEqualTo(9_999);
    assertThat(roots(tree)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nivre", "attardi2", "wg0", "mh2", "mg9", "eisnr"})
  void onlyPolynomialDecodersHaveNames(String name) {
    assertThatThrownBy(() -> parser.with(DEFAULTS.withDecoder(name)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(name);
    assertThatThrownBy(() -> parser.with(DEFAULTS.withFallback(name)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aUsersTemplatesReplaceTheirSection(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("t"), "[arcs]\ndistance(h,d)\n");
    Parser blind = new Trainer(MST.withFeatures(file)).train(train, List.of());
    assertThat(Evaluation.of(dev, parse(blind, dev)).uas()).isLessThan(45);
    Files.writeString(file, "s0.upos\n");
    assertThatThrownBy(() -> new Trainer(MST.withFeatures(file)).train(train, List.of()))
        .hasMessageContaining("needs templates under [arcs] or [labels]");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "PLANARIA_TREEBANKS", matches = ".+")
  void prunedSchemataRecoverNonProjectiveArcsInGothic() throws IOException {
    Path folder = Path.of(System.getenv("PLANARIA_TREEBANKS"));
    List<Sentence> gold = SentenceReader.readAll(folder.resolve("got_proiel-dev.conllu"));
    Parser gothic =
        new Trainer(MST.withEpochs(6))
            .train(
                SentenceReader.readAll(folder.resolve("got_proiel-train.conllu")),
                gold.subList(0, 5));
    for (String name : List.of("wg1", "head-split-1i", "mh4")) {
      List<Sentence> parsed = parse(gothic.with(DEFAULTS.withDecoder(name).withPrune(3)), gold);
      assertThat(Evaluation.of(gold, parsed).score(Metric.LR_NP).f1()).as(name).isGreaterThan(20);
    }
  }
}
