package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.eval.Bootstrap;
import org.planaria.eval.Convention;
import org.planaria.eval.Evaluation;
import org.planaria.eval.McNemar;
import org.planaria.eval.Metric;
import org.planaria.eval.Score;
import org.planaria.internal.cli.arguments.ComparedFiles;
import org.planaria.internal.cli.arguments.InputOptions;
import org.planaria.internal.cli.console.Table;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.cli.reports.EvalReport;
import org.planaria.internal.conll.Json;
import org.planaria.internal.eval.SentenceCounts;
import org.planaria.internal.options.Usage;
import org.planaria.internal.view.Glyphs;

/** {@code planaria eval}: scores one or two systems against gold trees. */
final class EvalCommand implements Command {
  static final String CONVENTION_HELP =
      "The rules: conll18 (the default) counts every word and ignores label subtypes;"
          + " conllx skips punctuation and compares whole labels";

  private static final List<Metric> TESTED = List.of(Metric.LAS, Metric.UAS, Metric.LABEL_ACCURACY);

  @Argument private List<Path> paths = new ArrayList<>();

  @Option(name = "--convention", usage = CONVENTION_HELP)
  private Convention convention = Convention.CONLL18;

  @Option(name = "--by", usage = "Add a table by label or arc length; may be repeated")
  private List<EvalReport.Grouping> by = new ArrayList<>();

  @Option(name = "--full", usage = "Add the CoNLL 2018 table even if tokens and tags are all right")
  private boolean full;

  @Option(name = "--json", usage = "Print one JSON object")
  private boolean json;

  private final InputOptions input = new InputOptions();

  @Override
  public Usage usage() {
    return new Usage(
        "GOLD SYSTEM [SYSTEM2] [options]",
        "Scores a parse against gold trees. Files whose tokens differ are aligned as in the CoNLL"
            + " 2018 shared task. With two systems, McNemar's test and a paired bootstrap"
            + " say whether they differ."
            + " One of the files may be - for standard input.",
        "planaria eval gold.conllu parsed.conllu --by label",
        "planaria eval gold.conll old.conll new.conll --convention conllx");
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    usage().checkCount(paths, 2, 3);
    List<List<Sentence>> files = ComparedFiles.read(paths, input::forEach, input, terminal);
    List<Evaluation> results = new ArrayList<>();
    for (int i = 1; i < files.size(); i++) {
      Evaluation result = Evaluation.of(files.get(0), files.get(i), convention);
      result
          .firstDifference()
          .ifPresent(place -> terminal.warn(place + "; aligning them by characters"));
      warnOfMissingHeads(files.get(i), terminal);
      results.add(result);
    }
    terminal.print(json ? json(results) : text(results));
  }

  private static void warnOfMissingHeads(List<Sentence> sentences, Terminal terminal) {
    long headless = 0;
    String first = "";
    for (Sentence sentence : sentences) {
      Tree tree = sentence.partialTree();
      for (int word = 1; word <= tree.size(); word++) {
        if (tree.head(word) == Tree.NO_HEAD && headless++ == 0) {
          first = sentence.source() + ":" + sentence.line(word);
        }
      }
    }
    if (headless > 0) {
      terminal.warn(first + ": a word has no HEAD and counts as wrong (" + headless + " in all)");
    }
  }

  private String text(List<Evaluation> results) {
    StringBuilder text = new StringBuilder("Convention: ");
    text.append(EvalReport.describe(convention)).append('\n');
    for (int i = 0; i < results.size(); i++) {
      Evaluation result = results.get(i);
      text.append('\n');
      if (results.size() > 1) {
        text.append(
            "System " + (i + 1) + ": " + Glyphs.visible(paths.get(i + 1).toString()) + "\n");
      }
      text.append(new EvalReport(result, by).text(full));
      Score enhanced = result.score(Metric.ELAS);
      if (enhanced.f1() == 100 && result.las() < 100) {
        text.append(
            "\nThe DEPS column equals gold's. If the parser only copied it, ELAS means nothing.\n");
      }
    }
    if (results.size() > 1) {
      Table table =
          new Table(1, List.of("Metric", "2 minus 1", "Only 1 right", "Only 2 right", "p"));
      for (Metric metric : TESTED) {
        McNemar test = results.get(0).mcNemar(results.get(1), metric);
        double gain = results.get(1).score(metric).f1() - results.get(0).score(metric).f1();
        table.row(
            List.of(
                EvalReport.heading(metric),
                Table.signed(gain),
                test.onlyFirst(),
                test.onlySecond(),
                Table.pValue(test.pValue())));
      }
      text.append("\nMcNemar's test (exact, two-sided)\n").append(table.text());
      text.append("\nPaired bootstrap over sentences (95% interval, two-sided)\n");
      text.append(bootstrapTable(results.get(0), results.get(1)).text());
    }
    return text.toString();
  }

  private static Table bootstrapTable(Evaluation first, Evaluation second) {
    Table table = new Table(1, List.of("Metric", "2 minus 1", "Low", "High", "p"));
    for (Metric metric : SentenceCounts.METRICS) {
      List<String> row = new ArrayList<>(List.of(metric.abbreviation()));
      row.addAll(EvalReport.cells(first.bootstrap(second, metric)));
      table.row(row);
    }
    return table;
  }

  private String json(List<Evaluation> results) {
    Json out = new Json().beginObject();
    out.name("convention").value(convention.name().toLowerCase(Locale.ROOT));
    out.name("gold").value(paths.get(0).toString()).name("system").value(paths.get(1).toString());
    new EvalReport(results.get(0), by).addTo(out);
    if (results.size() > 1) {
      out.name("second").beginObject().name("system").value(paths.get(2).toString());
      new EvalReport(results.get(1), by).addTo(out);
      out.endObject().name("mcNemar").beginObject();
      for (Metric metric : TESTED) {
        McNemar test = results.get(0).mcNemar(results.get(1), metric);
        out.name(metric.abbreviation()).beginObject().name("p").value(test.pValue());
        out.name("onlyFirst").value(test.onlyFirst()).name("onlySecond").value(test.onlySecond());
        out.endObject();
      }
      out.endObject().name("bootstrap").beginObject();
      for (Metric metric : SentenceCounts.METRICS) {
        Bootstrap test = results.get(0).bootstrap(results.get(1), metric);
        out.name(metric.abbreviation()).beginObject().name("p").value(test.pValue());
        out.name("difference").value(test.difference(), 2);
        out.name("low").value(test.low(), 2).name("high").value(test.high(), 2).endObject();
      }
      out.endObject();
    }
    return out.endObject() + "\n";
  }
}
