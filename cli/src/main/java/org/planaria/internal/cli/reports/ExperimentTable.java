package org.planaria.internal.cli.reports;

import static org.planaria.internal.cli.console.Table.UNDEFINED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.planaria.eval.Bootstrap;
import org.planaria.eval.Convention;
import org.planaria.eval.Metric;
import org.planaria.internal.cli.console.Table;
import org.planaria.internal.eval.SentenceCounts;
import org.planaria.internal.graph.Projectivity;
import org.planaria.internal.train.experiment.Dataset;
import org.planaria.internal.train.experiment.Outcome;
import org.planaria.internal.train.experiment.Variant;

/**
 * The results of an experiment: a row for each treebank and variant, and then the means. The
 * bootstrap tests are a second table, or further columns where there can be only one.
 */
public final class ExperimentTable {
  private static final List<String> KEY = List.of("Treebank", "System", "Beam");
  private static final List<String> FIGURES =
      List.of("LAS", "UAS", "LP-NP", "LR-NP", "Words/s", "Train s", "Gain", "p", "NP trees");
  private static final List<String> TEST = List.of("gain", "low", "high", "p");

  /** A variant's outcome on one treebank, and its LAS minus the baseline's or NaN. */
  private record Entry(Outcome outcome, double gain) {}

  private final List<String> headings = new ArrayList<>(join(KEY, FIGURES));
  private final Table scores;
  private final Table tests =
      new Table(
          join(KEY, List.of("Metric", "Gain", "Low", "High", "p")),
          column -> column == 2 || column > 3);
  private final Map<Variant, List<Entry>> byVariant = new LinkedHashMap<>();
  private final Variant baseline;
  private final Convention convention;
  private final int seeds;
  private final boolean oneTable;

  public ExperimentTable(Variant baseline, Convention convention, int seeds, boolean oneTable) {
    this.baseline = baseline;
    this.convention = convention;
    this.seeds = seeds;
    this.oneTable = oneTable;
    if (seeds > 1) {
      headings.add("LAS SD");
    }
    if (oneTable) {
      for (Metric metric : SentenceCounts.METRICS) {
        TEST.forEach(figure -> headings.add(metric.abbreviation() + " " + figure));
      }
    }
    scores = new Table(2, headings);
  }

  /** Adds the outcomes on one treebank, among which are those of the baseline. */
  public void add(Dataset data, Map<Variant, Outcome> outcomes) {
    long nonProjective =
        data.train().stream().filter(s -> !Projectivity.isProjective(s.tree().heads())).count();
    String share = Table.decimal(100.0 * (double) nonProjective / data.train().size());
    outcomes.forEach(
        (variant, own) -> {
          Variant rival = baseline.orBeam(variant.beam());
          Outcome other = Objects.requireNonNull(outcomes.get(rival));
          boolean compared = !variant.equals(rival);
          double gain = own.counts(Metric.LAS).percent() - other.counts(Metric.LAS).percent();
          Entry entry = new Entry(own, compared ? gain : Double.NaN);
          byVariant.computeIfAbsent(variant, v -> new ArrayList<>()).add(entry);
          List<String> key = key(data.name(), variant);
          String p = compared ? Table.pValue(own.mcNemar(other)) : UNDEFINED;
          List<String> row = join(key, figures(List.of(entry), p, share));
          addRow(compared ? join(row, compare(key, own, other)) : row);
        });
  }

  /** Adds a row's tests to their own table, or else returns them as cells. */
  private List<String> compare(List<String> key, Outcome own, Outcome other) {
    List<String> cells = new ArrayList<>();
    for (Metric metric : SentenceCounts.METRICS) {
      Bootstrap test = other.counts(metric).bootstrap(own.counts(metric));
      if (oneTable) {
        cells.addAll(EvalReport.cells(test));
      } else if (!Double.isNaN(test.difference())) {
        tests.row(join(key, join(List.of(metric.abbreviation()), EvalReport.cells(test))));
      }
    }
    return cells;
  }

  /** Adds the means, if there are several treebanks. */
  public List<Table> finish() {
    byVariant.forEach(
        (variant, all) -> {
          if (all.size() > 1) {
            addRow(join(key("Mean", variant), figures(all, UNDEFINED, UNDEFINED)));
          }
        });
    return tests.isEmpty() ? List.of(scores) : List.of(scores, tests);
  }

  /** Says what the table's figures rest on. */
  public String legend() {
    String width =
        baseline.beam() == Variant.ANY_BEAM ? "the same beam" : "beam " + baseline.beam();
    String pooling =
        "\nScores pool %s seeds. McNemar's p is their largest, or 1 if they disagree on the winner.";
    return """
        Convention: %s.
        Gain and p (McNemar, exact) compare LAS with %s at %s.
        NP trees is the percentage of training trees that are non-projective.
        Each metric's gain, 95%% interval and p come from a paired bootstrap over sentences.%s\
        """
        .formatted(
            EvalReport.describe(convention),
            baseline.name(),
            width,
            seeds > 1 ? pooling.formatted(seeds) : "");
  }

  private static List<String> key(String treebank, Variant variant) {
    return List.of(treebank, variant.name(), Integer.toString(variant.beam()));
  }

  private List<String> figures(List<Entry> all, String p, String share) {
    List<String> cells = new ArrayList<>();
    for (Metric metric : SentenceCounts.METRICS) {
      cells.add(Table.decimal(mean(all, e -> e.outcome.counts(metric).percent())));
    }
    cells.add(Long.toString(Math.round(mean(all, e -> e.outcome.wordsPerSecond()))));
    cells.add(Table.decimal(mean(all, e -> e.outcome.trainingSeconds())));
    cells.addAll(List.of(Table.signed(mean(all, Entry::gain)), p, share));
    if (seeds > 1) {
      cells.add(Table.decimal(mean(all, e -> e.outcome.deviation())));
    }
    return cells;
  }

  /** A row that has no tests leaves their columns empty. */
  private void addRow(List<String> cells) {
    scores.row(join(cells, Collections.nCopies(headings.size() - cells.size(), UNDEFINED)));
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static double mean(List<Entry> all, ToDoubleFunction<Entry> column) {
    return all.stream().mapToDouble(column).filter(Double::isFinite).average().orElse(Double.NaN);
  }
}
