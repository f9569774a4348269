package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceWriter;
import org.planaria.internal.conll.Json;
import org.planaria.models.Annotator;
import org.planaria.models.InputFormat;
import org.planaria.models.Stage;

/** Tables of texts, as spreadsheets and pandas save them. */
class CsvTest {
  private static final String GOOD = "id,text\na,Café now\n";

  @TempDir Path folder;

  private static Run rows(String input, Object... more) {
    return read("csv", input.getBytes(UTF_8), more);
  }

  private static Run read(String format, byte[] input, Object... more) {
    List<Object> words = new ArrayList<>(List.of("tokenize", "--input-format", format));
    words.addAll(List.of(more));
    return Run.withInput(input, words.toArray());
  }

  @ParameterizedTest
  @ValueSource(chars = {',', ';', '\t', '|'})
  void randomRowsReadAsTheSameRecordsInJson(char delimiter) {
    Random random = new Random(delimiter);
    StringBuilder csv = new StringBuilder("id,text,note\n".replace(',', delimiter));
    StringBuilder json = new StringBuilder();
    for (int row = 0; row < 300; row++) {
      List<String> cells = List.of("x" + cell(random), cell(random), cell(random));
      List<String> written = new ArrayList<>();
      for (String cell : cells) {
        boolean bare = cell.matches("(?!\")[^\r\n" + delimiter + "]*") && random.nextBoolean();
        written.add(bare ? cell : '"' + cell.replace("\"", "\"\"") + '"');
      }
      csv.append(String.join("" + delimiter, written)).append(row % 2 == 0 ? "\n" : "\r\n");
      json.append(
          "{\"id\":%s,\"text\":%s,\"note\":%s}\n"
              .formatted(cells.stream().map(Json::quote).toArray()));
    }
    Object[] flags = {"--keep-fields=note", "--offsets"};
    Run expected = read("jsonl", json.toString().getBytes(UTF_8), flags);
    assertThat(expected.out()).contains("# meta::note = ", "# sent_id = 200");
    assertThat(rows(csv.toString(), flags)).isEqualTo(expected);
  }

