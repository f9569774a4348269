package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Option;
import org.planaria.core.Sentence;
import org.planaria.internal.cli.arguments.InputOptions;
import org.planaria.internal.cli.arguments.ModelOption;
import org.planaria.internal.cli.arguments.Outputs;
import org.planaria.internal.cli.arguments.TokenizerOptions;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.cli.reports.TrainReport;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.options.OptionGroup;
import org.planaria.internal.options.Range;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.streams.AtomicOutput;
import org.planaria.internal.train.Checkpoint;
import org.planaria.models.Annotator;
import org.planaria.models.ParseOptions;
import org.planaria.train.TrainOptions;
import org.planaria.train.TrainOptions.Algorithm;
import org.planaria.train.TrainOptions.LiftEncoding;
import org.planaria.train.TrainOptions.Preset;
import org.planaria.train.Trainer;

/** The options that {@code train} and {@code get} share, and the run that they describe. */
final class TrainingJob implements OptionGroup {
  private static final int CHECKPOINT_SECONDS = 60;

  @Option(
      name = "--dev",
      metaVar = "FILE",
      usage = "Report LAS on this treebank each epoch, and keep the best")
  private List<Path> dev = new ArrayList<>();

  @Option(name = "--preset", usage = "Defaults for the other options (default: balanced)")
  private Preset preset = TrainOptions.defaults().preset();

  @Option(
      name = "--system",
      metaVar = "NAME|FILE",
      usage = "The transition system; see 'planaria systems'")
  private @Nullable String system;

  @Option(name = "--learner", usage = "The learner (default: perceptron)")
  private Algorithm learner = TrainOptions.defaults().learner();

  @Option(name = "--size", usage = "The size of a neural model (default: medium)")
  private TrainOptions.Size size = TrainOptions.defaults().size();

  @Option(name = "--beam", metaVar = "K", usage = "The beam width; 1 is greedy")
  @Range(min = 1, max = ParseOptions.MAX_BEAM)
  private int beam;

  @Option(
      name = "--oracle",
      metaVar = "dynamic|static",
      usage = "What tells training the right moves (default: dynamic)")
  private @Nullable String oracle;

  @Option(name = "--pseudo-projective", usage = "Lift crossing arcs, and lower them after parsing")
  private boolean pseudoProjective;

  @Option(
      name = "--lift-encoding",
      metaVar = "head|path|head+path",
      usage = "What labels record of a lift; implies --pseudo-projective (default: head)")
  private @Nullable String liftEncoding;

  @Option(name = "--right-to-left", usage = "Read each sentence from its last word")
  private boolean rightToLeft;

  @Option(
      name = "--no-shortcuts",
      usage = "Score every decision with all features; parses more slowly")
  private boolean noShortcuts;

  @Option(
      name = "--label-rules",
      metaVar = "on|off",
      usage =
          "Avoid what the treebank almost never does, such as two subjects (default: on with a tagger)")
  private @Nullable String labelRules;

  @Option(
      name = "--decoder",
      metaVar = "NAME|FILE",
      usage = "Train an arc-factored model for this exact decoder or schema")
  private @Nullable String decoder;

  @Option(name = "--prune", metaVar = "K", usage = "With --decoder, keep each word's K best heads")
  @Range(min = 1)
  private int prune;

  @Option(
      name = "--features",
      metaVar = "FILE",
      usage = "Feature templates to use in place of the defaults")
  private @Nullable Path features;

  @Option(name = "--tagger", usage = "Add a tagger and lemmatiser, and train on their tags")
  private boolean tagger;

  @Option(name = "--no-parser", usage = "Train the tagger without a parser; needs no trees")
  private boolean noParser;

  @Option(
      name = "--network",
      metaVar = "on|off",
      usage = "Add a neural network; slow (default: on for accurate with a tagger and --raw-text)")
  private @Nullable String network;

  @Option(
      name = "--teacher",
      metaVar = "MODEL",
      usage = "Also learn from --raw-text as this model labels it")
  private @Nullable Path teacher;

  @Option(
      name = "--teacher-words",
      metaVar = "N",
      usage = "The most words that the teacher labels (default: 3000000)")
  @Range(min = 1)
  private int teacherWords;

  @Option(
      name = "--silver",
      metaVar = "FILE...",
      usage = "Also learn from these treebanks, which another parser has labelled")
  private List<Path> silver = new ArrayList<>();

  @Option(name = "--from", metaVar = "MODEL", usage = "Continue from this model")
  private @Nullable Path from;

  @Option(name = "--forget", usage = "Do not keep the model of --from for text of other domains")
  private boolean forget;

  @Option(name = "--epochs", metaVar = "N", usage = "Passes over the data")
  @Range(min = 1)
  private int epochs;

  @Option(name = "--seed", metaVar = "N", usage = "The random seed (default: 1)")
  private long seed = TrainOptions.defaults().seed();

  @Option(name = "--threads", metaVar = "N", usage = "Threads to use (default: all cores)")
  @Range(min = 1)
  private int threads = TrainOptions.defaults().threads();

  @Option(name = "--resume", usage = "Go on from MODEL.checkpoint, which a stopped run leaves")
  private boolean resume;

