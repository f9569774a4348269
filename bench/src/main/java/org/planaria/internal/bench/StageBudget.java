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
  private final Table table = new Table("Stage", "ns a word", "Floor", "The floor is");
  private double total;
  private double totalFloor;

  private StageBudget() {}

  static String measure(Lab lab) {
    Path model = lab.planaria().model(ENGLISH, Preset.FAST.option());
    StageBudget budget = new StageBudget();
    budget.runJmh(
        model,
        lab.corpora().conllx(lab.corpora().train(ENGLISH)),
        lab.planaria().work().path("jmh"));
    double seconds = lab.planaria().parsingSeconds(lab.corpora().large(), Planaria.using(model));
    return budget.table(seconds * 1e9 / Corpora.LARGE_WORDS);
  }

  private void runJmh(Path model, Path input, Path output) {
    Options options =
        new OptionsBuilder()
            .include(Stages.class.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(1)
            .warmupTime(TimeValue.milliseconds(1500))
            .measurementIterations(5)
            .measurementTime(TimeValue.milliseconds(300))
            .jvmArgs(
                "-XX:+UseSerialGC",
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
        double median = result.getPrimaryResult().getStatistics().getPercentile(50);
        nanosPerWord.put(name.substring(name.lastIndexOf('.') + 1), median / words);
      }
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH failed", e);
    }
  }

  private String table(double wholeProcess) {
    add("Reading", get("read"), get("readFloor"), "Reading the file's bytes");
    add("Hashing the words", get("upToHashing"), 0, "");
    add("Applying transitions", get("upToTransitions") - get("upToHashing"), 0, "");
    add("Extracting features", get("upToFeatures") - get("upToTransitions"), 0, "");
    add(
        "Scoring, and making the tree",
        get("upToScoring") - get("upToFeatures"),
        get("lookupFloor"),
        "One load from the weights for each feature");
    add("Writing", get("write"), get("writeFloor"), "Writing as many bytes");
    table.row("**All stages**", Table.number(total, 0), Table.number(totalFloor, 0), "");
    table.row(
        "The whole process, with start-up and compiling", Table.number(wholeProcess, 0), "", "");
    return table.toString();
  }

  private void add(String stage, double nanos, double floor, String meaning) {
    total += nanos;
    totalFloor += floor;
    table.row(stage, Table.number(nanos, 0), floor > 0 ? Table.number(floor, 0) : "", meaning);
  }

  private double get(String benchmark) {
    return Objects.requireNonNull(nanosPerWord.get(benchmark), benchmark);
  }
}
