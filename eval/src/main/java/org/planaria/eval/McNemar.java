package org.planaria.eval;

/**
 * McNemar's test of whether two systems differ, from the words that just one of them gets right.
 *
 * @param onlyFirst the words that only the first system gets right
 * @param onlySecond the words that only the second system gets right
 */
public record McNemar(long onlyFirst, long onlySecond) {
  /** Refuses negative counts. */
  public McNemar {
    if (onlyFirst < 0 || onlySecond < 0) {
      throw new IllegalArgumentException("counts cannot be negative");
    }
  }

  /**
   * Returns the exact two-sided p-value: the chance of a split at least this uneven if each such
   * word were equally likely to favour either system.
   */
  public double pValue() {
    long trials = onlyFirst + onlySecond;
    long fewer = Math.min(onlyFirst, onlySecond);
    // The tail is summed relative to its largest term, whose logarithm cannot underflow.
    double logLargest = (double) -trials * Math.log(2);
    double term = 1;
    double sum = 1;
    for (long k = fewer; k > 0; k--) {
      double ratio = (double) k / (double) (trials - k + 1);
      logLargest -= Math.log(ratio);
      term *= ratio;
      sum += term;
    }
    return Math.min(1, 2 * Math.exp(logLargest + Math.log(sum)));
  }
}
