package org.planaria.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.models.ClusterSection;
import org.planaria.models.Annotator;
import org.planaria.models.Parser;

class ClustersTest {
  private static final List<Sentence> FEW = Samples.TRAIN.subList(0, 20);

  @TempDir Path folder;
  private TrainOptions withText;

  @BeforeEach
  void writeText() throws IOException {
    Path text =
        Files.writeString(
            folder.resolve("raw.txt"), "We saw (Zork), and the gnu.\n".repeat(3) + "Once.");
    withText = Samples.FAST.withEpochs(2).withRawText(List.of(text));
  }

  private static WordClusters clusters(Parser parser) {
    return Annotator.of(parser).model().clusters();
  }

  @Test
  void textIsCutIntoWordsAndGivesOneModelOnAnyThreads() throws IOException {
    Parser parser = Samples.train(withText.withTagger(true).withThreads(1), FEW);
    assertThat(Samples.bytes(Samples.train(withText.withTagger(true).withThreads(3), FEW)))
        .isEqualTo(Samples.bytes(parser));
    assertThat(parser.provenance())
        .containsEntry("word clusters", "10 words, from 32 words of raw text");
    assertThat(WordClusters.capitals(clusters(parser).find(Spelling.of("zork")))).isEqualTo(4);
    assertThat(WordClusters.capitals(clusters(parser).find(Spelling.of("gnu")))).isEqualTo(1);
    assertThat(WordClusters.fine(clusters(parser).find(Spelling.of("once")))).isZero();
  }

  /** Two words, of which the one from cluster 1 is the head. Nothing else tells them apart. */
  private static Sentence pair(int number, boolean tagged) {
    boolean headFirst = Integer.bitCount(number) % 2 == 0;
    Sentence.Builder builder = Sentence.builder();
    for (int word = 0; word < 2; word++) {
      String upos = !tagged ? "X" : (word == 0) == headFirst ? "VERB" : "NOUN";
      builder.word(Character.toString(0x4e00 + 2 * number + word), "_", upos, "_", "_");
    }
    return builder
        .build()
        .withTree(
            headFirst
                ? Tree.of(new int[] {Tree.NO_HEAD, 0, 1}, new String[] {"_", "root", "dep"})
                : Tree.of(new int[] {Tree.NO_HEAD, 2, 0}, new String[] {"_", "dep", "root"}));
  }

  @Test
  void parsersAndTaggersKnowUnseenWordsByTheirCluster() throws IOException {
    StringBuilder brown = new StringBuilder();
    List<Sentence> plain = new ArrayList<>();
    List<Sentence> tagged = new ArrayList<>();
    for (int number = 0; number < 240; number++) {
      plain.add(pair(number, false));
      tagged.add(pair(number, true));
      for (int word = 1; word <= 2; word++) {
        brown.append(tagged.get(number).upos(word).equals("VERB") ? "1 " : "0 ");
        brown.append(tagged.get(number).form(word)).append('\n');
      }
    }
    TrainOptions options =
        Samples.FAST.withClusters(Files.writeString(folder.resolve("paths"), brown));
    List<Sentence> unseen = plain.subList(200, 240);
    assertThat(Samples.las(Samples.train(Samples.FAST, plain.subList(0, 200)), unseen))
        .isLessThan(0.8 * Samples.las(Samples.train(options, plain.subList(0, 200)), unseen));
    Parser exact = Samples.train(options.withDecoder("mst"), plain.subList(0, 200));
    for (Sentence sentence : unseen) {
      assertThat(exact.parse(sentence).tree().heads()).isEqualTo(sentence.tree().heads());
    }
    Annotator tagger =
        new Trainer(options).trainTagger(tagged.subList(0, 200), tagged.subList(200, 240));
    assertThat(tagger.provenance()).containsEntry("dev UPOS", "100.00");
  }

  @Test
  void resumingAndContinuingKeepTheClusters() throws IOException {
    Path checkpoint = folder.resolve("checkpoint");
    Trainer trainer = new Trainer(withText).withCheckpoint(checkpoint, Duration.ZERO, true);
    Parser unbroken = trainer.train(FEW, Samples.DEV);
    assertThat(checkpoint).exists();
    assertThat(Samples.bytes(trainer.train(FEW, Samples.DEV))).isEqualTo(Samples.bytes(unbroken));

    Files.writeString(withText.rawText().get(0), "Other words here.\n".repeat(3));
    assertThatThrownBy(() -> trainer.train(FEW, Samples.DEV))
        .hasMessageContaining("another 'word clusters'");
    Parser continued = Samples.train(withText.withStart(unbroken), FEW);
    assertThat(clusters(continued).keys()).isEqualTo(clusters(unbroken).keys());
    Parser without = Samples.train(Samples.FAST.withEpochs(1), FEW);
    assertThat(clusters(Samples.train(withText.withStart(without), FEW)).exist()).isFalse();
  }

  @Test
  void templatesThatReadClustersNeedThem() throws IOException {
    Path features = Files.writeString(folder.resolve("own"), "s0.cluster(fine) b0.cluster(coarse)");
    assertThatThrownBy(() -> new Trainer(Samples.FAST.withFeatures(features)))
        .hasMessageContaining("need raw text");
  }

  @Test
  void aDamagedSectionIsRefused() throws IOException {
    ModelFile file = Annotator.of(Samples.train(withText, FEW)).model().file();
    byte[] sound = ClusterSection.bytes(Annotator.of(file).model().clusters());
    List<ModelFile> damaged = new ArrayList<>();
    for (int length = 0; length <= sound.length + 1; length++) {
      if (length != sound.length) {
        damaged.add(file.withSection(ClusterSection.NAME, Arrays.copyOf(sound, length)));
      }
    }
    for (WordClusters wrong :
        List.of(
            new WordClusters(new int[] {2, 1}, new byte[4]),
            new WordClusters(new int[] {1, 2}, new byte[3]))) {
      damaged.add(file.withSection(ClusterSection.NAME, ClusterSection.bytes(wrong)));
    }
    damaged.add(new ModelFile(file.provenance(), Map.of()).withSectionOf(file, "parser"));
    for (ModelFile each : damaged) {
      assertThatThrownBy(() -> Annotator.of(each))
          .isInstanceOf(DataException.class)
          .hasMessageContaining("is damaged");
    }
  }
}
