package org.planaria.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;
import static org.planaria.spark.Samples.TRAIN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.DataException;
import org.planaria.internal.spark.FolderJob;
import org.planaria.internal.spark.JobOptions;
import org.planaria.internal.spark.JobReport;
import org.planaria.internal.streams.AtomicOutput;
import org.planaria.models.Parser;

/** What the job does with failing file systems and awkward files. Spark runs in this process. */
class FolderJobTest {
  private static final int ATTEMPTS = 2;

  @TempDir static Path models;
  @TempDir Path folder;

  private static JavaSparkContext spark;
  private static String treebank;

  private Path model = models.resolve("whole.plm");
  private Path output;
  private int jobs;

  private record Result(JobReport report, String parsed, String errors, boolean marked) {}

  @BeforeAll
  static void start() throws IOException {
    treebank = Files.readString(TRAIN);
    Parser tagging = Samples.withTagger();
    tagging.save(models.resolve("tagger.plm"));
    Samples.withTokenizer(tagging).save(models.resolve("whole.plm"));
    SparkConf settings =
        new SparkConf()
            .set("spark.ui.enabled", "false")
            .set("spark.hadoop.fs.flaky.impl", FlakyFileSystem.class.getName());
    spark = new JavaSparkContext("local[2," + ATTEMPTS + "]", "test", settings);
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.conllu", "a.conllu.gz", "a.conllu.bz2", "a.conllu.xz", "unnamed.gz"})
  void aPassingFailureOfTheFileSystemLosesNothing(String name) throws IOException {
    Path file = write(name, treebank.repeat(5));
    Result sound = run(file);
    assertThat(sound.parsed().split("\n\n", -1)).hasSize(5 * 60 + 1);
    for (long offset : new long[] {0, Files.size(file) / 2, Files.size(file)}) {
      FlakyFileSystem.fail(offset, 1);
      assertThat(run("flaky:" + file)).isEqualTo(sound);
      assertThat(FlakyFileSystem.FAILURES).hasPositiveValue();
    }
  }

  @Test
  void aLastingFailureOfTheFileSystemFailsTheJobUnderItsOwnName() throws IOException {
    Path file = write("a.conllu.gz", treebank);
    FlakyFileSystem.fail(Files.size(file) / 2, ATTEMPTS);
    assertThatThrownBy(() -> run("flaky:" + file))
        .isInstanceOf(SparkException.class)
        .hasStackTraceContaining("a.conllu.gz: cannot be read: " + FlakyFileSystem.CAUSE);
    assertThat(output.resolve("_SUCCESS")).doesNotExist();
  }

  @Test
  void unreadInputIsCountedApartAndLeavesNoMarkOfSuccess() throws IOException {
    Path cut = write("a.conllu.gz", treebank);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), (int) Files.size(cut) / 2));
    Path other = write("b.conllu", "1\tlost\n\n" + treebank);

    Result result = run(cut, other);

    assertThat(result.marked()).isFalse();
    assertThat(result.parsed()).endsWith(run(TRAIN).parsed());
    assertThat(result.errors().lines()).hasSize(2);
    assertThat(result.report().messages("out"))
        .satisfiesExactly(
            bad -> assertThat(bad).isEqualTo("warning: bad sentences: 1; see out/errors"),
            place -> assertThat(place).contains("a.conllu.gz:", "cut off or damaged"),
            sum -> assertThat(sum).contains("incomplete", "unread pieces of input: 1"));
  }

  @Test
  void aTreebankWithADamagedFirstLineIsNotTakenForText() throws IOException {
    Result result = run(write("a.CoNLLu", "My treebank\n\n" + treebank), "--split-size=9000");
    assertThat(result.report()).isEqualTo(new JobReport(1, List.of()));
    assertThat(result.errors()).contains("\"line\":1,", "My treebank");
    assertThat(result.parsed()).isEqualTo(run(TRAIN).parsed());
    assertThat(result.marked()).isTrue();
  }

  @Test
  void textFailsBeforeAnyOutputIfTheModelHasNoTokeniser() throws IOException {
    model = models.resolve("tagger.plm");
    Path text = write("a.txt", "Birds sing .\n");
    assertThatThrownBy(() -> run(TRAIN, text))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("tagger.plm", "no tokeniser");
    assertThat(output).doesNotExist();
    assertThat(run(text, "--input-format=tokens").parsed()).contains("2\tsing\t");
  }

  @Test
  void onlyTheLastFileMayEndWithoutSpace() throws IOException {
    Path text = write("a.txt", "Birds sing\n\nBirds sing");
    for (int size : new int[] {5, 1000}) {
      assertThat(run(text, text, "--split-size", size).parsed())
          .containsOnlyOnce("SpaceAfter=No")
          .endsWith("SpaceAfter=No\n\n");
    }
  }

  static Stream<Arguments> filesWhoseStartMatters() {
    String mark = "\uFEFF";
    String rows = "1\tcafé\t_\t_\t_\t_\t_\t_\t_\t_\n\n".repeat(8);
    String prose = "We like the café.\n\n".repeat(12);
    String latin2 = "--encoding=ISO-8859-2";
    String plain = "--output-format=conllu";
    byte[] stray = ("\357\273\277" + rows.replace("é", "e") + rows).getBytes(ISO_8859_1);
    byte[] signature = (prose + "\377\376 is a mark.\n\n".repeat(12)).getBytes(ISO_8859_1);
    String plus =
        "# note\n".repeat(700) + "# global.columns = FORM ID\n" + "café\t1\n\n".repeat(900);
    String longLine = ("Birds sing." + " ".repeat(10_000)).repeat(110) + "\n\n" + prose;
    String lastComment = rows + "# the end\n";
    return Stream.of(
        argumentSet("a first line of over 1 MB", utf8(longLine), plain, "café", 0),
        argumentSet("a comment at the end", utf8(lastComment), plain, "# the end", 0),
        argumentSet("a marked treebank", utf8(mark + rows), latin2, "café", 0),
        argumentSet("a marked text", utf8(mark + prose), latin2, "café", 0),
        argumentSet("plainly UTF-8", utf8(prose), latin2, "café", 0),
        argumentSet("Latin-1 after a mark", stray, plain, "cafe", 8),
        argumentSet("a signature further on", signature, plain, "ÿþ", 0),
        argumentSet("a late header", utf8(plus), plain, "1\tcafé", 0),
        argumentSet("a last line cut off", utf8(rows + "1\tx\t_\t_\t_\t_"), plain, "café", 1));
  }

  @ParameterizedTest
  @MethodSource("filesWhoseStartMatters")
  void theStartOfAFileCountsForAllItsPieces(byte[] content, String option, String word, int bad)
      throws IOException {
    Path file = Files.write(folder.resolve("in"), content);
    Result whole = run(file, option);
    assertThat(whole.parsed()).contains(word);
    assertThat(whole.report()).isEqualTo(new JobReport(bad, List.of()));
    assertThat(run(file, option, "--split-size", content.length / 5)).isEqualTo(whole);
    assertThat(output.resolve("part-000003")).exists();
  }

  @Test
  void everyPieceIsReportedUnreadIfTheStartOfItsFileIsUnusable() throws IOException {
    Path file = write("a.conllu", "# note\n".repeat(700) + "# global.columns = ID\n" + treebank);
    Result result = run(file, "--split-size", Files.size(file) / 2 + 1);
    assertThat(result.report().unread()).hasSize(2).allMatch(line -> line.contains("no FORM"));
    assertThat(result.report().unread()).anyMatch(line -> line.contains("a.conllu:701:"));
    assertThat(result.marked()).isFalse();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }

  private Path write(String name, String content) throws IOException {
    Path file = folder.resolve(name);
    try (AtomicOutput out = AtomicOutput.openCompressedByName(file)) {
      out.stream().write(utf8(content));
      out.commit();
    }
    return file;
  }

  private Result run(Object... arguments) throws IOException {
    output = folder.resolve("out" + ++jobs);
    Stream<Object> all = Stream.concat(Stream.of(arguments), Stream.of("-m", model, "-o", output));
    JobOptions options = JobOptions.parse(all.map(Object::toString).toArray(String[]::new));
    return new Result(
        FolderJob.run(spark.sc(), options),
        Samples.parts(output),
        Samples.parts(output.resolve("errors")),
        Files.exists(output.resolve("_SUCCESS")));
  }
}
