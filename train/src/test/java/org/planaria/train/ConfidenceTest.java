package org.planaria.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.core.Tree;
import org.planaria.models.ParseOptions;
import org.planaria.models.Parser;

class ConfidenceTest {
  @Test
  void goesToMiscOnceAndKeepsWhatWasThere() throws IOException {
    Parser parser =
        Samples.train(Samples.FAST, Samples.TRAIN)
            .with(ParseOptions.defaults().withConfidence(true));
    Sentence sentence = Sentence.builder().word("Go").misc("SpaceAfter=No").word("!").build();
    Sentence twice = parser.parse(parser.parse(sentence));
    assertThat(twice.get(Column.MISC, 1)).matches("SpaceAfter=No\\|Confidence=[01]\\.\\d{1,3}");
    assertThat(twice.get(Column.MISC, 2)).matches("Confidence=[01]\\.\\d{1,3}");
    double[] arcs = parser.confidence(twice);
    assertThat(twice.comments()).hasSize(1);
    assertThat(Double.parseDouble(twice.comment("sent_confidence")))
        .isCloseTo((arcs[1] + arcs[2]) / 2, within(0.00051));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "PLANARIA_TREEBANKS", matches = ".+")
  void isCalibratedOnDataThatTrainingNeverSaw() throws IOException {
    Path treebanks = Path.of(System.getenv("PLANARIA_TREEBANKS"));
    Parser parser =
        Samples.train(
            Samples.FAST, SentenceReader.readAll(treebanks.resolve("en_ewt-train.conllu")));
    List<Sentence> dev = SentenceReader.readAll(treebanks.resolve("en_ewt-dev.conllu"));
    double[] surplus = new double[10];
    int[] words = new int[10];
    for (Sentence sentence : dev) {
      Sentence parsed = parser.parse(sentence);
      double[] confidence = parser.confidence(parsed);
      Tree gold = sentence.tree();
      Tree tree = parsed.tree();
      for (int word = 1; word <= gold.size(); word++) {
        boolean right =
            gold.head(word) == tree.head(word) && gold.label(word).equals(tree.label(word));
        int bin = Math.min(9, (int) (10 * confidence[word]));
        surplus[bin] += confidence[word] - (right ? 1 : 0);
        words[bin]++;
      }
    }
    double error = 0;
    int total = 0;
    for (int bin = 0; bin < 10; bin++) {
      error += Math.abs(surplus[bin]);
      total += words[bin];
    }
    assertThat(error / total).as("expected calibration error").isLessThan(0.03);
    assertThat(words[9])
        .as("a constant would be calibrated too")
        .isBetween(total / 2, total * 9 / 10);
  }
}
