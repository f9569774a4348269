package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.planaria.eval.Convention;
import org.planaria.eval.Evaluation;
import org.planaria.internal.streams.AtomicOutput;
import org.planaria.internal.train.Recipe;
import org.planaria.internal.train.experiment.Trial;
import org.planaria.internal.train.experiment.Variant;
import org.planaria.models.ParseOptions;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;
import org.planaria.train.TrainOptions.Algorithm;
import org.planaria.train.TrainOptions.Preset;
import org.planaria.train.Trainer;

/** {@code planaria experiment}: trains and tests several systems on several treebanks. */
final class ExperimentCommand implements Command {
  private static final String ARTICLE_SYSTEMS = "arc-eager,arc-eager+pp,1-planar,2-planar,swap";
  private static final Path DEFAULT_RESULTS = Path.of("planaria-results");

  /** A trainer, and a description of all that decides what it does. */
  private record Contestant(Trainer trainer, String settings) {}

  private final Options options =
      new Options(
          "TRAIN TEST [TRAIN TEST...] [options]",
          "Trains each system on each training file, scores it on the test file after it, and"
              + " compares it with a baseline. A system is a name or a file, followed by any of +pp"
              + " (pseudo-projective), +static (static oracle) and +beamK."
              + "\nFinished work is kept in the results folder, so the same command goes on where"
              + " it stopped.",
          "planaria experiment la-train.conllu la-dev.conllu --beams 1,8",
          "planaria experiment train.conllu dev.conllu --systems arc-eager,mine.system -o out.csv");
  private final Option<String> systems =
      options.text(
          "--systems", "LIST", "Systems, separated by commas (default " + ARTICLE_SYSTEMS + ")");
  private final Option<String> beams =
      options.text("--beams", "LIST", "Widths for each system that has no +beamK (default 1)");
  private final Option<String> baseline =
      options.text("--baseline", "SYSTEM", "What to compare with (default: the first system)");
  private final Option<Preset> preset =
      options.choice(
          "--preset",
          new Preset[] {Preset.FAST, Preset.BALANCED},
          "Defaults for training (default balanced)");
  private final Option<Algorithm> learner =
      options.choice("--learner", Algorithm.values(), "The learner (default perceptron)");
  private final Option<Path> features =
      options.path("--features", "FILE", "Feature templates for all systems");
  private final Option<Integer> epochs =
      options.integer("--epochs", "N", 1, "Passes over the data");
  private final Option<Long> seed =
      options.longInteger("--seed", "N", "The random seed (default 1)");
  private final Option<Convention> convention = EvalCommand.conventionOption(options);
  private final Option<Table.Style> format =
      options.choice("--format", Table.Style.values(), "The table's format (default text)");
  private final Option<Path> output =
      options.output("FILE", "Write here; .md and .csv set the format");
  private final Option<Path> results =
      options.path(
          "--results", "FOLDER", "Where parses are kept (default " + DEFAULT_RESULTS + ")");
  private final Option<String> resume =
      options.flag("--resume", "Use what the results folder holds (the default)");
  private final Option<String> fresh = options.flag("--fresh", "Train everything again");
  private final Option<Integer> threads =
      options.integer(
          "--threads", "N", 1, "How many systems to train at once (default: one per core)");
  private final InputOptions input = new InputOptions(options);

  @Override
  public Options options() {
    return options;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    List<Path> paths = options.paths(2, Integer.MAX_VALUE);
    if (paths.size() % 2 != 0) {
      throw new UsageException(
          "files come in pairs, and " + paths.get(paths.size() - 1) + " has no test file");
    } else if (resume.isGiven() && fresh.isGiven()) {
      throw new UsageException("--resume and --fresh exclude each other");
    }
    // Everything that can be refused is checked before the first minute is spent on training.
    List<Variant> written =
        items(systems, ARTICLE_SYSTEMS).stream().map(ExperimentCommand::variant).toList();
    Variant rival = baseline.isGiven() ? variant(baseline.get()) : written.get(0);
    Map<Variant, Contestant> contestants = new LinkedHashMap<>();
    for (Variant variant : variants(written, rival)) {
      contestants.put(variant, contestant(variant));
    }
    Path target = Outputs.fileOf(output);
    if (target != null) {
      new Outputs()
          .sparingTreebanks(paths)
          .sparing(features.all())
          .sparingSystems(contestants.keySet().stream().map(Variant::system).toList())
          .check(target);
    }
    List<Trial.Data> treebanks = read(paths, terminal);
    Path folder = Files.createDirectories(results.orElse(DEFAULT_RESULTS));
    List<Trial> trials = new ArrayList<>();
    for (Trial.Data data : treebanks) {
      contestants.forEach(
          (variant, c) -> trials.add(new Trial(data, variant, c.trainer(), c.settings(), folder)));
    }

    Map<Trial, Trial.Result> done = complete(trials, folder, terminal);
    ExperimentTable table = new ExperimentTable(rival, convention.orElse(Convention.CONLL18));
    for (int first = 0; first < trials.size(); first += contestants.size()) {
      Map<Variant, Trial.Result> byVariant = new LinkedHashMap<>();
      for (Trial trial : trials.subList(first, first + contestants.size())) {
        byVariant.put(trial.variant(), Objects.requireNonNull(done.get(trial)));
      }
      table.add(trials.get(first).data(), byVariant);
    }
    write(table, terminal);
  }

  private static List<String> items(Option<String> option, String fallback) {
    return List.of((option.isGiven() ? String.join(",", option.all()) : fallback).split(",", -1));
  }

