package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.core.Sentence;
import org.planaria.eval.Convention;
import org.planaria.internal.cli.arguments.InputOptions;
import org.planaria.internal.cli.arguments.Outputs;
import org.planaria.internal.cli.arguments.TableOutput;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.cli.reports.ExperimentTable;
import org.planaria.internal.cli.reports.TrainReport;
import org.planaria.internal.options.Range;
import org.planaria.internal.options.Usage;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.train.experiment.Dataset;
import org.planaria.internal.train.experiment.Experiment;
import org.planaria.internal.train.experiment.Variant;
import org.planaria.models.ParseOptions;
import org.planaria.train.TrainOptions;
import org.planaria.train.TrainOptions.Algorithm;
import org.planaria.train.TrainOptions.Preset;

/** {@code planaria experiment}: trains and tests several systems on several treebanks. */
final class ExperimentCommand implements Command {
  private static final String ARTICLE_SYSTEMS = "arc-eager,arc-eager+pp,1-planar,2-planar,swap";
  private static final String DEFAULT_RESULTS = "planaria-results";
  private static final int MAX_SEEDS = 1000;

  @Argument private List<Path> paths = new ArrayList<>();

  @Option(
      name = "--systems",
      metaVar = "LIST",
      usage = "Systems, separated by commas (default: " + ARTICLE_SYSTEMS + ")")
  private List<String> systems = new ArrayList<>();

  @Option(
      name = "--beams",
      metaVar = "LIST",
      usage = "Widths for each system that has no +beamK (default: 1)")
  private List<String> beams = new ArrayList<>();

  @Option(
      name = "--baseline",
      metaVar = "SYSTEM",
      usage = "What to compare with (default: the first system)")
  private @Nullable String baseline;

  @Option(
      name = "--preset",
      metaVar = "fast|balanced",
      usage = "Defaults for training (default: balanced)")
  private Preset preset = TrainOptions.defaults().preset();

  @Option(name = "--learner", usage = "The learner (default: perceptron)")
  private Algorithm learner = TrainOptions.defaults().learner();

  @Option(name = "--size", usage = "The size of a neural model (default: medium)")
  private TrainOptions.Size size = TrainOptions.defaults().size();

  @Option(name = "--features", metaVar = "FILE", usage = "Feature templates for all systems")
  private @Nullable Path features;

  @Option(name = "--epochs", metaVar = "N", usage = "Passes over the data")
  @Range(min = 1)
  private int epochs;

  @Option(name = "--seed", metaVar = "N", usage = "The random seed (default: 1)")
  private long seed = TrainOptions.defaults().seed();

  @Option(name = "--seeds", metaVar = "N", usage = "Pool the runs of N seeds, counted from --seed")
  @Range(min = 1, max = MAX_SEEDS)
  private int seeds = 1;

  @Option(name = "--folds", metaVar = "K", usage = "Cross-validate each file; give no test files")
  @Range(min = 2)
  private int folds;

  @Option(name = "--tagger", usage = "Train and test on predicted tags, and not gold ones")
  private boolean tagger;

  @Option(name = "--convention", usage = EvalCommand.CONVENTION_HELP)
  private Convention convention = Convention.CONLL18;

  @Option(
      name = "--results",
      metaVar = "FOLDER",
      usage = "Where parses are kept (default: " + DEFAULT_RESULTS + ")")
  private Path results = Path.of(DEFAULT_RESULTS);

  @Option(name = "--resume", usage = "Use what the results folder holds (the default)")
  private boolean resume;

  @Option(name = "--fresh", usage = "Train everything again")
  private boolean fresh;

  @Option(
      name = "--threads",
      metaVar = "N",
      usage = "How many systems to train at once (default: one per core)")
  @Range(min = 1)
  private int threads = Runtime.getRuntime().availableProcessors();

  private final TableOutput output = new TableOutput();
  private final InputOptions input = new InputOptions();

