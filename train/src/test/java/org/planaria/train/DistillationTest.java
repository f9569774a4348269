package org.planaria.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.models.Annotator;
import org.planaria.models.ParseOptions;
import org.planaria.models.Parser;

class DistillationTest {
  private static final List<Sentence> FEW = Samples.few();

  @TempDir static Path shared;
  private static TrainOptions alone;
  private static TrainOptions taught;
  private static Parser student;

  @TempDir Path folder;

  @BeforeAll
  static void train() throws IOException {
    Parser teacher = Samples.train(Samples.FAST.withTagger(true), Samples.TRAIN);
    alone =
        Samples.FAST
            .withTagger(true)
            .withRawText(List.of(Samples.writeText(shared, Samples.TRAIN)));
    taught = alone.withTeacher(Annotator.of(teacher));
    student = Samples.train(taught.withThreads(3), FEW);
  }

  private static double lasWithOwnTags(Parser parser) {
    return Samples.las(
        Annotator.of(parser).with(ParseOptions.defaults().withRetag(true)).parser(), Samples.TRAIN);
  }

  @Test
  void theStudentLearnsWhatOnlyTheTeacherKnew() throws IOException {
    assertThat(lasWithOwnTags(student))
        .isGreaterThan(lasWithOwnTags(Samples.train(alone, FEW)) + 5);
  }

  @Test
  void theModelSaysHowMuchModelLabelledTextItHad() throws IOException {
    assertThat(student.provenance().get("model-labelled text"))
        .matches("\\d\\d sentences, 4\\d\\d words");
    assertThat(
            Samples.train(taught.withTeacherWords(100), FEW)
                .provenance()
                .get("model-labelled text"))
        .matches("\\d+ sentences, (100|[89]\\d) words");
    assertThat(new Trainer(taught).trainTagger(FEW, List.of()).provenance())
        .containsKey("model-labelled text");
  }

  private Trainer resuming(TrainOptions options) throws IOException {
    return new Trainer(options.withThreads(1))
        .withCheckpoint(folder.resolve("run"), Duration.ZERO, true);
  }

  @Test
  void aRunThatIsStoppedAnywhereGoesOnToTheSameFile() throws IOException {
    assertThatThrownBy(
            () -> resuming(taught).withListener(Samples.stopAfter(3)).train(FEW, List.of()))
        .isInstanceOf(CancellationException.class);
    Path lessons = folder.resolve("run.lessons");
    byte[] whole = Files.readAllBytes(lessons);
    byte[] damaged = whole.clone();
    damaged[whole.length / 3] ^= 1;
    for (byte[] left :
        List.of(whole, Arrays.copyOf(whole, whole.length / 2), damaged, new byte[3])) {
      Files.write(lessons, left);
      assertThat(Samples.bytes(resuming(taught).train(FEW, List.of())))
          .isEqualTo(Samples.bytes(student));
      assertThat(lessons).hasBinaryContent(whole);
    }
    assertThatThrownBy(() -> resuming(taught.withTeacherWords(100)).train(FEW, List.of()))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("run.lessons", "another treebank, text or teacher");
    assertThat(lessons).hasBinaryContent(whole);
  }

  @Test
  void optionsThatDoNotSuitATeacherAreRefused() throws IOException {
    for (TrainOptions bad :
        List.of(
            taught.withRawText(List.of()),
            taught.withTeacher(Annotator.of(Samples.train(Samples.FAST, FEW))))) {
      assertThatThrownBy(() -> new Trainer(bad))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("teacher");
    }
    Path empty = Files.writeString(folder.resolve("empty.txt"), "\n");
    assertThatThrownBy(() -> Samples.train(taught.withRawText(List.of(empty)), FEW))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("empty.txt", "nothing to label");
  }

  @Test
  void otherKindsOfStudentLearnToo() throws IOException {
    for (TrainOptions kind :
        List.of(
            taught.withDecoder("mst"),
            taught.withLearner(TrainOptions.Algorithm.LIBLINEAR),
            taught.withSystem("dag-eager"),
            taught.withTagger(false).withBeam(2))) {
      assertThat(Samples.las(Samples.train(kind, FEW), Samples.TRAIN))
          .isGreaterThan(Samples.las(Samples.train(kind.withTeacher(null), FEW), Samples.TRAIN));
    }
  }
}
