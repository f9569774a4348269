package org.planaria.internal.bench;

import static org.planaria.internal.bench.Treebank.ENGLISH;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.planaria.internal.bench.Workspace.Timing;

/** What parsing with one preset gains from a second core. */
final class TwoCores {
  static final String CAPTION =
      """
      With one thread, Java compiles on the other core for free, so a second thread gains less in a
      short run than in a long one. For comparison, two separate processes each parse the two million
      words, and each does its own compiling.
      """;

  private static final String TWO = " --threads 2";

  private final Planaria planaria;
  private final Workspace work;
  private final Path large;
  private final Preset preset;
  private final String model;

  TwoCores(Lab lab, Preset preset) {
    this.planaria = lab.planaria();
    this.work = planaria.work();
    this.large = lab.corpora().large();
    this.preset = preset;
    this.model = Planaria.using(planaria.model(ENGLISH, preset.option()));
  }

  static Table table() {
    return new Table("Preset", "Two threads, 20 million words", "Two separate processes");
  }

  /** The runs that are compared with one thread on the two million words. */
  List<Timing> timings() {
    return List.of(planaria.parsing(large, model + TWO), separate());
  }

  void report(Targets targets, Table table) {
    double one = planaria.parsingSeconds(large, model);
    double two = planaria.parsingSeconds(large, model + TWO);
    targets.atLeast(preset.label() + ": two threads against one", one / two, 1.7, "×");
    targets.holds(preset.label() + ": the same bytes from both", sameBytes());
    double longRun = planaria.hugeSeconds(model, "") / planaria.hugeSeconds(model + TWO, "");
    double processes = 2 * one / work.seconds(separate());
    table.row(preset.label(), Table.number(longRun, 2) + "×", Table.number(processes, 2) + "×");
  }

  private boolean sameBytes() {
    planaria.parse(large, model, work.path("one.out")).run();
    planaria.parse(large, model + TWO, work.path("two.out")).run();
    boolean same = Workspace.sameBytes(work.path("one.out"), work.path("two.out"));
    deleteOutputs();
    return same;
  }

  private Timing separate() {
    Job first = planaria.parse(large, model, work.path("one.out"));
    Job second = planaria.parse(large, model, work.path("two.out"));
    return new Timing(
        "two processes" + model,
        () -> {
          CompletableFuture<Double> other = CompletableFuture.supplyAsync(second::run);
          double seconds = Math.max(first.run(), other.join());
          deleteOutputs();
          return seconds;
        });
  }

  private void deleteOutputs() {
    Workspace.delete(work.path("one.out"));
    Workspace.delete(work.path("two.out"));
  }
}