  /** Lists each system at each width, and the baseline at every width that it is compared at. */
  private Set<Variant> variants(List<Variant> written, Variant rival) {
    Set<Variant> variants = new LinkedHashSet<>();
    for (String item : items(beams, "1")) {
      if (!item.strip().matches("[1-9][0-9]{0,8}")) {
        throw beams.invalid(item, "whole numbers from 1 to " + ParseOptions.MAX_BEAM);
      }
      written.forEach(variant -> variants.add(variant.orBeam(Integer.parseInt(item.strip()))));
    }
    List.copyOf(variants).forEach(variant -> variants.add(rival.orBeam(variant.beam())));
    return variants;
  }

  private Contestant contestant(Variant variant) throws IOException {
    TrainOptions defaults = TrainOptions.defaults();
    try {
      TrainOptions chosen =
          variant.applyTo(
              defaults
                  .withPreset(preset.orElse(defaults.preset()))
                  .withLearner(learner.orElse(defaults.learner()))
                  .withFeatures(features.orNull())
                  .withEpochs(epochs.orElse(0))
                  .withSeed(seed.orElse(defaults.seed()))
                  .withThreads(1));
      Map<String, String> settings = new TreeMap<>();
      Recipe recipe = Recipe.of(chosen);
      recipe.describe(settings);
      settings.put("preset", chosen.preset().name());
      settings.put("epochs", Integer.toString(recipe.epochs()));
      settings.put("seed", Long.toString(chosen.seed()));
      settings.put("version", String.valueOf(Main.class.getPackage().getImplementationVersion()));
      return new Contestant(new Trainer(chosen), settings.toString());
    } catch (IllegalArgumentException e) {
      throw new UsageException(variant.fullName() + ": " + e.getMessage());
    }
  }

  private List<Trial.Data> read(List<Path> paths, Terminal terminal) throws IOException {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < paths.size(); i += 2) {
      String file = String.valueOf(paths.get(i).getFileName());
      names.add(
          file.replaceFirst("(?<=.)([-_.]ud)?([-_.]train)?(\\.conll\\w*)?(\\.(gz|bz2|xz))?$", ""));
    }
    boolean distinct = Set.copyOf(names).size() == names.size();
    List<Trial.Data> treebanks = new ArrayList<>();
    for (int i = 0; i < paths.size(); i += 2) {
      treebanks.add(
          Trial.Data.of(
              distinct ? names.get(i / 2) : paths.get(i) + " / " + paths.get(i + 1),
              input.readTrees(List.of(paths.get(i)), terminal),
              input.readTrees(List.of(paths.get(i + 1)), terminal)));
    }
    return treebanks;
  }

  /** Runs the trials that have no stored result. The first failure ends the experiment. */
  private Map<Trial, Trial.Result> complete(List<Trial> trials, Path folder, Terminal terminal)
      throws IOException {
    Map<Trial, Trial.Result> done = new LinkedHashMap<>();
    for (Trial trial : trials) {
      Optional<Trial.Result> stored = fresh.isGiven() ? Optional.empty() : trial.stored();
      stored.ifPresent(result -> done.put(trial, result));
      if (stored.isEmpty()) {
        trial.checkWritable();
      }
    }
    terminal.note(done.size() + " of " + trials.size() + " results are in " + folder + " already");
    TrainListener warnings = warningsOnce(terminal);
    ExecutorService pool =
        Executors.newFixedThreadPool(threads.orElse(Runtime.getRuntime().availableProcessors()));
    try {
      CompletionService<Map.Entry<Trial, Trial.Result>> running =
          new ExecutorCompletionService<>(pool);
      List<Future<Map.Entry<Trial, Trial.Result>>> started =
          trials.stream()
              .filter(trial -> !done.containsKey(trial))
              .map(
                  trial ->
                      running.submit(() -> Map.entry(trial, trial.run(!fresh.isGiven(), warnings))))
              .toList();
      for (int i = 0; i < started.size(); i++) {
        Map.Entry<Trial, Trial.Result> next = running.take().get();
        Trial trial = next.getKey();
        done.put(trial, next.getValue());
        double las =
            Evaluation.of(
                    trial.data().test(),
                    next.getValue().parsed(),
                    convention.orElse(Convention.CONLL18))
                .las();
        terminal.note(
            "["
                + done.size()
                + "/"
                + trials.size()
                + "] "
                + trial.data().name()
                + ", "
                + trial.variant().fullName()
                + ": LAS "
                + Table.decimal(las));
      }
      return done;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Every trial on a treebank has the same to say about it. */
  private static TrainListener warningsOnce(Terminal terminal) {
    Set<String> given = ConcurrentHashMap.newKeySet();
    return new TrainListener() {
      @Override
      public void warning(String message) {
        if (given.add(message)) {
          terminal.warn(message);
        }
      }
    };
  }

  private void write(ExperimentTable table, Terminal terminal) throws IOException {
    String file = output.isGiven() ? output.get().toString().toLowerCase(Locale.ROOT) : "";
    Table.Style byName = file.endsWith(".md") ? Table.Style.MARKDOWN : Table.Style.TEXT;
    Table.Style style = format.orElse(file.endsWith(".csv") ? Table.Style.CSV : byName);
    String text = table.finish(style);
    if (style == Table.Style.CSV) {
      terminal.note(table.legend());
    } else {
      text +=
          "\n"
              + (style == Table.Style.MARKDOWN ? Table.markdown(table.legend()) : table.legend())
              + "\n";
    }
    Path target = Outputs.fileOf(output);
    if (target != null) {
      AtomicOutput.write(target, text.getBytes(UTF_8));
    } else {
      terminal.print(text);
    }
  }

  private static Variant variant(String text) {
    try {
      return Variant.parse(text);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
