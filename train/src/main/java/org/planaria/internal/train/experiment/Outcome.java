package org.planaria.internal.train.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.planaria.core.Sentence;
import org.planaria.eval.Convention;
import org.planaria.eval.McNemar;
import org.planaria.eval.Metric;
import org.planaria.internal.eval.Alignment;
import org.planaria.internal.eval.AttachmentScorer;
import org.planaria.internal.eval.SentenceCounts;

/** What one variant scored on one dataset, over all its seeds and folds. NaN means undefined. */
public final class Outcome {
  private final List<Trial.Result> trials = new ArrayList<>();
  private final List<AttachmentScorer> seeds = new ArrayList<>();

  /** Takes the results of each seed, in the order of the dataset's splits. */
  Outcome(Dataset dataset, List<List<Trial.Result>> runs, Convention convention) {
    for (List<Trial.Result> folds : runs) {
      trials.addAll(folds);
      List<Sentence> parsed = folds.stream().flatMap(fold -> fold.parsed().stream()).toList();
      Alignment alignment = Alignment.of(dataset.test(), parsed);
      seeds.add(new AttachmentScorer(alignment, convention == Convention.CONLLX));
    }
  }

  /** A metric's counts, pooled over the seeds. */
  public SentenceCounts counts(Metric metric) {
    return seeds.stream()
        .map(seed -> seed.bySentence(metric))
        .reduce(SentenceCounts::plus)
        .orElseThrow();
  }

  /** The sample standard deviation of the seeds' LAS. */
  public double deviation() {
    double mean = counts(Metric.LAS).percent();
    double squares =
        seeds.stream().mapToDouble(seed -> Math.pow(seed.words(Metric.LAS).f1() - mean, 2)).sum();
    return seeds.size() == 1 ? Double.NaN : Math.sqrt(squares / (seeds.size() - 1));
  }

  /**
   * McNemar's p for LAS, on the claim that the same variant is ahead with every seed: the largest
   * of the seeds' values, or 1 if they disagree on the winner.
   */
  public double mcNemar(Outcome other) {
    List<McNemar> tests = new ArrayList<>();
    for (int i = 0; i < seeds.size(); i++) {
      tests.add(
          AttachmentScorer.mcNemar(
              seeds.get(i).rightWords(Metric.LAS), other.seeds.get(i).rightWords(Metric.LAS)));
    }
    long winners = tests.stream().map(t -> t.onlyFirst() > t.onlySecond()).distinct().count();
    return winners > 1 ? 1 : tests.stream().mapToDouble(McNemar::pValue).max().orElseThrow();
  }

  public double wordsPerSecond() {
    return mean(Trial.Result::wordsPerSecond);
  }

  /** The time that one model took. */
  public double trainingSeconds() {
    return mean(Trial.Result::trainingSeconds);
  }

  private double mean(ToDoubleFunction<Trial.Result> of) {
    return trials.stream().mapToDouble(of).filter(Double::isFinite).average().orElse(Double.NaN);
  }
}