  private static String cell(Random random) {
    List<String> pieces = List.of("Go", "é😀", " ", ",", ";", "\t", "|", "\"", "\n", "\r\n", "\r");
    StringBuilder cell = new StringBuilder();
    random.ints(random.nextInt(8), 0, pieces.size()).forEach(i -> cell.append(pieces.get(i)));
    return cell.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\ufeff\"id\",\"text\"\r\n\"a\",\"Café now\"",
        "id;text\ra;Café now\r",
        "sep=^\r\nid^text\r\na^Café now\r\n",
        ",id,text\n0,a,Café now\n1,b,\n",
        "\n ID ,Text,,\n,,,\n\na,Café now,,,\n ID ,Text,,\n",
        "\"Age,\nin years\";id;Name, first, last;text\n7,5;a;b;Café now\n",
        "id, text\na, Café now\n",
        "id,Text,text\na,No,Café now\n"
      })
  void theWayOfSavingDoesNotMatter(String table) {
    assertThat(rows(table)).isEqualTo(new Run(0, rows(GOOD).out(), ""));
  }

  @Test
  void encodingsAreDetected() {
    for (Charset charset : List.of(UTF_16, ISO_8859_1)) {
      assertThat(read("csv", GOOD.getBytes(charset)).out()).contains("# text = Café now\n");
    }
  }

  @Test
  void aTitleIsSkippedWithAWarning() {
    Run run = rows("\"Reviews,\n2020\",\n\"Great\" 5\" disks; text of all\n,\n" + GOOD);
    assertThat(run.out()).isEqualTo(rows(GOOD).out());
    assertThat(run.err()).contains("<stdin>:5: this line is taken for the header");
  }

  @Test
  void oneColumnHasNoDelimiterAndAnIndexCanNameTheRows() {
    assertThat(rows("text\nYes, no; so\n\"a\nb\"\n").out())
        .contains("id = <stdin>:2\n", "# text = Yes, no; so\n", "id = <stdin>:3\n");
    assertThat(rows(",text\n7,Go\n", "--id-field", "").out()).startsWith("# newdoc id = 7\n");
    assertThat(rows("\n")).isEqualTo(new Run(0, "", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "id;body > --encoding=UTF-8 > the header has no 'text'; its columns are 'id', 'body'",
        "id;text > --id-field=url > the header has no 'url'",
        "id;text > --keep-fields=year > the header has no 'year'",
        "text;text > --encoding=UTF-8 > the column 'text' comes twice"
      })
  void aBadHeaderCannotBeSkipped(String header, String flag, String cause) {
    Run run = rows(header + "\n1;Go\n", flag, "--skip-invalid");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("<stdin>:1: " + cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "b,Yes, no > the header has 2 cells, and this row 3",
        "b > the header has 2 cells, and this row 1",
        "b,\"Yes\" no > text follows a closing quote",
        "b,\"Yes > a quote is never closed"
      })
  void aBadRowIsLocatedAndCanBeSkipped(String bad, String cause) {
    String table = GOOD + bad + "\nc,Stop\n";
    Run stopped = rows(table);
    assertThat(stopped.status()).isEqualTo(1);
    assertThat(stopped.err()).contains("<stdin>:3: " + cause);
    assertThat(stopped.out()).isEqualTo(rows(GOOD).out());
    Run skipped = rows(table, "--skip-invalid");
    assertThat(skipped.status()).isZero();
    assertThat(skipped.out()).contains("# invalid record = " + bad, "Stop");
  }

  @Test
  void aCellMayBeHugeUpToTheLimits() {
    String cell = "x".repeat(2_000_000) + "\"\"y\"\"\n".repeat(50_000);
    String table = "id,text,more\na,Café now,\"" + cell + "\"\n";
    assertThat(rows(table)).isEqualTo(rows(GOOD));
    assertThat(rows(table, "--keep-fields=more").err()).contains(":2: 'more' is over the limit");
    assertThat(rows(GOOD + "b,\"\n" + "x".repeat(16_000_000)).err())
        .contains(":3: the record is over the limit");
  }

  @Test
  void keptFieldsStayTextInEveryFormat() throws IOException {
    String table = "text,sent_id,a = b\nGo. Stop.,\" 1\n2\t\"\"x\"\"\\u0020\",=1+1\nWait,,\n";
    Path file = Files.writeString(folder.resolve("a.csv"), table);
    String keep = "--keep-fields=sent_id,a = b";
    assertThat(rows(table, keep).out())
        .contains(
            "\n# meta::sent_id = \\u00201\\u000a2\\u0009\"x\"\\u005cu0020\n",
            "# meta::a\\u0020= b = =1+1\n# newpar\n# sent_id = 1\n");
    assertThat(rows(table, keep, "--output-format=json").out().lines())
        .filteredOn(line -> line.contains("{\"sent_id\":\" 1\\n2\\t\\\"x\\\"\\\\u0020\",\"a = b\""))
        .hasSize(2);
    String words = rows("", file, keep, "--output-format=table").out();
    assertThat(words).contains("\tend\t\"meta::sent_id\"\t\"a = b\"\n").endsWith("\"_\"\t\t\t\t\n");
    assertThat(words.split("\t\" 1\n2\t\"\"x\"\"\\\\u0020\"\t\"=1\\+1\"\n", -1)).hasSize(4 + 1);

    ReadOptions how = ReadOptions.defaults().withKeepFields(List.of("sent_id", "a = b"));
    Annotator annotator = Annotator.load("en").upTo(Stage.TOKENS).withInputFormat(InputFormat.CSV);
    List<Sentence> sentences = new ArrayList<>();
    annotator.annotate(folder, how, sentences::add);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (SentenceWriter writer = SentenceWriter.open(out, Format.TABLE, how)) {
      for (Sentence sentence : sentences) {
        writer.write(sentence);
      }
    }
    assertThat(out.toString(UTF_8)).isEqualTo(words);
  }

  @Test
  void withoutTheOptionATableGetsAdviceAndIsNeverReplaced() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), GOOD);
    assertThat(Run.of("tokenize", file).err()).contains("for csv, name the input format");
    assertThat(Run.of("tokenize", folder).err()).contains("the folder has CSV files");
    assertThat(rows("", file, "-o", file).status()).isEqualTo(2);
    Files.writeString(folder.resolve("a.txt"), "Go");
    assertThat(Run.of("tokenize", folder).err()).contains("and not its CSV files (1)");
  }
}
