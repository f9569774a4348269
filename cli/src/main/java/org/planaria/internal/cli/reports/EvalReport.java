package org.planaria.internal.cli.reports;

import static org.planaria.internal.cli.console.Table.decimal;
import static org.planaria.internal.cli.console.Table.percent;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.planaria.eval.Bootstrap;
import org.planaria.eval.Convention;
import org.planaria.eval.Evaluation;
import org.planaria.eval.Metric;
import org.planaria.eval.Score;
import org.planaria.internal.cli.console.Table;
import org.planaria.internal.conll.Json;
import org.planaria.internal.eval.AttachmentScorer;

/** The scores of one system, as text or JSON. */
public record EvalReport(Evaluation evaluation, List<Grouping> groupings) {
  /** What a table can split the arcs by. */
  public enum Grouping {
    LABEL,
    LENGTH
  }

  private static final Set<Metric> SUMMARY = EnumSet.range(Metric.LAS, Metric.LR_NP);

  /** The rows of the Universal Dependencies scorer that come before its attachment scores. */
  private static final List<Metric> PREPROCESSING =
      List.copyOf(EnumSet.range(Metric.TOKENS, Metric.LEMMAS));

  private static final List<Metric> SYNTAX =
      List.of(
          Metric.UAS, Metric.LAS, Metric.CLAS, Metric.MLAS, Metric.BLEX, Metric.ELAS, Metric.EULAS);
  private static final Set<Metric> NOT_OVER_ALIGNED_WORDS =
      Set.of(Metric.TOKENS, Metric.SENTENCES, Metric.WORDS, Metric.ELAS, Metric.EULAS);

  /** The shortest arc in each row of the table by length. */
  private static final int[] LENGTHS = {1, 2, 3, 4, 7, 11, 21};

  public EvalReport {
    groupings = groupings.stream().distinct().toList();
  }

  public static String describe(Convention convention) {
    return switch (convention) {
      case CONLL18 -> "conll18 (every word counts; label subtypes are ignored)";
      case CONLLX -> "conllx (punctuation is skipped; whole labels are compared)";
    };
  }

  /** The summary, the full table if asked for or if the system did more than parse, and groups. */
  public String text(boolean full) {
    Table summary = new Table(1, List.of("Metric", "%", "Correct", "Gold", "System"));
    List<Metric> metrics = new ArrayList<>(SUMMARY);
    if (bothHaveGraphs()) {
      metrics.add(Metric.ELAS);
    }
    for (Metric metric : metrics) {
      Score score = evaluation.score(metric);
      summary.row(
          List.of(
              heading(metric),
              percent(score.f1(), score.gold() + score.system()),
              score.correct(),
              metric == Metric.LP_NP ? "" : score.gold(),
              metric == Metric.LR_NP ? "" : score.system()));
    }
    StringBuilder text = new StringBuilder(summary.text());
    if (full || PREPROCESSING.stream().map(evaluation::score).anyMatch(s -> s.f1() < 100)) {
      text.append("\nCoNLL 2018 metrics\n").append(universalTable());
    }
    for (Grouping grouping : groupings) {
      String name = grouping == Grouping.LABEL ? "Label" : "Length";
      Table table =
          new Table(1, List.of(name, "Precision", "Recall", "F1", "Correct", "Gold", "System"));
      groups(grouping)
          .forEach(
              (group, s) ->
                  table.row(
                      List.of(
                          group,
                          percent(s.precision(), s.system()),
                          percent(s.recall(), s.gold()),
                          decimal(s.f1()),
                          s.correct(),
                          s.gold(),
                          s.system())));
      text.append('\n').append(table.text());
    }
    return text.toString();
  }

  private boolean bothHaveGraphs() {
    Score enhanced = evaluation.score(Metric.ELAS);
    return enhanced.gold() > 0 && enhanced.system() > 0;
  }

  public static String heading(Metric metric) {
    return switch (metric) {
      case LABEL_ACCURACY -> "Label accuracy";
      case LABELLED_EXACT_MATCH -> "Exact match";
      case UNLABELLED_EXACT_MATCH -> "Exact match, unlabelled";
      default -> metric.abbreviation();
    };
  }

  /** A test's difference, the ends of its interval, and p. */
  public static List<String> cells(Bootstrap test) {
    return List.of(
        Table.signed(test.difference()),
        Table.signed(test.low()),
        Table.signed(test.high()),
        Table.pValue(test.pValue()));
  }

  /** Laid out as the Universal Dependencies scorer does it, so that scripts can read either. */
  private String universalTable() {
    Evaluation universal = evaluation.with(Convention.CONLL18);
    StringBuilder text = new StringBuilder();
    text.append("Metric     | Precision |    Recall |  F1 Score | AligndAcc\n");
    text.append("-----------+".repeat(4)).append("-----------\n");
    for (List<Metric> metrics : List.of(PREPROCESSING, SYNTAX)) {
      for (Metric metric : metrics) {
        Score score = universal.score(metric);
        String row =
            String.format(
                Locale.ROOT,
                "%-11s|%10s |%10s |%10s |%10s",
                metric.abbreviation(),
                decimal(score.precision()),
                decimal(score.recall()),
                decimal(score.f1()),
                NOT_OVER_ALIGNED_WORDS.contains(metric) ? "" : decimal(score.alignedAccuracy()));
        text.append(row.stripTrailing()).append('\n');
      }
    }
    return text.toString();
  }

  /** Adds the scores to an open object. */
  public void addTo(Json json) {
    Map<String, Score> scores = new LinkedHashMap<>();
    for (Metric metric : Metric.values()) {
      scores.put(metric.abbreviation(), evaluation.score(metric));
    }
    scores.forEach((name, score) -> json.name(name).value(score.f1(), 2));
    addScores(json.name("metrics"), scores);
    for (Grouping grouping : groupings) {
      addScores(json.name(grouping == Grouping.LABEL ? "byLabel" : "byLength"), groups(grouping));
    }
  }

  private static void addScores(Json json, Map<String, Score> scores) {
    json.beginObject();
    scores.forEach(
        (name, score) -> {
          json.name(name).beginObject();
          json.name("precision").value(score.precision(), 2);
          json.name("recall").value(score.recall(), 2);
          json.name("f1").value(score.f1(), 2);
          json.name("alignedAccuracy").value(score.alignedAccuracy(), 2);
          json.name("correct").value(score.correct()).name("aligned").value(score.aligned());
          json.name("gold").value(score.gold()).name("system").value(score.system());
          json.endObject();
        });
    json.endObject();
  }

  private Map<String, Score> groups(Grouping grouping) {
    if (grouping == Grouping.LABEL) {
      return evaluation.byLabel();
    }
    Map<String, Score> ranges = new LinkedHashMap<>();
    evaluation
        .byArcLength()
        .forEach((n, score) -> ranges.merge(range(n), score, AttachmentScorer::sum));
    return ranges;
  }

  private static String range(int length) {
    if (length == 0) {
      return "root";
    }
    for (int i = 1; i < LENGTHS.length; i++) {
      if (length < LENGTHS[i]) {
        return LENGTHS[i - 1] + (LENGTHS[i] - LENGTHS[i - 1] > 1 ? "-" + (LENGTHS[i] - 1) : "");
      }
    }
    return LENGTHS[LENGTHS.length - 1] + "+";
  }
}
