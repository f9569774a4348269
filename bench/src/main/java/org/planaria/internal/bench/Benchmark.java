package org.planaria.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The program behind {@code bench/run}. Each section is written to the docs as soon as it ends. */
public final class Benchmark {
  private interface Section {
    String measure(Lab lab) throws Exception;
  }

  /** These need the machine to themselves. They come first, since their models are reused. */
  private static final Map<String, Section> TIMED = new LinkedHashMap<>();

  /** These give the same figures whatever else is running. */
  private static final Map<String, Section> UNTIMED = new LinkedHashMap<>();

  static {
    TIMED.put("training", TrainingSpeed::presets);
    TIMED.put("parsing", ParsingSpeed::measure);
    TIMED.put("text", RawTextSpeed::measure);
    TIMED.put("neural", NeuralSpeed::measure);
    TIMED.put("search", SearchSpeed::measure);
    TIMED.put("python", PythonSpeed::measure);
    TIMED.put("spark", SparkSpeed::measure);
    TIMED.put("server", ServerSpeed::measure);
    TIMED.put("exact", ExactDecoders::measure);
    TIMED.put("growth", ParsingSpeed::growth);
    TIMED.put("scale", TrainingSpeed::scale);
    TIMED.put("threads", TrainingSpeed::threads);
    UNTIMED.put("presets", Accuracy::presets);
    UNTIMED.put("systems", Accuracy::systems);
    UNTIMED.put("liblinear", Accuracy::liblinear);
    UNTIMED.put("tagging", RawTextAccuracy::measure);
    UNTIMED.put("languages", RawTextAccuracy::languages);
  }

  private Benchmark() {}

  /** Takes the checkout, the folder of treebanks, and the sections to run. */
  public static void main(String[] args) throws IOException {
    Map<String, Section> all = new LinkedHashMap<>(TIMED);
    all.putAll(UNTIMED);
    List<String> chosen = new ArrayList<>();
    for (int i = 2; i < args.length; i++) {
      switch (args[i]) {
        case "timed" -> chosen.addAll(TIMED.keySet());
        case "accuracy" -> chosen.addAll(UNTIMED.keySet());
        default -> chosen.add(args[i]);
      }
    }
    if (args.length < 2 || !all.keySet().containsAll(chosen)) {
      System.err.println("Usage: bench/run TREEBANKS [SECTION...]");
      System.err.println("  timed:    " + String.join(" ", TIMED.keySet()));
      System.err.println("  accuracy: " + String.join(" ", UNTIMED.keySet()));
      System.exit(2);
    }
    Lab lab = Lab.open(Path.of(args[0]), Path.of(args[1]));
    Report report = new Report(lab.root().resolve("docs/benchmarks.md"));
    boolean failed = false;
    for (String name : chosen.isEmpty() ? all.keySet() : chosen) {
      System.err.println("== " + name);
      try {
        String text = Objects.requireNonNull(all.get(name)).measure(lab);
        report.replace(name, text);
        if (TIMED.containsKey(name)) {
          report.replace("machine", Hardware.describe() + "\n");
        }
        System.out.println(text);
      } catch (Exception e) {
        System.err.println("Section " + name + " failed, and its table is unchanged: " + e);
        failed = true;
      }
    }
    System.exit(failed ? 1 : 0);
  }
}