  @Option(
      name = "--checkpoint-every",
      metaVar = "SECONDS",
      usage = "The least time between checkpoints (default: 60)")
  @Range(min = 0)
  private int checkpointEvery = CHECKPOINT_SECONDS;

  final TokenizerOptions tokenizer = new TokenizerOptions();
  final InputOptions input = new InputOptions();

  /** A run whose options and files have been checked, and which waits for its sentences. */
  record Plan(Trainer trainer, Path model, @Nullable Path checkpoint, Terminal terminal) {
    /** Trains a model, and writes what {@code finish} makes of it. */
    Annotator run(List<Sentence> sentences, List<Sentence> dev, UnaryOperator<Annotator> finish)
        throws IOException {
      Annotator trained;
      TrainReport report = new TrainReport(terminal);
      try (report) {
        trained = trainer.withListener(report).trainModel(sentences, dev);
      }
      trained = finish.apply(trained);
      trained.save(model);
      if (checkpoint != null) {
        Checkpoint.delete(checkpoint, report);
      }
      return trained;
    }
  }

  /** Checks the options, and that the model can be written and would replace none of the inputs. */
  Plan plan(Path model, Outputs outputs, Terminal terminal) throws IOException {
    if (noParser && resume) {
      throw new UsageException("--no-parser leaves no checkpoint for --resume");
    }
    Trainer trainer = trainer(terminal);
    checkOutput(model, outputs);
    // A pipe or a device has no folder in which a checkpoint would belong.
    if (noParser || !AtomicOutput.isReplaceable(model)) {
      return new Plan(trainer, model, null, terminal);
    }
    Path checkpoint = model.resolveSibling(model.getFileName() + ".checkpoint");
    outputs.sparing(from).refuseInput(checkpoint);
    outputs.refuseInput(Checkpoint.labelledTextBeside(checkpoint));
    trainer = trainer.withCheckpoint(checkpoint, Duration.ofSeconds(checkpointEvery), resume);
    if (!resume && Files.isRegularFile(checkpoint)) {
      terminal.warn("starting afresh; --resume would go on from " + checkpoint);
    }
    return new Plan(trainer, model, checkpoint, terminal);
  }

  List<Sentence> read(List<Path> files, Terminal terminal) throws IOException {
    return noParser ? input.readAll(files, terminal) : input.readTrees(files, terminal);
  }

  /** The sentences of {@code --dev}, or none. */
  List<Sentence> readDev(Terminal terminal) throws IOException {
    return dev.isEmpty() ? List.of() : read(dev, terminal);
  }

  /** A model may replace the one that it continues, but never the files that it learns from. */
  private void checkOutput(Path model, Outputs outputs) throws IOException {
    if (Outputs.fileOf(model) == null) {
      throw new UsageException("-o needs a file name; for standard output, name /dev/stdout");
    }
    if (!dev.isEmpty()) {
      outputs.sparingTreebanks(dev);
    }
    tokenizer.spare(outputs.sparingInputs(silverFiles()));
    outputs.sparing(teacher).sparing(features).sparingSystem(system).sparingSystem(decoder);
    outputs.check(model);
  }

  private Trainer trainer(Terminal terminal) throws IOException {
    try {
      TrainOptions options = trainOptions().withSilver(silverFiles(), input.readOptions(terminal));
      return new Trainer(tokenizer.addTo(options, input, terminal));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private List<Path> silverFiles() throws IOException {
    if (silver.contains(Path.of("-"))) {
      throw new UsageException("--silver needs file names; for standard input, name /dev/stdin");
    }
    return InputFiles.expand(silver, InputFiles.TREEBANK_SUFFIXES);
  }

  private TrainOptions trainOptions() throws IOException {
    TrainOptions defaults = TrainOptions.defaults();
    if (labelRules != null) {
      defaults = defaults.withLabelRules(labelRules.equals("on"));
    }
    if (network != null) {
      defaults = defaults.withNetwork(network.equals("on"));
    }
    if (teacherWords > 0 && teacher == null) {
      throw new UsageException("--teacher-words needs --teacher");
    } else if (teacherWords > 0) {
      defaults = defaults.withTeacherWords(teacherWords);
    }
    return defaults
        .withTeacher(teacher == null ? null : ModelOption.load(teacher))
        .withPreset(preset)
        .withSystem(system)
        .withLearner(learner)
        .withSize(size)
        .withBeam(beam)
        .withStaticOracle("static".equals(oracle))
        .withPseudoProjective(pseudoProjective || liftEncoding != null)
        .withLiftEncoding(
            switch (Objects.requireNonNullElse(liftEncoding, "head")) {
              case "path" -> LiftEncoding.PATH;
              case "head+path" -> LiftEncoding.HEAD_AND_PATH;
              default -> LiftEncoding.HEAD;
            })
        .withRightToLeft(rightToLeft)
        .withShortcuts(!noShortcuts)
        .withDecoder(decoder)
        .withPrune(prune)
        .withFeatures(features)
        .withTagger(tagger)
        .withParser(!noParser)
        .withForgetting(forget)
        .withStart(from == null ? null : ModelOption.load(from).parser())
        .withEpochs(epochs)
        .withSeed(seed)
        .withThreads(threads);
  }
}
