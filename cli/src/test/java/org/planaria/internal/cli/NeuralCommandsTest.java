package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that must work with a neural model as with any other. */
class NeuralCommandsTest {
  private static final String MODEL = "src/test/resources/models/v3/neural.plm";
  private static final String TRAIN = "../samples/train.conllu";
  private static final String DEV = "../samples/dev.conllu";

  private static String succeed(Object... arguments) {
    Run run = Run.of(arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  @Test
  void traceAndInfoShowIt() {
    assertThat(succeed("trace", "-m", MODEL, DEV)).containsIgnoringCase("shift");
    assertThat(succeed("info", MODEL))
        .containsPattern("learner\\W+neural")
        .containsPattern("format version\\W+3");
    assertThat(succeed("info", MODEL, "--templates")).startsWith("[neural]");
  }

  @Test
  void aLinearLearnerTakesItsTemplatesAndWarns(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("f"), succeed("info", MODEL, "--templates"));
    Run run = Run.of("train", TRAIN, "--epochs=1", "--features", file, "-o", folder.resolve("m"));
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("[neural] has no effect");
  }

  @Test
  void anExperimentComparesItsSystems(@TempDir Path folder) {
    assertThat(
            succeed(
                "experiment",
                TRAIN,
                DEV,
                "--systems=arc-eager,2-planar",
                "--learner=neural",
                "--size=small",
                "--epochs=2",
                "--results",
                folder))
        .contains("arc-eager", "2-planar");
  }

  @Test
  void itLearnsFromATeacherAndFromSilverFiles(@TempDir Path folder) {
    Path student = folder.resolve("student.plm");
    succeed(
        "train",
        DEV,
        "--learner=neural",
        "--size=small",
        "--tokenizer",
        "--silver",
        TRAIN,
        "--raw-text",
        "src/test/resources/models/raw.txt",
        "--teacher",
        MODEL,
        "--epochs=3",
        "-o",
        student);
    assertThat(succeed("info", student)).contains("model-labelled files", "model-labelled text");
  }

  @Test
  void threadsDoNotChangeAParse(@TempDir Path folder) throws IOException {
    String text = Files.readString(Path.of("src/test/resources/models/raw.txt"));
    Path input = Files.writeString(folder.resolve("long.txt"), text.repeat(60));
    assertThat(succeed("parse", "-m", MODEL, input, "--threads=3"))
        .isEqualTo(succeed("parse", "-m", MODEL, input, "--threads=1"));
  }
}
