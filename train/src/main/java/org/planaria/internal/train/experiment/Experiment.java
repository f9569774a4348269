package org.planaria.internal.train.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.planaria.eval.Convention;
import org.planaria.eval.Evaluation;
import org.planaria.internal.train.learning.Parallel;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/** One run of an experiment: a {@link Trial} for each split of the data, variant and seed. */
public final class Experiment {
  private final List<Contestant> contestants = new ArrayList<>();
  private final Map<Trial, Trial.Result> results = new ConcurrentHashMap<>();
  private final List<Trial> trials = new ArrayList<>();
  private final Convention convention;
  private final Path folder;

  /**
   * Checks that every variant can be trained.
   *
   * @param common the options of all variants, with the first seed
   * @param folder where finished work is kept
   * @throws IllegalArgumentException if a variant does not go with the options
   */
  public Experiment(
      Collection<Variant> variants,
      TrainOptions common,
      int seeds,
      Convention convention,
      Path folder)
      throws IOException {
    this.convention = convention;
    this.folder = folder;
    for (int i = 0; i < seeds; i++) {
      for (Variant variant : variants) {
        contestants.add(Contestant.of(variant, common.withSeed(common.seed() + i)));
      }
    }
  }

  /** Runs every trial or, if {@code resume}, those with no stored result. A failure ends all. */
  public void run(List<Dataset> datasets, boolean resume, int threads, TrainListener listener)
      throws IOException {
    Files.createDirectories(folder);
    for (Dataset dataset : datasets) {
      for (Dataset.Split split : dataset.splits()) {
        contestants.forEach(contestant -> trials.add(new Trial(split, contestant, folder)));
      }
    }
    Map<List<?>, List<Trial>> byModel = new LinkedHashMap<>();
    for (Trial trial : trials) {
      if (resume) {
        trial.stored().ifPresent(result -> results.put(trial, result));
      }
      if (!results.containsKey(trial)) {
        trial.checkWritable();
        byModel.computeIfAbsent(trial.modelKey(), key -> new ArrayList<>()).add(trial);
      }
    }
    listener.note(
        results.size() + " of " + trials.size() + " results are in " + folder + " already");
    TrainListener warnings = new DistinctWarnings(listener);
    List<Runnable> jobs = new ArrayList<>();
    byModel.values().forEach(group -> jobs.add(() -> complete(group, resume, warnings, listener)));
    Parallel.run(threads, jobs);
  }

  /** Trains one model, and runs the trials that share it. */
  private void complete(
      List<Trial> group, boolean resume, TrainListener training, TrainListener listener) {
    try {
      Trial.Trained model = group.get(0).train(resume, training);
      for (Trial trial : group) {
        finish(trial, trial.test(model, training), listener);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void finish(Trial trial, Trial.Result result, TrainListener listener) {
    results.put(trial, result);
    double las = Evaluation.of(trial.split().test, result.parsed(), convention).las();
    String count = "[" + results.size() + "/" + trials.size() + "] ";
    listener.note(count + trial.name() + String.format(Locale.ROOT, ": LAS %.2f", las));
  }

  /** What each variant scored on one of the datasets that were run. */
  public Map<Variant, Outcome> outcomes(Dataset dataset) {
    Map<Variant, List<List<Trial.Result>>> bySeed = new LinkedHashMap<>();
    for (Contestant contestant : contestants) {
      List<Trial.Result> folds =
          dataset.splits().stream()
              .map(
                  split ->
                      Objects.requireNonNull(results.get(new Trial(split, contestant, folder))))
              .toList();
      bySeed.computeIfAbsent(contestant.variant(), variant -> new ArrayList<>()).add(folds);
    }
    Map<Variant, Outcome> outcomes = new LinkedHashMap<>();
    bySeed.forEach(
        (variant, runs) -> outcomes.put(variant, new Outcome(dataset, runs, convention)));
    return outcomes;
  }
}
