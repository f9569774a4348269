package org.planaria.internal.spark;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PieceTest {
  private static final Configuration HADOOP = new Configuration();
  private static final String SENTENCE = "# text = é\n1\té\t_\t_\t_\t_\t0\troot\t_\t_\n\n";

  @TempDir Path folder;

  private static List<Piece> cut(Path file, long size) throws IOException {
    return Piece.cut(InputListing.files(file.toString(), HADOOP).get(0), size, false, HADOOP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void piecesTileTheFileAndEndOnlyAfterSentences(String newline) throws IOException {
    Random random = new Random(7);
    List<String> lines = List.of("", "", " \t", "# comment", "1\tword", "2\tlonger wörd");
    StringBuilder content = new StringBuilder();
    for (int i = 0; i < 120; i++) {
      content.append(lines.get(random.nextInt(lines.size()))).append(newline);
    }
    Path file = Files.writeString(folder.resolve("a"), content + "1\tunended");
    for (int size : new int[] {1, 2, 7, 50, 333}) {
      List<String> parts = new ArrayList<>();
      long lineCount = 0;
      for (Piece piece : cut(file, size)) {
        try (InputStream in = piece.open(HADOOP)) {
          parts.add(new String(in.readAllBytes(), UTF_8));
        }
        lineCount += piece.countLines(HADOOP);
      }
      parts.removeIf(String::isEmpty);
      assertThat(String.join("", parts)).isEqualTo(Files.readString(file));
      assertThat(lineCount).isEqualTo(120);
      assertThat(parts.subList(0, parts.size() - 1))
          .isNotEmpty()
          .allMatch(part -> part.matches("(?s).*rd\r?\n\\s*\n"));
      assertThat(parts.subList(1, parts.size())).allMatch(part -> part.matches("(?s)\\S.*"));
    }
  }

  @Test
  void aFileThatDependsOnItsFirstBytesIsLeftWhole() throws IOException {
    String content = SENTENCE.repeat(50);
    Path zipped = folder.resolve("zipped");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
      out.write(content.getBytes(UTF_8));
    }
    assertThat(cut(Files.writeString(folder.resolve("plain"), content), 20)).hasSizeGreaterThan(50);
    assertThat(cut(zipped, 20)).hasSize(1);
    assertThat(cut(Files.writeString(folder.resolve("wide"), content, UTF_16), 20)).hasSize(1);
    String plus = "# global.columns = ID FORM\n" + content;
    assertThat(cut(Files.writeString(folder.resolve("plus"), plus), 20)).hasSize(1);
  }
}
