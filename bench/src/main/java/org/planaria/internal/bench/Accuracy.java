package org.planaria.internal.bench;

import static org.planaria.internal.bench.KnownTreebank.GOTHIC;
import static org.planaria.internal.bench.KnownTreebank.LATIN;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Stream;

/** The sections that train on every treebank. Jobs run side by side, one to a core. */
final class Accuracy {
  private static final List<String> DIVISIBLE =
      List.of("arc-eager", "arc-standard", "easy-first", "hybrid", "1-planar", "2-planar");
  private static final List<String> CROSSING =
      List.of("3-planar", "swap", "attardi", "covington", "arc-eager --pseudo-projective");
  static final List<String> SYSTEMS =
      Stream.of(DIVISIBLE, List.of("arc-standard-stack"), CROSSING).flatMap(List::stream).toList();

  private Accuracy() {}

  static String options(String system) {
    return "--preset fast --system " + system;
  }

  static String presets(Lab lab) {
    return table(lab, "Preset", Planaria.PRESETS, "--preset ", List.of());
  }

  static String systems(Lab lab) {
    return table(lab, "System", SYSTEMS, options(""), List.of(GOTHIC, LATIN));
  }

  static String liblinear(Lab lab) {
    return table(lab, "System", DIVISIBLE, "--learner liblinear " + options(""), List.of());
  }

  /** Each name completes the options. Treebanks with a free word order also get LR-NP. */
  private static String table(
      Lab lab, String heading, List<String> names, String options, List<KnownTreebank> freeOrder) {
    runAll(lab.planaria(), names, options);
    MarkdownTable table = new MarkdownTable(heading, "Mean");
    KnownTreebank.PARSING.forEach(treebank -> table.cell(treebank.language()));
    freeOrder.forEach(treebank -> table.cell("LR-NP " + treebank.language()));
    for (String name : names) {
      Function<KnownTreebank, EvalResult> on = t -> lab.planaria().scores(t, options + name);
      double mean =
          KnownTreebank.UD.stream().map(on).mapToDouble(EvalResult::las).average().orElseThrow();
      table.row(MarkdownTable.code(name), "**" + MarkdownTable.number(mean, 2) + "**");
      KnownTreebank.PARSING.forEach(treebank -> table.score(on.apply(treebank).las()));
      freeOrder.forEach(treebank -> table.score(on.apply(treebank).get("LR-NP")));
    }
    return table.toString();
  }

  /** Leaves every score in the work folder. */
  private static void runAll(Planaria build, List<String> names, String options) {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    List<CompletableFuture<?>> jobs = new ArrayList<>();
    for (String name : names) {
      for (KnownTreebank treebank : KnownTreebank.PARSING) {
        jobs.add(CompletableFuture.runAsync(() -> build.scores(treebank, options + name), pool));
      }
    }
    pool.shutdown();
    // Even after a failure the other jobs end, so that a second attempt finds their results.
    CompletableFuture.allOf(jobs.toArray(CompletableFuture<?>[]::new)).join();
  }
}
