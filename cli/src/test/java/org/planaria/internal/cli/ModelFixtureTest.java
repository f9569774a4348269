package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.models.Annotator;

/**
 * Models of every format version must open and parse as they did when they were written. The
 * fixtures are never made again: a new version gets a folder of its own, as its README describes.
 */
class ModelFixtureTest {
  private static final Path FIXTURES = Path.of("src/test/resources/models");

  /** For each version, the kinds of model that it added or changed. */
  private static final List<List<String>> NAMES =
      List.of(
          List.of("text", "voting", "exact", "graph"),
          List.of("shortcuts", "beam", "tagger", "layered", "clusters"));

  static Stream<Path> fixtures() {
    return IntStream.rangeClosed(1, ModelFile.VERSION)
        .boxed()
        .flatMap(v -> NAMES.get(v - 1).stream().map(FIXTURES.resolve("v" + v)::resolve));
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void isSavedAsItWasRead(Path fixture, @TempDir Path folder) throws IOException {
    Path model = Path.of(fixture + ".plm");
    Annotator.load(model).save(folder.resolve("copy.plm"));
    assertThat(folder.resolve("copy.plm")).hasSameBinaryContentAs(model);
  }

  @ParameterizedTest
  @CsvSource({
    "voting, --preset accurate",
    "exact, --decoder mst",
    "graph, --system dag-eager --preset fast"
  })
  void aCheckpointOfVersion1Resumes(String name, String options, @TempDir Path folder)
      throws IOException {
    Path model = folder.resolve("m");
    Path data = FIXTURES.resolve("input.conllu");
    Files.copy(FIXTURES.resolve("v1/" + name + ".checkpoint"), folder.resolve("m.checkpoint"));
    List<Object> args =
        new ArrayList<>(List.of("train", data, "--epochs=3", "--resume", "-o", model));
    args.addAll(List.of(options.split(" ")));
    Run run = Run.of(args.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("resuming after epoch 1");
    assertThat(Run.of("parse", "-m", model, data).status()).isZero();
  }

  @Test
  void theTokeniserOfVersion2CutsAsItAlwaysHas() throws IOException {
    Path fixture = FIXTURES.resolve("v2/tokenizer");
    Run run = Run.of("tokenize", "-m", fixture + ".plm", FIXTURES.resolve("prose.txt"));
    assertThat(run.out()).as(run.err()).isEqualTo(Files.readString(Path.of(fixture + ".conllu")));
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void parsesAsItAlwaysHas(Path fixture) throws IOException {
    Path input =
        FIXTURES.resolve(
            fixture.endsWith("text") || fixture.endsWith("clusters")
                ? "input.txt"
                : "input.conllu");
    Run run =
        fixture.endsWith("tagger") || fixture.endsWith("layered")
            ? Run.of(
                "tag",
                "-m",
                fixture + ".plm",
                "--input-format=tokens",
                FIXTURES.resolve("tokens.txt"))
            : Run.of("parse", "-m", fixture + ".plm", "--confidence", input);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).isEqualTo(Files.readString(Path.of(fixture + ".conllu")));
  }
}
