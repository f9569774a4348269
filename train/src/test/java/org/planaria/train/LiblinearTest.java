package org.planaria.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.models.Parser;

class LiblinearTest {
  private static final TrainOptions SVM =
      Samples.FAST.withLearner(TrainOptions.Algorithm.LIBLINEAR).withShortcuts(false);

  @Test
  void exploresUnlessTheOracleIsStatic() throws IOException {
    Parser exploring = Samples.train(SVM, Samples.TRAIN);
    Parser following = Samples.train(SVM.withStaticOracle(true).withEpochs(2), Samples.TRAIN);
    assertThat(exploring.provenance())
        .containsEntry("system", "arc-eager, greedy, dynamic oracle")
        .containsEntry("rounds", "3");
    assertThat(following.provenance())
        .containsEntry("system", "arc-eager, greedy, static oracle")
        .containsEntry("rounds", "2");
    assertThat(Samples.las(exploring, Samples.TRAIN)).isGreaterThan(90);
  }

  /** Portuguese has several times as many features as the table of {@code fast} has slots. */
  @Test
  @EnabledIfEnvironmentVariable(named = "PLANARIA_TREEBANKS", matches = ".+")
  void moreDataDoesNotHurt() throws IOException {
    Path folder = Path.of(System.getenv("PLANARIA_TREEBANKS"));
    List<Sentence> all = SentenceReader.readAll(folder.resolve("pt_bosque-train.conllu"));
    List<Sentence> dev = SentenceReader.readAll(folder.resolve("pt_bosque-dev.conllu"));
    double ofQuarter = Samples.las(Samples.train(SVM, all.subList(0, all.size() / 4)), dev);
    assertThat(Samples.las(Samples.train(SVM, all), dev)).isGreaterThan(ofQuarter + 1);
  }
}
