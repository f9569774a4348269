package org.planaria.internal.cli.reports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.eval.Evaluation;
import org.planaria.eval.Metric;
import org.planaria.internal.cli.console.Table;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.WordColumns;
import org.planaria.internal.storage.WrittenToken;
import org.planaria.models.Annotator;
import org.planaria.models.Stage;

/** How well a model annotates a treebank's raw text, as the CoNLL 2018 shared task scores it. */
public final class TestScores {
  private TestScores() {}

  /** Returns F1 by the name of each metric that the model and the treebank have the columns for. */
  public static Map<String, String> of(Annotator model, List<Sentence> gold) {
    List<Metric> metrics = new ArrayList<>(List.of(Metric.SENTENCES, Metric.WORDS, Metric.UPOS));
    addIfAnnotated(Column.XPOS, Metric.XPOS, gold, metrics);
    addIfAnnotated(Column.FEATS, Metric.UFEATS, gold, metrics);
    addIfAnnotated(Column.LEMMA, Metric.LEMMAS, gold, metrics);
    if (model.has(Stage.TREES)) {
      metrics.addAll(List.of(Metric.UAS, Metric.LAS));
    }
    Evaluation result = Evaluation.of(gold, model.annotate(text(gold)));
    Map<String, String> scores = new LinkedHashMap<>();
    for (Metric metric : metrics) {
      scores.put(metric.abbreviation(), Table.decimal(result.score(metric).f1()));
    }
    return scores;
  }

  /** A column that nobody has filled in would score 100. */
  private static void addIfAnnotated(
      Column column, Metric metric, List<Sentence> gold, List<Metric> metrics) {
    if (gold.stream().anyMatch(sentence -> WordColumns.hasValues(sentence, column))) {
      metrics.add(metric);
    }
  }

  /** The running text, which shows where paragraphs end but not where sentences do. */
  static String text(List<Sentence> gold) {
    StringBuilder text = new StringBuilder();
    for (Sentence sentence : gold) {
      if (sentence.comments().stream().anyMatch(line -> line.matches("# ?new(par|doc)\\b.*"))) {
        text.append("\n\n");
      }
      for (WrittenToken token : WrittenToken.of(sentence)) {
        text.append(token.form());
        // Thai ends a sentence with a space and no stop, but its treebank leaves that space out.
        boolean unstopped =
            token.last() == sentence.size() && !sentence.upos(token.first()).equals("PUNCT");
        boolean touches = Fields.split(token.misc(), '|').contains("SpaceAfter=No");
        text.append(touches && !unstopped ? "" : " ");
      }
    }
    return text.toString();
  }
}
