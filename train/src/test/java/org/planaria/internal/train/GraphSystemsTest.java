package org.planaria.internal.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planaria.core.Arc;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.models.Parser;
import org.planaria.train.TrainOptions;
import org.planaria.train.Trainer;

/** Systems that allow several heads learn DEPS, and still write a sound tree. */
class GraphSystemsTest {
  private static List<Sentence> sample() throws IOException {
    return SentenceReader.readAll(Path.of("../samples/train.conllu"));
  }

  private static Parser train(TrainOptions options, List<Sentence> sentences) throws IOException {
    return new Trainer(options).train(sentences, List.of());
  }

  private static Sentence withoutDeps(Sentence sentence) {
    return sentence.withColumn(Column.DEPS, new String[sentence.size() + 1]);
  }

  @ParameterizedTest
  @CsvSource({
    "2-planar:none, 1, false",
    "2-planar:none, 4, true",
    "2-planar:directed-acyclic, 1, false",
    "dag-eager, 1, true",
    "dag-standard, 1, false"
  })
  void learnsSecondHeadsAndWritesSoundStructures(String system, int beam, boolean rightToLeft)
      throws IOException {
    List<Sentence> sample = sample();
    TrainOptions options =
        TrainOptions.defaults().withSystem(system).withBeam(beam).withRightToLeft(rightToLeft);
    Parser parser = train(options.withEpochs(12), sample);
    int gold = 0;
    int right = 0;
    int rightBeyondTree = 0;
    for (Sentence sentence : sample) {
      Sentence parsed = parser.parse(withoutDeps(sentence));
      assertSound(parsed);
      for (Arc arc : sentence.enhancedArcs()) {
        boolean found = parsed.enhancedArcs().contains(arc);
        gold++;
        right += found ? 1 : 0;
        rightBeyondTree += found && sentence.tree().head(arc.dependent()) != arc.head() ? 1 : 0;
      }
    }
    assertThat(right).isGreaterThan(gold * 8 / 10);
    assertThat(rightBeyondTree).isPositive();

    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Sentence.Builder salad = Sentence.builder();
      for (int length = 1 + random.nextInt(25); length > 0; length--) {
        Sentence from = sample.get(random.nextInt(sample.size()));
        int word = 1 + random.nextInt(from.size());
        salad.word(from.form(word), from.lemma(word), from.upos(word), from.xpos(word), "_");
      }
      assertSound(parser.parse(salad.build()));
    }
  }

  @Test
  void aTreebankWithoutDepsTeachesTheTree() throws IOException {
    List<Sentence> sample = sample().stream().map(GraphSystemsTest::withoutDeps).toList();
    Parser parser = train(TrainOptions.defaults().withSystem("1-planar:acyclic"), sample);
    Sentence parsed = parser.parse(sample.get(0));
    for (int word = 1; word <= parsed.size(); word++) {
      assertThat(parsed.get(Column.DEPS, word))
          .isEqualTo(parsed.tree().head(word) + ":" + parsed.tree().label(word));
    }
  }

  private static void assertSound(Sentence parsed) {
    assertThat(Arrays.stream(parsed.tree().heads()).filter(head -> head == 0)).hasSize(1);
    for (int word = 1; word <= parsed.size(); word++) {
      String label = parsed.tree().label(word);
      assertThat(label).doesNotContain("|").isNotEqualTo("ref");
      assertThat(label.equals("root")).isEqualTo(parsed.tree().head(word) == 0);
    }
    List<Arc> arcs = parsed.enhancedArcs();
    assertThat(arcs).doesNotHaveDuplicates();
    Set<Integer> reached = new HashSet<>(Set.of(0));
    for (int round = 0; round < parsed.size(); round++) {
      arcs.stream()
          .filter(a -> reached.contains(a.head()))
          .forEach(a -> reached.add(a.dependent()));
    }
    assertThat(reached).hasSize(parsed.size() + 1);
  }
}
