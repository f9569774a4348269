package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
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
          List.of("shortcuts", "beam", "tagger", "layered", "clusters", "network", "ratings"),
          List.of("neural", "neural-tagged", "tagger", "adapted"));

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

  /** The digest starts the SHA-256 of the release's own model. An @ stands for the fixtures. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          greedy, 69cd276e6d3ff5ee, --preset fast
          voting, 155a9d5dedfb904b, --preset accurate
          exact, 39b0b6d19bb1491b, --decoder mst
          graph, 5e8a51cc5bd6081c, --system dag-eager --preset fast
          ratings, 862b5321d6a35305, --system 2-planar --beam 2
          tagger, a53136c523bbd4b0, --preset fast --tagger --dev @input.conllu
          network, 613f55d493afbd09, --preset fast --tokenizer --raw-text @raw.txt --network on
          continued, a5769674bd3400dd, --from @v2/clusters.plm
          partly, d59adc717cc29e9e, --from @v2/clusters.plm @bare.conllu
          distilled, 4d2c5ae15abbd2fd, --preset fast --tokenizer --raw-text @raw.txt --teacher @v2/network.plm
          """)
  void aCheckpointOfVersion2ResumesToTheModelOfTheRelease(
      String name, String digest, String options, @TempDir Path folder)
      throws IOException, NoSuchAlgorithmException {
    Path model = folder.resolve("m");
    unpackCheckpoint(name, folder.resolve("m.checkpoint"));
    List<String> notes = new ArrayList<>(List.of("resuming after epoch 2"));
    if (options.contains("--teacher")) {
      Files.copy(
          FIXTURES.resolve("v2/" + name + ".checkpoint.lessons"),
          folder.resolve("m.checkpoint.lessons"));
      notes.add("going on from those that it has done");
    }
    Path data = FIXTURES.resolve("train.conllu");
    List<Object> args =
        new ArrayList<>(List.of("train", data, "--epochs=3", "--resume", "-o", model));
    args.addAll(List.of(options.replace("@", FIXTURES + "/").split(" ")));
    Run run = Run.of(args.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains(notes);
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(model));
    assertThat(HexFormat.of().formatHex(hash)).startsWith(digest);
  }

  private static void unpackCheckpoint(String name, Path target) throws IOException {
    Path packed = FIXTURES.resolve("v2/" + name + ".checkpoint.gz");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
      Files.copy(in, target);
    }
  }

  @Test
  void aCheckpointOfAnotherStartSaysThatReadyModelsChange(@TempDir Path folder) throws IOException {
    Path checkpoint = folder.resolve("m.checkpoint");
    unpackCheckpoint("continued", checkpoint);
    Path data = FIXTURES.resolve("train.conllu");
    Run run = Run.of("train", data, "--from=en", "--resume", "-o", folder.resolve("m"));
    assertThat(run.err()).contains("began from another model", "that release's model file");
    assertThat(checkpoint).exists();
  }

  @ParameterizedTest
  @CsvSource({"v2/tokenizer", "v3/tokenizer"})
  void aTokeniserCutsAsItAlwaysHas(String name) throws IOException {
    Path fixture = FIXTURES.resolve(name);
    Run run = Run.of("tokenize", "-m", fixture + ".plm", FIXTURES.resolve("prose.txt"));
    assertThat(run.out()).as(run.err()).isEqualTo(Files.readString(Path.of(fixture + ".conllu")));
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void parsesAsItAlwaysHas(Path fixture) throws IOException {
    Path input =
        FIXTURES.resolve(
            Stream.of("text", "clusters", "network", "neural").anyMatch(fixture::endsWith)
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
    // The fixtures hold each arc's confidence, and not the mean that is worked out from those.
    assertThat(run.out().replaceAll("(?m)^# sent_confidence = .*\n", ""))
        .isEqualTo(Files.readString(Path.of(fixture + ".conllu")));
  }
}
