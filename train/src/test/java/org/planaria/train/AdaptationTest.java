package org.planaria.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.models.Tracer;
import org.planaria.models.Annotator;
import org.planaria.models.Parser;

class AdaptationTest {
  private static final TrainOptions CONTINUING = TrainOptions.defaults().withThreads(1);
  private static final List<Sentence> DOMAIN = domain("x", Samples.TRAIN.subList(0, 40));

  /** Sentences with words of their own, whose treebank has another label for punctuation. */
  private static List<Sentence> domain(String ending, List<Sentence> sentences) {
    List<Sentence> changed = new ArrayList<>();
    for (Sentence sentence : sentences) {
      Sentence.Builder words = Sentence.builder();
      int[] heads = new int[sentence.size() + 1];
      String[] labels = new String[heads.length];
      for (int i = 1; i < heads.length; i++) {
        words.word(sentence.form(i) + ending, sentence.lemma(i), sentence.upos(i), "_", "_");
        heads[i] = sentence.tree().head(i);
        labels[i] = sentence.tree().label(i).replace("punct", "stop");
      }
      changed.add(words.build().withTree(Tree.of(heads, labels)));
    }
    return changed;
  }

  private static boolean keepsGeneral(Parser parser) {
    return Annotator.of(parser).model().general() != null;
  }

  static Stream<TrainOptions> learners() {
    return Stream.of(
        Samples.FAST,
        Samples.FAST.withTagger(true),
        Samples.FAST.withLearner(TrainOptions.Algorithm.NEURAL).withSize(TrainOptions.Size.SMALL));
  }

  @ParameterizedTest
  @MethodSource("learners")
  void aNewDomainIsLearntAndTheOldOneKept(TrainOptions options) throws IOException {
    Parser general = Samples.train(options, Samples.TRAIN);
    byte[] file = Samples.bytes(Samples.train(CONTINUING.withStart(general), DOMAIN));
    Parser adapted = Parser.load(new ByteArrayInputStream(file), "adapted");

    assertThat(Samples.las(adapted, DOMAIN)).isGreaterThan(Samples.las(general, DOMAIN) + 6);
    assertThat(adapted.parseAll(Samples.DEV)).isEqualTo(general.parseAll(Samples.DEV));
    Sentence old = general.parse(Samples.DEV.get(0));
    assertThat(adapted.best(old, 3)).isEqualTo(general.best(old, 3));
    assertThat(adapted.confidence(old)).isEqualTo(general.confidence(old));
    assertThat(new Tracer(Annotator.of(adapted)).trace(old).get(0).actions())
        .isEqualTo(new Tracer(Annotator.of(general)).trace(old).get(0).actions());

    // There are words enough for several runs of each domain.
    List<Sentence> mixed = new ArrayList<>();
    for (int copy = 0; copy < 20; copy++) {
      mixed.addAll(DOMAIN);
      mixed.addAll(Samples.TRAIN);
    }
    Collections.shuffle(mixed, new Random(1));
    assertThat(adapted.parseAll(mixed)).isEqualTo(mixed.stream().map(adapted::parse).toList());
  }

  @Test
  void forgettingLeavesOneModelForAllText() throws IOException {
    Parser general = Samples.train(Samples.FAST, Samples.TRAIN);
    Parser adapted = Samples.train(CONTINUING.withStart(general).withForgetting(true), DOMAIN);
    assertThat(Samples.las(adapted, Samples.DEV)).isLessThan(Samples.las(general, Samples.DEV) - 5);
    assertThatThrownBy(() -> new Trainer(CONTINUING.withForgetting(true)))
        .hasMessageContaining("forgetting needs an earlier model");
  }

  @Test
  void moreOfTheSameDomainOrALargerTreebankReplacesTheModel() throws IOException {
    TrainOptions continuing = CONTINUING.withStart(Samples.train(Samples.FAST, Samples.TRAIN));
    assertThat(keepsGeneral(Samples.train(continuing, Samples.DEV))).isFalse();
    assertThat(keepsGeneral(Samples.train(continuing, domain("x", Samples.TRAIN)))).isFalse();
    assertThat(keepsGeneral(Samples.train(continuing, DOMAIN.subList(0, 1)))).isFalse();
  }

  @Test
  void adaptingAgainKeepsTheFirstModelAndServesBothDomains() throws IOException {
    Parser general = Samples.train(Samples.FAST, Samples.TRAIN);
    Parser once = Samples.train(CONTINUING.withStart(general), DOMAIN);
    List<Sentence> second = domain("y", Samples.TRAIN.subList(20, 60));
    Parser twice = Samples.train(CONTINUING.withStart(once), second);
    assertThat(twice.parseAll(Samples.DEV)).isEqualTo(general.parseAll(Samples.DEV));
    assertThat(Samples.las(twice, DOMAIN)).isGreaterThan(Samples.las(general, DOMAIN) + 6);
    assertThat(Samples.las(twice, second)).isGreaterThan(Samples.las(general, second) + 6);
  }
}
