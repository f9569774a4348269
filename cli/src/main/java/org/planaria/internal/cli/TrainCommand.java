package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.streams.AtomicOutput;
import org.planaria.internal.text.TokenizerTraining;
import org.planaria.internal.train.Checkpoint;
import org.planaria.models.ParseOptions;
import org.planaria.models.Parser;
import org.planaria.train.TrainOptions;
import org.planaria.train.TrainOptions.Algorithm;
import org.planaria.train.TrainOptions.Preset;
import org.planaria.train.Trainer;

/** {@code planaria train}: learns a model from treebanks. */
final class TrainCommand implements Command {
  private static final int CHECKPOINT_SECONDS = 60;

  private final Options options =
      new Options(
          "TREEBANK... -o MODEL [options]",
          "Trains a parser on CoNLL-U or CoNLL-X treebanks, and writes it to one model file.",
          "planaria train train.conllu --dev dev.conllu -o model.plm",
          "planaria train train.conllu --system 2-planar --beam 8 -o model.plm");
  private final Option<Path> output = options.output("MODEL", "the model file to write");
  private final Option<Path> dev =
      options.path("--dev", "FILE", "report LAS on this treebank each epoch, and keep the best");
  private final Option<Preset> preset =
      options.choice("--preset", Preset.values(), "defaults for the other options (balanced)");
  private final Option<String> system =
      options.text("--system", "NAME|FILE", "the transition system; see 'planaria systems'");
  private final Option<Algorithm> learner =
      options.choice("--learner", Algorithm.values(), "the learner (perceptron)");
  private final Option<Integer> beam =
      options.integer("--beam", "K", 1, ParseOptions.MAX_BEAM, "the beam width; 1 is greedy");
  private final Option<String> oracle =
      options.choice(
          "--oracle",
          List.of("dynamic", "static"),
          "for greedy training (dynamic, if the system has one)");
  private final Option<String> pseudoProjective =
      options.flag("--pseudo-projective", "lift crossing arcs, and lower them after parsing");
  private final Option<String> rightToLeft =
      options.flag("--right-to-left", "read each sentence from its last word");
  private final Option<String> noShortcuts =
      options.flag("--no-shortcuts", "score every decision with all features; parses more slowly");
  private final Option<String> decoder =
      options.text("--decoder", "NAME", "train an arc-factored model for this exact decoder");
  private final Option<Integer> prune =
      options.integer("--prune", "K", 1, "with --decoder, keep each word's K best heads");
  private final Option<Path> features =
      options.path("--features", "FILE", "feature templates to use and not the defaults");
  private final Option<String> tagger =
      options.flag("--tagger", "add a tagger and lemmatiser, and train on their tags");
  private final Option<String> tokenizer =
      options.flag("--tokenizer", "add sentence splitting and tokenising; implies --tagger");
  private final Option<Path> from = options.path("--from", "MODEL", "continue from this model");
  private final Option<Integer> epochs =
      options.integer("--epochs", "N", 1, "passes over the data");
  private final Option<Long> seed = options.longInteger("--seed", "N", "the random seed (1)");
  private final Option<Integer> threads =
      options.integer("--threads", "N", 1, "the number of threads (all cores)");
  private final Option<String> resume =
      options.flag("--resume", "go on from MODEL.checkpoint, which a stopped run leaves");
  private final Option<Integer> checkpointEvery =
      options.integer(
          "--checkpoint-every", "SECONDS", 0, "the least time between checkpoints (60)");
  private final InputOptions input = new InputOptions(options);

  @Override
  public Options options() {
    return options;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Path model = output.get();
    List<Path> treebanks = options.paths(0, Integer.MAX_VALUE);
    Parser start = from.isGiven() ? Parser.load(from.get()) : null;
    Trainer trainer;
    try {
      trainer = new Trainer(trainOptions(start));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    Path checkpoint = model.resolveSibling(model.getFileName() + ".checkpoint");
    checkOutputs(model, checkpoint, treebanks);
    warnOfIdleOptions(terminal);
    // A pipe or a device has no folder in which a checkpoint would belong.
    boolean checkpoints = AtomicOutput.isReplaceable(model);
    if (checkpoints) {
      Duration interval = Duration.ofSeconds(checkpointEvery.orElse(CHECKPOINT_SECONDS));
      trainer = trainer.withCheckpoint(checkpoint, interval, resume.isGiven());
      if (!resume.isGiven() && Files.isRegularFile(checkpoint)) {
        terminal.warn("starting afresh; --resume would go on from " + checkpoint);
      }
    }
    List<Sentence> sentences = input.readTrees(treebanks, terminal);
    List<Sentence> devSentences = dev.isGiven() ? input.readTrees(dev.all(), terminal) : List.of();
    Parser parser;
    TrainReport report = new TrainReport(terminal);
    try (report) {
      parser = trainer.withListener(report).train(sentences, devSentences);
    }
    if (tokenizer.isGiven()) {
      terminal.note("training the tokeniser");
      parser = TokenizerTraining.add(parser, sentences, terminal::warn);
    } else if (start != null) {
      parser = TokenizerTraining.inherit(parser, start);
    }
    parser.save(model);
    if (checkpoints) {
      Checkpoint.delete(checkpoint, report);
    }
    String las = parser.provenance().get("dev LAS");
    String best = parser.provenance().get("best epoch");
    terminal.note(
        "wrote " + model + (las == null ? "" : " (epoch " + best + ", dev LAS " + las + ")"));
  }

  /** A model may replace the one that it continues, but never the files that it learns from. */
  private void checkOutputs(Path model, Path checkpoint, List<Path> treebanks) throws IOException {
    if (Outputs.fileOf(output) == null) {
      throw new UsageException("-o needs a file name; for standard output, name /dev/stdout");
    }
    Outputs outputs = new Outputs().sparingTreebanks(treebanks);
    if (dev.isGiven()) {
      outputs.sparingTreebanks(dev.all());
    }
    outputs.sparing(features.all()).sparingSystems(system.all()).check(model);
    outputs.sparing(from.all()).refuseInput(checkpoint);
  }

  private void warnOfIdleOptions(Terminal terminal) {
    boolean liblinear = learner.orNull() == Algorithm.LIBLINEAR;
    if (liblinear && epochs.isGiven()) {
      terminal.warn("--epochs has no effect: LIBLINEAR learns in one pass");
    }
    if ("dynamic".equals(oracle.orNull()) && (liblinear || beam.orElse(1) > 1)) {
      terminal.warn("--oracle dynamic has no effect: only the greedy perceptron explores");
    }
    if (preset.isGiven() && decoder.isGiven()) {
      terminal.warn("--preset has no effect with --decoder");
    }
  }

  private TrainOptions trainOptions(@Nullable Parser start) {
    TrainOptions defaults = TrainOptions.defaults();
    return defaults
        .withPreset(preset.orElse(defaults.preset()))
        .withSystem(system.orNull())
        .withLearner(learner.orElse(defaults.learner()))
        .withBeam(beam.orElse(0))
        .withStaticOracle(oracle.orElse("dynamic").equals("static"))
        .withPseudoProjective(pseudoProjective.isGiven())
        .withRightToLeft(rightToLeft.isGiven())
        .withShortcuts(!noShortcuts.isGiven())
        .withDecoder(decoder.orNull())
        .withPrune(prune.orElse(0))
        .withFeatures(features.orNull())
        .withTagger(tagger.isGiven() || tokenizer.isGiven())
        .withStart(start)
        .withEpochs(epochs.orElse(0))
        .withSeed(seed.orElse(defaults.seed()))
        .withThreads(threads.orElse(defaults.threads()));
  }
}
