package org.planaria.internal.bench;

import static org.planaria.internal.bench.Treebank.ENGLISH;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.planaria.core.Sentence;

/** The section that runs {@link Stages}. A stage of decoding costs what it adds to those before. */
final class StageBudget {
  private final Map<String, Double> nanosPerWord = new HashMap<>();
  private final MarkdownTable table =
      new MarkdownTable("Stage", "ns a word", "Floor", "The floor is");
  private double total;
  private double totalFloor;

  private StageBudget() {}

  static String measure(Lab lab) {
    Path model = lab.planaria().model(ENGLISH, Preset.FAST.option());
    StageBudget budget = new StageBudget();
    Path input = lab.corpora().small();
    Path output = lab.planaria().work().path("jmh");
    budget.runJmh("upToScoring", "vector", model, input, output);
    double vector = budget.get("upToScoring");
    budget.runJmh("", "scalar", model, input, output);
    double seconds = lab.planaria().parsingSeconds(lab.corpora().large(), Planaria.using(model));
    return budget.table(vector, seconds * 1e9 / Corpora.LARGE_WORDS);
  }

  private void runJmh(String stage, String kernel, Path model, Path input, Path output) {
    Options options =
        new OptionsBuilder()
            .include(Stages.class.getName() + "." + stage)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(1)
            .warmupTime(TimeValue.milliseconds(1500))
            .measurementIterations(10)
            .measurementTime(TimeValue.milliseconds(300))
            .jvmArgs(
                "-XX:+UseSerialGC",
                "-XX:+UseTransparentHugePages",
                "--add-modules=jdk.incubator.vector",
                "-Dplanaria.kernel=" + kernel,
                "-D" + Stages.MODEL + "=" + model,
                "-D" + Stages.INPUT + "=" + input,
                "-D" + Stages.OUTPUT + "=" + output)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    int words = Corpora.read(input).stream().mapToInt(Sentence::size).sum();
    try {
      for (RunResult result : new Runner(options).run()) {
        String name = result.getParams().getBenchmark();
        // Stages are differences, which a slow spell in one of two timings would swamp.
        double best = result.getPrimaryResult().getStatistics().getMin();
        nanosPerWord.put(name.substring(name.lastIndexOf('.') + 1), best / words);
      }
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH failed", e);
    }
  }

  private String table(double vector, double wholeProcess) {
    add("Reading", get("read"), get("readFloor"), "Reading the file's bytes");
    add("Hashing the words", get("upToHashing"), get("hashingFloor"), "One load from each field");
    add(
        "Applying transitions",
        get("upToTransitions") - get("upToHashing"),
        get("transitionsFloor"),
        "Clearing the configuration, and one store for each decision");
    add(
        "Shortcuts",
        get("upToShortcuts") - get("upToTransitions"),
        get("shortcutsFloor"),
        "One load for each of their features");
    add(
        "Features of the other decisions",
        get("upToFeatures") - get("upToShortcuts"),
        get("featuresFloor"),
        "One store for each feature");
    add(
        "Scoring those and making the tree, scalar kernel",
        get("upToScoring") - get("upToFeatures"),
        get("scoringFloor"),
        "One load from the weights for each feature");
    table.row(
        "The same, vector kernel",
        MarkdownTable.number(vector - get("upToFeatures"), 0),
        MarkdownTable.number(get("scoringFloor"), 0),
        "The same");
    add("Writing", get("write"), get("writeFloor"), "Writing as many bytes");
    table.row(
        "**All stages**, scalar kernel",
        MarkdownTable.number(total, 0),
        MarkdownTable.number(totalFloor, 0),
        "");
    table.row(
        "The whole process, with start-up and compiling",
        MarkdownTable.number(wholeProcess, 0),
        "",
        "");
    return table.toString();
  }

  private void add(String stage, double nanos, double floor, String meaning) {
    total += nanos;
    totalFloor += floor;
    table.row(stage, MarkdownTable.number(nanos, 0), MarkdownTable.number(floor, 0), meaning);
  }

  private double get(String benchmark) {
    return Objects.requireNonNull(nanosPerWord.get(benchmark), benchmark);
  }
}
