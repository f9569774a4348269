package org.planaria.internal.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceWriter;
import org.planaria.internal.conll.DocumentNames;
import org.planaria.internal.conll.SentenceTable;

class WorkbookTest {
  @TempDir Path folder;

  @Test
  void libreOfficeShowsEveryWordAsTextOnEverySheet() throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(entry -> new File(entry, "soffice").canExecute()),
        "LibreOffice is not installed");
    List<String> words =
        List.of(
            "=1+1",
            "@bob",
            "+2",
            "-3",
            "007",
            "1/2",
            "1e3",
            "TRUE",
            "'s",
            "\"",
            "<&]]>",
            "_x000D_",
            "a\u0002b",
            "né😀");
    Sentence.Builder sentence =
        Sentence.builder().comment(DocumentNames.comments(" =2*2\t", Map.of()));
    words.forEach(sentence::word);
    Path file = folder.resolve("out.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      Workbook workbook = new Workbook(out, "out.xlsx", 8);
      try (SentenceWriter table = SentenceWriter.open(workbook, Format.TABLE)) {
        table.write(sentence.build());
      }
      workbook.finish();
    }
    // Tabs, UTF-8, quotes around cells of text and no others, and a file for each sheet.
    Process office =
        new ProcessBuilder(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "csv:Text - txt - csv (StarCalc):9,34,76,1,,0,true,true,true,false,false,-1",
                "out.xlsx")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(office.getInputStream().readAllBytes(), UTF_8);
    assertThat(office.waitFor()).as(log).isZero();
    for (int word = 0; word < words.size(); word++) {
      List<String> sheet =
          Files.readAllLines(folder.resolve("out-words " + (1 + word / 7) + ".csv"));
      assertThat(sheet).hasSize(8).first().asString().startsWith("\"doc_id\"\t");
      assertThat(sheet.get(1 + word % 7))
          .startsWith("\" =2*2\t\"\t\t" + (word + 1) + "\t" + SentenceTable.cell(words.get(word)));
    }
  }

  @Test
  void aCellThatExcelWouldCutIsRefused() {
    Workbook workbook = new Workbook(OutputStream.nullOutputStream(), "out.xlsx");
    byte[] table = ("form\n\"" + "a".repeat(32_768) + "\"\n").getBytes(UTF_8);
    assertThatThrownBy(() -> workbook.write(table)).hasMessageContainingAll("out.xlsx", "32,767");
  }
}
