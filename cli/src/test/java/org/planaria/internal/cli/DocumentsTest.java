package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.internal.conll.Json;

/** JSON records in, and the names of documents out. */
class DocumentsTest {
  private static final String GOOD = "{\"id\": \"a\", \"text\": \"Go\"}\n";

  @TempDir Path folder;

  private static Run records(String input, Object... more) {
    List<Object> words = new ArrayList<>(List.of("tokenize", "--input-format", "jsonl"));
    words.addAll(List.of(more));
    return Run.withInput(input, words.toArray());
  }

  private static List<String> column(String table, int index) {
    return table.lines().skip(1).map(row -> row.split("\t", -1)[index]).toList();
  }

  @Test
  void eachRecordIsADocumentWithItsOwnOffsets() {
    String input =
        GOOD
            + "\n{\"text\": \"\\ud800 café\\r\\nnow\", \"meta\": {\"text\": 1}, \"id\": 7}\n{\"text\": \"\"}\n{\"text\": \"Stop\"}";
    assertThat(
            records(input)
                .out()
                .lines()
                .filter(line -> line.contains(" id = ") || line.contains("_id")))
        .containsExactly(
            "# newdoc id = a",
            "# sent_id = 1",
            "# newdoc id = 7",
            "# sent_id = 2",
            "# newdoc id = <stdin>:5",
            "# sent_id = 3");
    String table = records(input, "--offsets", "--output-format=table").out();
    assertThat(column(table, 3))
        .containsExactly("\"Go\"", "\"\ufffd\"", "\"café\"", "\"now\"", "\"Stop\"");
    assertThat(column(table, 12)).containsExactly("0", "0", "2", "8", "0");
    assertThat(column(table, 13)).containsExactly("2", "1", "6", "11", "4");
  }

  @Test
  void fieldsCanBeNamedAndAnIdCannotBreakItsLine() {
    assertThat(
            records("{\"b\": \"Go\", \"u\": \"x\\n1\\ty\"}", "--text-field=b", "--id-field=u")
                .out())
        .startsWith("# newdoc id = x\\u000a1\\u0009y\n# newpar\n");
    assertThat(records(GOOD, "--id-field=url").err()).contains(":1: the record has no 'url'");
    assertThat(Run.of("parse", "--text-field=b").status()).isEqualTo(2);
  }

  @Test
  void aMissingTextIsAnEmptyDocument() {
    assertThat(records("{\"text\": null}\n{\"text\": NaN}\n" + GOOD)).isEqualTo(records(GOOD));
  }

  @Test
  void fieldsOfAnyTypeAreKeptAsText() {
    String first =
        "{\"n\": 1.50, \"tags\": [\"a\", {\"b\": []}], \"text\": \"Go\", \"ok\": true}\n";
    String second = "{\"n\": null, \"text\": \"Go\"}";
    Run run = records(first + second, "--keep-fields=n,tags", "--keep-fields=ok, okk");
    assertThat(run.out().lines().filter(line -> line.startsWith("# meta::")))
        .containsExactly(
            "# meta::n = 1.50", "# meta::tags = [\"a\", {\"b\": []}]", "# meta::ok = true");
    assertThat(run.err()).contains("<stdin>: no record has the fields [okk]");
    assertThat(records(first + second, "--keep-fields=n", "--output-format=json").out())
        .contains(":1\",\"fields\":{\"n\":\"1.50\"},", ":2\",\"fields\":{\"n\":null},");
    assertThat(Run.of("parse", "--keep-fields=n").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      value = {
        "{\"body\": \"x\"} > the record has no 'text'; its other fields are 'body'",
        "{\"text\": 1} > the field 'text' is not a string",
        "{\"text\": \"x\", \"id\": []} > the field 'id' is not a number",
        "{\"text\": \"x\", \"id\": true} > the field 'id' is not a number",
        "{\"text\": \"x\", \"text\": \"y\"} > the field 'text' comes twice",
        "{\"text\": \"x > the record is cut off",
        "{text: 1} > bad JSON at character 2",
        "[1] > the line is not a JSON object",
        "{\"text\": \"x\"} {} > more follows the record"
      })
  void aBadRecordIsLocatedAndCanBeSkipped(String bad, String cause) {
    String input = GOOD + bad + "\n" + GOOD;
    Run stopped = records(input);
    assertThat(stopped.status()).isEqualTo(1);
    assertThat(stopped.err()).contains("<stdin>:2: " + cause);
    assertThat(stopped.out()).containsOnlyOnce("# newdoc");
    Run skipped = records(input, "--skip-invalid");
    assertThat(skipped.status()).isZero();
    assertThat(skipped.out()).contains("# invalid record = " + bad + "\n", "# sent_id = 2");
    assertThat(records(input, "--skip-invalid", "--output-format=json").out())
        .contains("\n{\"invalid\":");
  }

  @Test
  void aRecordOverTheLimitSpoilsNoOther() {
    Run run = records("{\"text\": \"" + "x".repeat(16_100_000) + "\"}\n" + GOOD, "--skip-invalid");
    assertThat(run.err()).contains(":1: the record is over the limit");
    assertThat(run.out()).contains("# newdoc id = a");
  }

  @Test
  void aLongRecordIsCutAsItsTextWouldBeAndNamedThroughout() {
    String text = "The dog chased a cat. ".repeat(14_000);
    String table =
        records(
                "{\"text\": \"" + text + "\", \"id\": \"long\"}\n",
                "--offsets",
                "--output-format=table",
                "--threads=3")
            .out();
    assertThat(column(table, 0)).hasSize(6 * 14_000).containsOnly("\"long\"");
    String plain = Run.withInput(text, "tokenize", "--offsets", "--output-format=table").out();
    assertThat(table.replace("\n\"long\"", "\n").equals(plain)).isTrue();
  }

  @Test
  void textFilesAreDocumentsOnlyAmongSeveral() throws IOException {
    Path first = Files.writeString(folder.resolve("a.txt"), "It rains. We stay.");
    Path second = Files.writeString(folder.resolve("b.txt"), "Go");
    assertThat(Run.of("tokenize", first).out()).contains("rains").doesNotContain("newdoc");
    assertThat(
            Run.of("tokenize", first, second, "--output-format=json")
                .out()
                .lines()
                .map(line -> line.split("\"", -1)[3]))
        .containsExactly(first.toString(), first.toString(), second.toString());
  }

  @Test
  void aTreebanksDocumentOutlivesItsBadFirstSentenceButNotItsFile() throws IOException {
    String word = "1\t\"it's\"\\\t_\t_\t_\t_\t0\troot\t_\t_\n\n";
    Path first =
        Files.writeString(folder.resolve("a.conllu"), word + "# newdoc id = d\n5" + word + word);
    Path second = Files.writeString(folder.resolve("b.conllu"), word);
    String table =
        Run.of("tokenize", first, second, "--output-format=table", "--skip-invalid").out();
    assertThat(column(table, 0)).containsExactly("", "\"d\"", "");
    assertThat(column(table, 3)).containsOnly("\"\"\"it's\"\"\\\"");
  }

  @Test
  void recordsAreNotReplacedByTheirParse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.jsonl"), GOOD);
    assertThat(records("", folder, "-o", file).status()).isEqualTo(2);
    assertThat(file).hasContent(GOOD);
  }