  @Override
  public Usage usage() {
    return new Usage(
        "TRAIN TEST [TRAIN TEST...] [options]",
        "Trains each system on each training file, scores it on the test file after it, and"
            + " compares it with a baseline. A system is a name or a file, followed by any of +pp"
            + " (pseudo-projective), +static (static oracle) and +beamK."
            + "\nFinished work is kept in the results folder, so the same command goes on where"
            + " it stopped.",
        "planaria experiment la-train.conllu la-dev.conllu --beams 1,8",
        "planaria experiment treebank.conllu --folds 5 --seeds 3 --tagger",
        "planaria experiment train.conllu dev.conllu --systems arc-eager,mine.system -o out.csv");
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    usage().checkCount(paths, filesEach(), Integer.MAX_VALUE);
    if (paths.size() % filesEach() != 0) {
      throw new UsageException(
          "files come in pairs, and " + paths.get(paths.size() - 1) + " has no test file");
    } else if (resume && fresh) {
      throw new UsageException("--resume and --fresh exclude each other");
    }
    // Everything that can be refused is checked before the first minute is spent on training.
    Outputs outputs = new Outputs().sparing(features);
    Variant rival;
    Experiment experiment;
    try {
      List<Variant> written = items(systems, ARTICLE_SYSTEMS).map(Variant::parse).toList();
      rival = baseline != null ? Variant.parse(baseline) : written.get(0);
      List<Integer> widths = items(beams, "1").map(ExperimentCommand::width).toList();
      Set<Variant> variants = Variant.atWidths(written, widths, rival);
      variants.forEach(variant -> outputs.sparingSystem(variant.system()));
      experiment = new Experiment(variants, trainOptions(), seeds, convention, results);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    output.check(outputs.sparingTreebanks(paths));
    List<Dataset> datasets = read(terminal);

    experiment.run(datasets, !fresh, threads, new TrainReport(terminal));
    ExperimentTable table = new ExperimentTable(rival, convention, seeds, output.isData());
    datasets.forEach(dataset -> table.add(dataset, experiment.outcomes(dataset)));
    output.write(table.finish(), table.legend(), terminal);
  }

  /** Cross-validation takes no test files. */
  private int filesEach() {
    return folds > 0 ? 1 : 2;
  }

  private static Stream<String> items(List<String> given, String fallback) {
    return Stream.of((given.isEmpty() ? fallback : String.join(",", given)).split(",", -1));
  }

  private static int width(String item) {
    if (!item.strip().matches("[1-9][0-9]{0,8}")) {
      String range = "whole numbers from 1 to " + ParseOptions.MAX_BEAM;
      throw new UsageException("--beams takes " + range + ", not '" + item + "'");
    }
    return Integer.parseInt(item.strip());
  }

  private TrainOptions trainOptions() {
    return TrainOptions.defaults()
        .withPreset(preset)
        .withLearner(learner)
        .withSize(size)
        .withFeatures(features)
        .withTagger(tagger)
        .withEpochs(epochs)
        .withSeed(seed);
  }

  private List<Dataset> read(Terminal terminal) throws IOException {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < paths.size(); i += filesEach()) {
      String file = String.valueOf(paths.get(i).getFileName());
      names.add(
          file.replaceFirst("(?<=.)([-_.]ud)?([-_.]train)?(\\.conll\\w*)?(\\.(gz|bz2|xz))?$", ""));
    }
    boolean distinct = Set.copyOf(names).size() == names.size();
    List<Dataset> datasets = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      List<Path> files = paths.subList(i * filesEach(), (i + 1) * filesEach());
      String name =
          distinct ? names.get(i) : String.join(" / ", files.stream().map(Path::toString).toList());
      List<Sentence> train = input.readTrees(List.of(files.get(0)), terminal);
      datasets.add(
          folds > 0
              ? Dataset.inFolds(name, train, folds)
              : Dataset.of(name, train, input.readTrees(List.of(files.get(1)), terminal)));
    }
    return datasets;
  }
}
