package org.planaria.internal.bench;

import static java.util.Objects.requireNonNull;
import static org.planaria.internal.bench.Treebank.ENGLISH;
import static org.planaria.internal.bench.Treebank.GOTHIC;
import static org.planaria.internal.bench.Treebank.HUNGARIAN;
import static org.planaria.internal.bench.Treebank.LATIN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** The sections that train on every treebank. Jobs run side by side, one to a core. */
final class Accuracy {
  private static final List<String> DIVISIBLE =
      List.of("arc-eager", "arc-standard", "easy-first", "hybrid", "1-planar", "2-planar");
  private static final List<String> CROSSING =
      List.of("3-planar", "swap", "attardi", "covington", "arc-eager --pseudo-projective");
  static final List<String> SYSTEMS =
      Stream.of(DIVISIBLE, List.of("arc-standard-stack"), CROSSING).flatMap(List::stream).toList();

  /** Dev LAS of Mate (anna 3.5), measured once apart from this benchmark: it is very slow. */
  private static final Map<Treebank, Double> MATE =
      new EnumMap<>(Map.of(GOTHIC, 84.76, LATIN, 71.22, HUNGARIAN, 80.58));

  private record Row(String name, Map<Treebank, CompletableFuture<Scores>> scores) {
    Scores on(Treebank treebank) {
      return requireNonNull(scores.get(treebank)).join();
    }

    double mean() {
      return Treebank.UD.stream().mapToDouble(t -> on(t).las()).average().orElseThrow();
    }
  }

  private Accuracy() {}

  static String options(String system) {
    return Preset.FAST.option() + " --system " + system;
  }

  static String presets(Lab lab) {
    List<Preset> presets = List.of(Preset.values());
    List<Row> rows = run(lab, presets.stream().map(Preset::word).toList(), "--preset ");
    Targets targets = new Targets();
    for (Preset preset : presets) {
      Row row = rows.get(presets.indexOf(preset));
      targets.atLeast(preset.label() + ": mean LAS", row.mean(), preset.meanLas, "");
      targets.atLeast(preset.label() + ": English", row.on(ENGLISH).las(), preset.englishLas, "");
    }
    Row accurate = rows.get(presets.indexOf(Preset.ACCURATE));
    MATE.forEach(
        (treebank, las) ->
            targets.atLeast(
                "`accurate`: " + Table.code(treebank.code) + ", against Mate",
                accurate.on(treebank).las(),
                las,
                ""));
    return table("Preset", rows) + "\n" + targets;
  }

  static String systems(Lab lab) {
    List<Row> rows = run(lab, SYSTEMS, options(""));
    Targets targets = lowestMean(rows);
    for (Row row : rows) {
      String name = Table.code(row.name());
      if (row.name().equals("2-planar")) {
        targets.atLeast(name + ": LR-NP on Gothic", row.on(GOTHIC).get("LR-NP"), 15, "");
      }
      if (row.name().equals("2-planar") || CROSSING.contains(row.name())) {
        targets.atLeast(name + ": LR-NP on Latin", row.on(LATIN).get("LR-NP"), 20, "");
      }
    }
    return table("System", rows) + "\n" + targets;
  }

  static String liblinear(Lab lab) {
    List<Row> rows = run(lab, DIVISIBLE, "--learner liblinear " + options(""));
    return table("System", rows) + "\n" + lowestMean(rows);
  }

  private static Targets lowestMean(List<Row> rows) {
    Row lowest = rows.stream().min(Comparator.comparingDouble(Row::mean)).orElseThrow();
    Targets targets = new Targets();
    targets.atLeast("Lowest mean LAS (" + Table.code(lowest.name()) + ")", lowest.mean(), 70, "");
    return targets;
  }

  /** Each name completes the options. */
  private static List<Row> run(Lab lab, List<String> names, String options) {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    List<Row> rows = new ArrayList<>();
    List<CompletableFuture<Scores>> all = new ArrayList<>();
    for (String name : names) {
      Row row = new Row(name, new EnumMap<>(Treebank.class));
      for (Treebank treebank : Treebank.values()) {
        row.scores()
            .put(
                treebank,
                CompletableFuture.supplyAsync(
                    () -> lab.planaria().scores(treebank, options + name), pool));
      }
      all.addAll(row.scores().values());
      rows.add(row);
    }
    pool.shutdown();
    // Even after a failure the other jobs end, so that a second attempt finds their results.
    CompletableFuture.allOf(all.toArray(CompletableFuture<?>[]::new)).join();
    return rows;
  }

  private static Table table(String heading, List<Row> rows) {
    List<String> headings = new ArrayList<>(List.of(heading, "Mean"));
    Stream.of(Treebank.values()).map(Treebank::language).forEach(headings::add);
    Table table = new Table(headings.toArray(String[]::new));
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(List.of("**" + Table.number(row.mean(), 2) + "**"));
      for (Treebank treebank : Treebank.values()) {
        cells.add(Table.number(row.on(treebank).las(), 2));
      }
      table.row(Table.code(row.name()), cells);
    }
    return table;
  }
}
