package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that take a file in place of a schema's name. */
class SchemaFileTest {
  private static final Path SAMPLE = Path.of("../samples/one-over.schema");

  @TempDir Path folder;

  private Path schema(String text) throws IOException {
    return Files.writeString(folder.resolve("my.schema"), text);
  }

  @Test
  void deduceRunsAFileOnGoldTreesAndWithDRules() throws IOException {
    assertThat(Run.of("deduce", SAMPLE, "-s", "a b c", "--heads", "3 0 2").out())
        .contains("accepted", "Over from");
    Path rules = Files.writeString(folder.resolve("g"), "ROOT -> b\nb -> c\nc -> a\n");
    assertThat(Run.of("deduce", SAMPLE, "-g", rules, "-s", "a b c").out()).contains("3 c -> 1 a");
  }

  @Test
  void aModelKeepsItsSchemaAndNeedsTheFileNoMore() throws IOException {
    Path file = schema("include head-split-1i\n");
    Path model = folder.resolve("m");
    Run train =
        Run.of("train", Run.DEV, "--decoder", file, "--prune", 2, "--epochs", 1, "-o", model);
    assertThat(train.status()).isZero();
    String byFile = Run.of("parse", Run.TRAIN, "-m", model, "--decoder", file).out();
    Files.writeString(file, "no longer a schema");
    assertThat(Run.of("parse", Run.TRAIN, "-m", model).out())
        .isNotEmpty()
        .isEqualTo(byFile)
        .isEqualTo(Run.of("parse", Run.TRAIN, "-m", model, "--decoder", "head-split-1i").out())
        .isNotEqualTo(Run.of("parse", Run.TRAIN, "-m", model, "--decoder", "eisner").out());
    Run broken = Run.of("parse", Run.DEV, "-m", model, "--decoder", file);
    assertThat(broken.status()).isOne();
    assertThat(broken.err()).contains(file + ":1: expected a named step");
  }

  @Test
  void anIncompleteSchemaWarnsInDeduceAndStopsTraining() throws IOException {
    Path file = schema(Files.readString(SAMPLE).replace("*", ""));
    Run deduce = Run.of("deduce", file, "-s", "a b", "--heads", "2 0");
    assertThat(deduce.status()).isZero();
    assertThat(deduce.out()).contains("rejected");
    assertThat(deduce.err()).contains("the schema is incomplete");
    Run train = Run.of("train", Run.DEV, "--decoder", file, "-o", folder.resolve("m"));
    assertThat(train.status()).isOne();
    assertThat(train.err()).contains(file + ": the schema is incomplete");
  }

  @Test
  void theSchemaIsNotOverwrittenByAnOutput() throws IOException {
    Path file = schema(Files.readString(SAMPLE));
    assertThat(Run.of("train", Run.DEV, "--decoder", file, "-o", file).status()).isNotZero();
    Path model = folder.resolve("m");
    Run.of("train", Run.DEV, "--decoder", "mst", "--epochs", 1, "-o", model);
    assertThat(Run.of("parse", Run.DEV, "-m", model, "--fallback", file, "-o", file).status())
        .isNotZero();
    assertThat(file).hasSameTextualContentAs(SAMPLE);
  }
}
