package org.planaria.internal.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** Runs the real launcher. Options are given as one string, with one thread unless it says more. */
record Planaria(Path root, Corpora corpora, WorkFolder work) {
  static final List<String> PRESETS = List.of("fast", "balanced", "accurate");

  Subprocess job(Object... words) {
    return new Subprocess(work.folder(), root.resolve("planaria"), List.of(words));
  }

  private static List<String> words(String options) {
    String threads = options.contains("--threads") ? "" : " --threads 1";
    return List.of((options + threads).strip().split(" +", -1));
  }

  Subprocess train(Path data, String options, Path model) {
    return job("train", data, "-o", model, words(options));
  }

  Subprocess parse(Object input, String options, Path output) {
    return job("parse", input, "-o", output, words(options));
  }

  /** The option that selects a model. Jobs run in the workspace, so the name is enough. */
  static String using(Path model) {
    return "-m " + model.getFileName();
  }

  /** Trains without {@code --dev}, so that scores are not those of an epoch picked on them. */
  Path model(KnownTreebank treebank, String options) {
    Path model = modelPath(treebank, options);
    if (!Files.exists(model)) {
      train(treebank, options).run();
    }
    return model;
  }

  double trainingSeconds(KnownTreebank treebank, String options) {
    return work.seconds("train " + treebank.code + options, train(treebank, options)::run);
  }

  private Subprocess train(KnownTreebank treebank, String options) {
    String all = options + " " + String.join(" ", treebank.readOptions());
    return train(corpora.train(treebank), all, modelPath(treebank, options));
  }

  private Path modelPath(KnownTreebank treebank, String options) {
    return work.path(treebank.code + options + ".plm");
  }

  double parsingSeconds(Path input, String options) {
    return work.seconds(parsing(input, options));
  }

  WorkFolder.Timing parsing(Path input, String options) {
    return parsing(input, options, "", work.path("timed.out"));
  }

  WorkFolder.Timing parsing(Path input, String options, String javaOptions, Path output) {
    Subprocess job = parse(input, options, output).with("JAVA_OPTS", javaOptions);
    return new WorkFolder.Timing(
        name("parse " + input.getFileName() + options + javaOptions),
        () -> {
          WorkFolder.delete(output);
          return job.run();
        });
  }

  /** Parses a file ten times over. */
  WorkFolder.Timing huge(Path input, String options, String javaOptions) {
    Path output = work.path("huge.out");
    Subprocess job = parse(Collections.nCopies(10, input), options, output);
    return new WorkFolder.Timing(
        name("huge " + input.getFileName() + options + javaOptions),
        () -> {
          double seconds = job.with("JAVA_OPTS", javaOptions).run();
          WorkFolder.delete(output);
          return seconds;
        });
  }

  /** Two builds' timings can be kept in one workspace. */
  private String name(String job) {
    return work.folder().getFileName() + " " + job;
  }

  /** Trains with these options, and scores the parse of the development part. */
  EvalResult scores(KnownTreebank treebank, String options) {
    return scores(treebank, corpora.dev(treebank), using(model(treebank, options)));
  }

  /** Parses some form of the development part with these options, and scores the result. */
  EvalResult scores(KnownTreebank treebank, Path input, String options) {
    String all = options + " " + String.join(" ", treebank.readOptions());
    return score(treebank, parsed(input, all));
  }

  /** Parses some form of a gold file in UTF-8, and scores the result. */
  EvalResult scores(Path gold, Path input, String options) {
    return score(gold, parsed(input, options), List.of());
  }

  private Path parsed(Path input, String options) {
    return work.file(
        input.getFileName() + options + ".out", out -> parse(input, options, out).run());
  }

  EvalResult score(KnownTreebank treebank, Path parsed) {
    return score(corpora.dev(treebank), parsed, treebank.readOptions());
  }

  EvalResult score(Path gold, Path parsed, List<String> readOptions) {
    Subprocess eval = job("eval", gold, parsed, "--json", readOptions);
    Path json = work.file(parsed.getFileName() + ".json", file -> eval.outputTo(file).run());
    return new EvalResult(WorkFolder.read(json));
  }
}
