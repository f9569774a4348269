package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.internal.cli.arguments.InputOptions;
import org.planaria.internal.cli.arguments.Outputs;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.cli.reports.TrainReport;
import org.planaria.internal.options.Usage;
import org.planaria.internal.options.UsageException;
import org.planaria.models.Annotator;

/** {@code planaria train}: learns a model from treebanks. */
final class TrainCommand implements Command {
  /** How Universal Dependencies names the parts that are kept for scoring. */
  private static final Pattern HELD_OUT = Pattern.compile("-ud-(dev|test)\\b");

  @Argument private List<Path> treebanks = new ArrayList<>();

  @Option(name = "--output", aliases = "-o", metaVar = "MODEL", usage = "The model file to write")
  private @Nullable Path output;

  private final TrainingJob job = new TrainingJob();

  @Override
  public Usage usage() {
    return new Usage(
        "TREEBANK... -o MODEL [options]",
        "Trains a parser on CoNLL-U or CoNLL-X treebanks, and writes it to one model file.",
        "planaria train train.conllu --dev dev.conllu -o model.plm",
        "planaria train train.conllu --system 2-planar --beam 8 -o model.plm",
        "planaria train tagged.conllu --no-parser --tokenizer -o tagger.plm");
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    if (output == null) {
      throw new UsageException("-o MODEL is required");
    }
    Path model = output;
    TrainingJob.Plan plan = job.plan(model, new Outputs().sparingTreebanks(treebanks), terminal);
    warnOfHeldOutFiles(terminal);
    Annotator trained =
        plan.run(job.read(treebanks, terminal), job.readDev(terminal), UnaryOperator.identity());
    new TrainReport(terminal).wrote(model, trained.provenance());
  }

  /** A folder brings in all its files. One that the user names is meant, whatever it is called. */
  private void warnOfHeldOutFiles(Terminal terminal) throws IOException {
    for (Path file : InputOptions.treebanks(treebanks)) {
      if (!treebanks.contains(file)
          && HELD_OUT.matcher(String.valueOf(file.getFileName())).find()) {
        terminal.warn(
            "learning from "
                + file
                + " too, so scores on it will be far too high; to leave it out,"
                + " name the training files and not their folder");
      }
    }
  }
}
