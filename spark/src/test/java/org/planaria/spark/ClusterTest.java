package org.planaria.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planaria.spark.Samples.DEV;
import static org.planaria.spark.Samples.TRAIN;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.core.SentenceWriter;
import org.planaria.internal.spark.FolderJob;
import org.planaria.internal.spark.JobOptions;
import org.planaria.models.Parser;
import org.planaria.text.Tokenizer;

/** Runs on a real Spark cluster: a master, two workers, and executors that are processes. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class ClusterTest {
  private static final Path HOME = Path.of(System.getenv("SPARK_HOME"));

  @TempDir static Path shared;
  @TempDir Path folder;

  private static SparkSession spark;
  private static Parser parser;
  private static Path model;

  @BeforeAll
  static void start() throws IOException {
    parser = Samples.withTokenizer(Samples.withTagger());
    model = shared.resolve("sample.plm");
    parser.save(model);
    Files.createDirectories(HOME.resolve("jars"));
    spark =
        SparkSession.builder()
            .master("local-cluster[2,1,1024]")
            .config("spark.ui.enabled", false)
            .config("spark.sql.warehouse.dir", shared.resolve("warehouse").toString())
            .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
            .config("spark.scheduler.minRegisteredResourcesRatio", 1)
            .config("spark.cores.max", 2)
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void taggedTokensGetTheParsersTreesFromOneLoadPerExecutor() throws IOException {
    String copy = Files.copy(model, folder.resolve("counted.plm")).toString();
    List<Sentence> sentences = SentenceReader.readAll(DEV);
    StructType schema =
        StructType.fromDDL(
            "n int, tokens array<struct<upos:string,form:string,lemma:string,xpos:string,"
                + "feats:string>>");
    List<Row> rows = new ArrayList<>();
    for (Sentence s : sentences) {
      Stream<Row> tokens =
          words(s)
              .mapToObj(
                  i -> RowFactory.create(s.upos(i), s.form(i), s.lemma(i), s.xpos(i), s.feats(i)));
      rows.add(RowFactory.create(rows.size(), tokens.toList()));
    }
    Dataset<Row> input = spark.createDataFrame(rows, schema).repartition(8);

    List<Row> parsed =
        input
            .withColumn("words", SparkParser.load(spark, copy).parseTokens(col("tokens")))
            .collectAsList();

    assertThat(parsed).hasSameSizeAs(sentences);
    for (Row row : parsed) {
      assertThat(arcs(row.getList(2))).isEqualTo(arcs(parser.parse(sentences.get(row.getInt(0)))));
    }
    assertThat(loadsByExecutor(copy)).contains(1L).allMatch(loads -> loads <= 1);
  }

  @Test
  void sqlTakesStringsAndNullsAndOddTokens() throws IOException {
    SparkParser.load(spark, model.toString()).register();
    Row row =
        spark
            .sql(
                """
                SELECT parse_tokens(array('Birds', 'a\\tb', '.')), parse_tokens(array()),
                  parse_tokens(NULL), parse_tokens(array_repeat('x', 10001)), parse_text(NULL)""")
            .head();
    assertThat(row.<Row>getList(0))
        .extracting(word -> word.<String>getAs("form"))
        .containsExactly("Birds", "a b", ".");
    assertThat(row.getList(1)).isEmpty();
    assertThat(List.of(2, 3, 4)).allMatch(row::isNullAt);
  }

  @Test
  void aColumnOfTextIsSplitTaggedAndParsed() throws IOException {
    String text = "We don't like cold soup. The river is very wide.";
    Column parsed = SparkParser.load(spark, model.toString()).parseText(lit(text));
    List<Row> words = spark.range(1).select(parsed).head().getList(0);
    List<Sentence> expected = Tokenizer.of(parser).split(text).stream().map(parser::parse).toList();
    assertThat(arcs(words)).isEqualTo(expected.stream().flatMap(s -> arcs(s).stream()).toList());
    assertThat(words.get(words.size() - 1).<Integer>getAs("sentence")).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "lines"})
  void aTextInPiecesGivesTheSameBytesAsTheWhole(String format) throws IOException {
    List<String> gaps = List.of(" ", "\n", "\n\n", "\r\n\r\n\r\n", "\n \n  ");
    StringBuilder text = new StringBuilder();
    int count = 0;
    for (Sentence sentence : SentenceReader.readAll(TRAIN)) {
      text.append(sentence.comment("text")).append(gaps.get(count++ % gaps.size()));
    }
    Path input = Files.writeString(folder.resolve("in.txt"), text);

    assertThat(runJob(input, 300, "--input-format", format)).isZero();

    Tokenizer tokenizer = Tokenizer.of(parser);
    tokenizer = format.equals("lines") ? tokenizer.withSentencePerLine() : tokenizer;
    assertThat(folder.resolve("out/part-000005")).isNotEmptyFile();
    assertThat(parts()).isEqualTo(parse(tokenizer.split(text.toString())));
  }

  @Test
  void theClassesRegisterByNameAsPySparkDoesIt() {
    spark.conf().set("spark.planaria.model", model.toString());
    ((org.apache.spark.sql.classic.SparkSession) spark)
        .udf()
        .registerJava("by_name", ParseTokens.class.getName(), DataType.fromDDL(SparkParser.WORDS));
    Row row = spark.sql("SELECT by_name(array('Birds', 'sing')).head").head();
    assertThat(row.<Integer>getList(0)).hasSize(2).containsOnlyOnce(0);
  }

  @Test
  void aBadSentenceGoesToTheErrorsWithItsLine() throws IOException {
    String good = Files.readString(TRAIN);
    String bad = "1\tLost\t_\t_\t_\t_\t_\t_\t_\t_\n3\tword\t_\t_\t_\t_\t_\t_\t_\t_\n";
    Path input = Files.createDirectory(folder.resolve("in"));
    Files.writeString(input.resolve("a.conllu"), good + bad + "\n" + good);
    Files.copy(DEV, input.resolve("b.conllu"));
    Files.writeString(input.resolve("_SUCCESS"), "not input");

    assertThat(runJob(input, 9_000)).isEqualTo(1);

    assertThat(parts()).isEqualTo(parse(TRAIN).repeat(2) + parse(DEV));
    Row error = spark.read().json(folder.resolve("out/errors").toString()).head();
    assertThat(error.<String>getAs("file")).endsWith("a.conllu");
    assertThat(error.<Long>getAs("line")).isEqualTo(good.lines().count() + 2);
    assertThat(error.<String>getAs("cause")).contains("3");
    assertThat(error.<String>getAs("text")).isEqualTo(bad);
    assertThatThrownBy(() -> runJob(input, 9_000)).hasMessageContaining("exists already");
  }

  @Test
  void theOutputIsWholeWhenAnExecutorIsKilledMidJob() throws IOException, TimeoutException {
    int copies = 400;
    Path input = Files.writeString(folder.resolve("in"), Files.readString(TRAIN).repeat(copies));
    Killer killer = new Killer();
    spark.sparkContext().addSparkListener(killer);

    assertThat(runJob(input, 600_000)).isZero();

    spark.sparkContext().listenerBus().waitUntilEmpty();
    spark.sparkContext().removeSparkListener(killer);
    assertThat(killer.lostTasks).hasPositiveValue();
    assertThat(parts().equals(parse(TRAIN).repeat(copies))).as("the output is equal").isTrue();
  }

  /** Kills one of this test's executors as soon as a task has written its part. */
  private static final class Killer extends SparkListener {
    final AtomicBoolean struck = new AtomicBoolean();
    final AtomicInteger lostTasks = new AtomicInteger();

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      if (end.reason() instanceof ExecutorLostFailure) {
        lostTasks.incrementAndGet();
      } else if (end.taskMetrics().outputMetrics().recordsWritten() > 0
          && !struck.getAndSet(true)) {
        ProcessHandle.current()
            .children()
            .filter(child -> child.info().command().orElse("").endsWith("java"))
            .findFirst()
            .orElseThrow()
            .destroyForcibly();
      }
    }
  }

  private long runJob(Path input, int splitSize, String... more) throws IOException {
    Stream<Object> args =
        Stream.of(input, "-m", model, "-o", folder.resolve("out"), "--split-size", splitSize);
    return FolderJob.run(
            spark.sparkContext(),
            JobOptions.parse(
                Stream.concat(args.map(Object::toString), Stream.of(more)).toArray(String[]::new)))
        .badSentences();
  }

  private String parts() throws IOException {
    return Samples.parts(folder.resolve("out"));
  }

  private static String parse(Path file) throws IOException {
    return parse(SentenceReader.readAll(file));
  }

  private static String parse(List<Sentence> sentences) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (SentenceWriter writer = SentenceWriter.open(out)) {
      for (Sentence sentence : sentences) {
        writer.write(parser.parse(sentence));
      }
    }
    return out.toString(UTF_8);
  }

  private static List<Long> loadsByExecutor(String modelName) throws IOException {
    Path application = HOME.resolve("work").resolve(spark.sparkContext().applicationId());
    List<Long> loads = new ArrayList<>();
    try (Stream<Path> executors = Files.list(application)) {
      for (Path executor : executors.toList()) {
        List<String> log = Files.readAllLines(executor.resolve("stderr"));
        loads.add(log.stream().filter(line -> line.endsWith("model " + modelName)).count());
      }
    }
    return loads;
  }

  private static IntStream words(Sentence sentence) {
    return IntStream.rangeClosed(1, sentence.size());
  }

  private static List<String> arcs(Sentence parsed) {
    return words(parsed)
        .mapToObj(i -> parsed.form(i) + parsed.tree().head(i) + parsed.tree().label(i))
        .toList();
  }

  private static List<String> arcs(List<Row> words) {
    return words.stream()
        .map(word -> "" + word.getAs("form") + word.getAs("head") + word.getAs("deprel"))
        .toList();
  }
}