  @Test
  void aRecordThatFailsLateIsRejectedWhole() {
    String text = "It rained.\\n\\nWe left.\\n\\nSo" + " ".repeat(50_001) + "what";
    String bad = "{\"id\": \"b\", \"text\": \"" + text + "\"}";
    Run run = records(bad + "\n" + GOOD, "--skip-invalid");
    assertThat(run.err()).contains(":1: the white space here is over the limit");
    assertThat(run.out()).isEqualTo("# invalid record = " + bad + "\n\n" + records(GOOD).out());
    assertThat(records(bad.replace("So ", "So")).out()).contains("\twhat\t");
  }

  @Test
  void theLimitsOfJsonAreNamedInFull() {
    String record = "{\"text\": \"Go\", \"more\": %s}";
    for (int excess = 0; excess < 2; excess++) {
      for (String value :
          List.of(
              "[".repeat(999 + excess) + "]".repeat(999 + excess),
              "7".repeat(1000 + excess),
              "{\"" + "n".repeat(50_000 + excess) + "\": 1}")) {
        assertThat(records(record.formatted(value)).err())
            .matches(excess == 0 ? "" : "(?s).*:1: the record is over a limit: .*field's name\n");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"  pad  ", " ", "a\nb\t\"c\"", "a\\u000ab", "\\u005c", "C:\\users\\$1", "\u2028"})
  void anIdComesBackExactlyAlsoThroughConllu(String id) {
    String record = "{\"text\": \"Go\", \"id\": " + Json.quote(id) + "}";
    String json = "{\"doc_id\":" + Json.quote(id) + ",";
    assertThat(records(record, "--output-format=json").out()).startsWith(json);
    assertThat(Run.withInput(records(record).out(), "tokenize", "--output-format=json").out())
        .startsWith(json);
    assertThat(records(record, "--output-format=table").out())
        .contains("\n\"" + id.replace("\"", "\"\"") + "\"\t");
  }

  @Test
  void theEndOfATextIsCutAlikeByEveryRoute() {
    String text = "We meet on Fri, Sat, or Sun.";
    String format = "--output-format=table";
    List<String> words = column(Run.withInput(text, "tokenize", format).out(), 3);
    assertThat(column(records("{\"text\": \"" + text + "\"}", format).out(), 3)).isEqualTo(words);
    for (String end : List.of(" ", "\n", " \t\r\n", "\u00a0\u200e")) {
      assertThat(column(Run.withInput(text + end, "tokenize", format).out(), 3)).isEqualTo(words);
    }
  }
}
