package org.planaria.internal.conll;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.planaria.internal.conll.Fixtures.QUIET;
import static org.planaria.internal.conll.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;

/** Real treebanks, and Universal Dependencies' own valid and invalid files beside them. */
@EnabledIfEnvironmentVariable(named = "PLANARIA_TREEBANKS", matches = ".+")
class RealTreebanksTest {
  private static List<Path> files(String folder) throws IOException {
    Path path = Path.of(System.getenv("PLANARIA_TREEBANKS")).resolve(folder);
    return InputFiles.expand(List.of(path), InputFiles.TREEBANK_SUFFIXES);
  }

  static List<Path> treebanks() throws IOException {
    return files(".").stream().filter(file -> file.toString().contains("-dev.")).toList();
  }

  static List<Path> valid() throws IOException {
    return files("../conllu-cases/valid");
  }

  static List<Path> invalid() throws IOException {
    return files("../conllu-cases/invalid");
  }

  @ParameterizedTest
  @MethodSource({"treebanks", "valid"})
  void comesBackUnchangedWithItsOwnTrees(Path file) throws IOException {
    List<Sentence> sentences =
        SentenceReader.readAll(file, QUIET).stream()
            .map(sentence -> sentence.withTree(sentence.tree()))
            .toList();
    // The Basque treebank has some lines in UTF-8 among those in Latin-1.
    StringBuilder expected = new StringBuilder();
    for (String line : Files.readAllLines(file, ISO_8859_1)) {
      byte[] bytes = line.getBytes(ISO_8859_1);
      String utf8 = new String(bytes, UTF_8);
      expected.append(Arrays.equals(utf8.getBytes(UTF_8), bytes) ? utf8 : line).append('\n');
    }
    assertThat(write(sentences)).isEqualTo(expected.toString());
  }

  @ParameterizedTest
  @MethodSource("invalid")
  void isReadWithoutLossOrRefusedWithItsLine(Path file) throws IOException {
    String text = Files.readString(file);
    try {
      assertThat(content(write(SentenceReader.readAll(file, QUIET)))).isEqualTo(content(text));
    } catch (DataException refusal) {
      assertThat(refusal.line()).isBetween(1L, text.lines().count());
    }
  }

  /** The comments and the rows apart, since a last comment joins those of the last sentence. */
  private static Map<Boolean, String> content(String text) {
    return text.lines()
        .map(line -> line.replaceAll("[\\s_]", ""))
        .collect(Collectors.partitioningBy(line -> line.startsWith("#"), Collectors.joining()));
  }
}
