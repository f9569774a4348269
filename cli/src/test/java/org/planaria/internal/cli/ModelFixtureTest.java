package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planaria.internal.modelfile.ModelFile;

/**
 * Models of every format version must open and parse as they did when they were written. The
 * fixtures are never made again: a new version gets a folder of its own, as its README describes.
 */
class ModelFixtureTest {
  private static final Path FIXTURES = Path.of("src/test/resources/models");

  static Stream<Path> fixtures() {
    return IntStream.rangeClosed(1, ModelFile.VERSION)
        .mapToObj(version -> FIXTURES.resolve("v" + version))
        .flatMap(folder -> Stream.of("text", "voting", "exact", "graph").map(folder::resolve));
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void parsesAsItAlwaysHas(Path fixture) throws IOException {
    Path input = FIXTURES.resolve(fixture.endsWith("text") ? "input.txt" : "input.conllu");
    Run run = Run.of("parse", "-m", fixture + ".plm", "--confidence", input);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).isEqualTo(Files.readString(Path.of(fixture + ".conllu")));
  }
}
