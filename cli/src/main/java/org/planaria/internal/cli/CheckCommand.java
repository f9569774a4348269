package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.internal.cli.arguments.InputOptions;
import org.planaria.internal.cli.arguments.Outputs;
import org.planaria.internal.cli.arguments.TableOutput;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.cli.reports.SuspectTable;
import org.planaria.internal.cli.reports.TrainReport;
import org.planaria.internal.options.Range;
import org.planaria.internal.options.Usage;
import org.planaria.internal.train.experiment.TreebankCheck;
import org.planaria.train.TrainOptions;
import org.planaria.train.TrainOptions.Preset;

/** {@code planaria check}: lists the arcs of a treebank that are most likely wrong. */
final class CheckCommand implements Command {
  @Argument private List<Path> paths = new ArrayList<>();

  @Option(name = "--top", metaVar = "N", usage = "How many arcs to list (default: 100)")
  @Range(min = 1)
  private int top = 100;

  @Option(name = "--folds", metaVar = "K", usage = "How many models to train (default: 5)")
  @Range(min = 2)
  private int folds = 5;

  @Option(name = "--preset", usage = "The kind of model, as in train (default: fast)")
  private Preset preset = Preset.FAST;

  @Option(name = "--threads", metaVar = "N", usage = "Threads to use (default: all cores)")
  @Range(min = 1)
  private int threads = TrainOptions.defaults().threads();

  private final TableOutput output = new TableOutput();
  private final InputOptions input = new InputOptions();

  @Override
  public Usage usage() {
    return new Usage(
        "TREEBANK... [options]",
        "Parses each sentence with a model that has not seen it, and lists the arcs that are most"
            + " likely wrong, the most suspect first.",
        "planaria check treebank.conllu",
        "planaria check treebank/ --top 500 -o suspects.xlsx");
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    usage().checkCount(paths, 1, Integer.MAX_VALUE);
    output.check(new Outputs().sparingTreebanks(paths));
    TreebankCheck check = new TreebankCheck(input.readTrees(paths, terminal), folds);
    SuspectTable table;
    try (TrainReport report = new TrainReport(terminal)) {
      TrainOptions options = TrainOptions.defaults().withPreset(preset).withThreads(threads);
      table = new SuspectTable(check.run(options, report));
    }
    output.write(List.of(table.first(top)), table.legend(), terminal);
  }
}
