package org.planaria.internal.eval;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.planaria.eval.Bootstrap;
import org.planaria.eval.Metric;
import org.planaria.eval.Score;

/** A score as the counts of each gold sentence, so that the sentences can be resampled. */
public final class SentenceCounts {
  /** The metrics that can be counted so. */
  public static final List<Metric> METRICS =
      List.of(Metric.LAS, Metric.UAS, Metric.LP_NP, Metric.LR_NP);

  private static final int RESAMPLES = 10_000;

  /** The resamples beyond each end of a 95% interval. */
  private static final int TAIL = RESAMPLES / 40;

  private static final long SEED = 1;

  private final int[] correct;
  private final int[] counted;

  SentenceCounts(int sentences) {
    correct = new int[sentences];
    counted = new int[sentences];
  }

  void add(int sentence, boolean right) {
    correct[sentence] += right ? 1 : 0;
    counted[sentence]++;
  }

  /** Pools two runs on the same sentences. A resample then takes a sentence with all its parses. */
  public SentenceCounts plus(SentenceCounts other) {
    SentenceCounts sum = new SentenceCounts(counted.length);
    Arrays.setAll(sum.correct, s -> correct[s] + other.correct[s]);
    Arrays.setAll(sum.counted, s -> counted[s] + other.counted[s]);
    return sum;
  }

  /** The counts of all sentences together, as a score whose precision and recall are alike. */
  public Score total() {
    long all = Arrays.stream(counted).sum();
    return new Score(Arrays.stream(correct).sum(), all, all, all);
  }

  /** The score as a percentage, or NaN if nothing was counted. */
  public double percent() {
    return percent(Arrays.stream(correct).sum(), Arrays.stream(counted).sum());
  }

  private double percent(int[] sample) {
    long right = 0;
    long all = 0;
    for (int sentence : sample) {
      right += correct[sentence];
      all += counted[sentence];
    }
    return percent(right, all);
  }

  private static double percent(long right, long all) {
    return 100 * ((double) right / (double) all);
  }

  /** Scores both systems on each resample of the sentences (Koehn 2004). */
  public Bootstrap bootstrap(SentenceCounts second) {
    if (second.counted.length != counted.length) {
      throw new IllegalArgumentException("both systems need the same gold sentences");
    }
    double difference = second.percent() - percent();
    if (Double.isNaN(difference)) {
      return new Bootstrap(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    SplittableRandom random = new SplittableRandom(SEED);
    int[] sample = new int[counted.length];
    double[] gains = new double[RESAMPLES];
    for (int i = 0; i < RESAMPLES; i++) {
      Arrays.setAll(sample, place -> random.nextInt(sample.length));
      double gain = second.percent(sample) - percent(sample);
      // Leaving out a resample with nothing to count would make a single arc significant.
      gains[i] = Double.isNaN(gain) ? 0 : gain;
    }
    Arrays.sort(gains);
    long noGain = Arrays.stream(gains).filter(gain -> gain <= 0).count();
    long noLoss = Arrays.stream(gains).filter(gain -> gain >= 0).count();
    // Adding one keeps p above 0, which no number of resamples could show.
    double p = 2.0 * (double) (Math.min(noGain, noLoss) + 1) / (RESAMPLES + 1);
    return new Bootstrap(difference, gains[TAIL], gains[RESAMPLES - 1 - TAIL], Math.min(1, p));
  }
}
