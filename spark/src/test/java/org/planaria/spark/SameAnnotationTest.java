package org.planaria.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planaria.core.Column;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceWriter;
import org.planaria.internal.cli.Main;
import org.planaria.internal.spark.FolderJob;
import org.planaria.internal.spark.JobOptions;
import org.planaria.models.Annotator;
import org.planaria.models.InputFormat;

/** The command line, the Java API and Spark annotate one text alike, with the model named en. */
class SameAnnotationTest {
  private static final String TEXT =
      """
      Dr. Ng didn't pay $3.50 for the café's “best” crêpe.  Why not?
      It was cold, and the waiter who brought it couldn't say why 🙂

      See https://example.org/menu (page 2) before you go
      """;

  @TempDir static Path folder;

  private static SparkSession spark;
  private static Path input;
  private static List<Sentence> fromApi;
  private static String conllu;

  @BeforeAll
  static void start() throws IOException {
    input = Files.writeString(folder.resolve("text.txt"), TEXT);
    fromApi = Annotator.load("en").annotate(TEXT);
    assertThat(fromApi).hasSizeGreaterThan(2).allMatch(sentence -> sentence.tree().head(1) >= 0);
    Path written = folder.resolve("api.conllu");
    SentenceWriter.writeAll(written, fromApi, Format.CONLLU);
    conllu = Files.readString(written);
    spark =
        SparkSession.builder().master("local[2]").config("spark.ui.enabled", false).getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void theCommandLine() throws Exception {
    Path output = folder.resolve("cli.conllu");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "parse",
                "-m",
                "en",
                input.toString(),
                "-o",
                output.toString())
            .redirectErrorStream(true)
            .start();
    String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(messages).isZero();
    assertThat(Files.readString(output)).isEqualTo(conllu);
  }

  @Test
  void theSparkJob() throws IOException {
    Path output = folder.resolve("job");
    FolderJob.run(
        spark.sparkContext(),
        JobOptions.parse(input.toString(), "-m", "en", "-o", output.toString()));
    assertThat(Samples.parts(output)).isEqualTo(conllu);
  }

  @Test
  void theSparkJobNamesDocumentsInEveryPiece() throws IOException {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    Path records =
        Files.writeString(
            folder.resolve("a.jsonl"),
            "{\"url\": 7, \"body\": \"It rains. We stay.\"}\n{\"url\": \"b\", \"body\": \"Go.\"}\n"
                .repeat(9));
    Path nameless =
        Files.writeString(folder.resolve("b.jsonl"), "{\"text\": \"It rains.\"}\n".repeat(20));
    Path treebank =
        Files.writeString(
            folder.resolve("a.conllu"),
            "# newdoc id = d\n" + "1\tGo\t_\t_\t_\t_\t_\t_\t_\t_\n\n".repeat(30));
    Files.writeString(corpus.resolve("1.txt"), "\n".repeat(300) + "It rains.\n\n".repeat(40));
    Files.writeString(corpus.resolve("2.txt"), "We stay.");
    ReadOptions how = ReadOptions.defaults();
    compare(
        records,
        InputFormat.JSONL,
        how.withTextField("body").withIdField("url"),
        "--text-field=body",
        "--id-field=url");
    compare(nameless, InputFormat.JSONL, how);
    Path tables = Files.createDirectory(folder.resolve("tables"));
    for (String name : List.of("1.csv", "2.csv")) {
      Files.writeString(tables.resolve(name), "year;text\n" + "1999;\"Go.\n\nStay.\"\n".repeat(20));
    }
    compare(tables, InputFormat.CSV, how.withKeepFields(List.of("year")), "--keep-fields=year");
    compare(treebank, InputFormat.CONLLU, how);
    compare(corpus, InputFormat.TEXT, how);
  }

  private static void compare(Path path, InputFormat input, ReadOptions how, String... more)
      throws IOException {
    for (Format format : List.of(Format.JSON, Format.TABLE)) {
      ByteArrayOutputStream expected = new ByteArrayOutputStream();
      List<Sentence> sentences = new ArrayList<>();
      Annotator.load("en").withInputFormat(input).annotate(path, how, sentences::add);
      try (SentenceWriter writer = SentenceWriter.open(expected, format, how)) {
        for (Sentence sentence : sentences) {
          writer.write(sentence);
        }
      }
      Path output = folder.resolve(path.getFileName() + "." + format);
      List<String> words = new ArrayList<>(List.of(more));
      words.addAll(
          List.of(
              path.toString(),
              "--model=en",
              "--output=" + output,
              "--split-size=200",
              "--input-format=" + input.name().toLowerCase(Locale.ROOT),
              "--output-format=" + format.name().toLowerCase(Locale.ROOT)));
      FolderJob.run(spark.sparkContext(), JobOptions.parse(words.toArray(String[]::new)));
      assertThat(output.resolve("part-000001")).exists();
      String withOneHeader = Samples.parts(output).replaceAll("(?<=\n)doc_id\t.*\n", "");
      assertThat(withOneHeader).contains("doc_id").isEqualTo(expected.toString(UTF_8));
    }
  }

  @Test
  void aSparkColumn() throws IOException {
    List<Row> words =
        spark
            .createDataset(List.of(TEXT), Encoders.STRING())
            .select(SparkParser.load(spark, "en").parseText(col("value")))
            .first()
            .getList(0);
    Iterator<Row> rows = words.iterator();
    for (int number = 1; number <= fromApi.size(); number++) {
      Sentence sentence = fromApi.get(number - 1);
      for (int word = 1; word <= sentence.size(); word++) {
        Row row = rows.next();
        assertThat(row.getInt(row.fieldIndex("sentence"))).isEqualTo(number);
        for (Column column : EnumSet.range(Column.ID, Column.DEPREL)) {
          Object value = row.get(row.fieldIndex(column.name().toLowerCase(Locale.ROOT)));
          assertThat(Objects.toString(value, "_")).isEqualTo(sentence.get(column, word));
        }
      }
    }
    assertThat(rows).isExhausted();
  }
}
