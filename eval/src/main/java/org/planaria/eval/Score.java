package org.planaria.eval;

/**
 * The counts behind one metric. Its ratios are percentages, and 0 where nothing was counted.
 *
 * @param correct the items that are right
 * @param gold the items in the gold data
 * @param system the items in the system's output
 * @param aligned the gold items that have a counterpart in the system's output, right or wrong
 */
public record Score(long correct, long gold, long system, long aligned) {
  /** Returns the percentage of the system's items that are right. */
  public double precision() {
    return percent(correct, system);
  }

  /** Returns the percentage of the gold items that the system found. */
  public double recall() {
    return percent(correct, gold);
  }

  /** Returns the harmonic mean of precision and recall: the accuracy, if the tokens agree. */
  public double f1() {
    return percent(2 * correct, gold + system);
  }

  /** Returns the percentage of the aligned items that are right. */
  public double alignedAccuracy() {
    return percent(correct, aligned);
  }

  private static double percent(long part, long whole) {
    // Dividing first gives the very doubles that the Universal Dependencies scorer rounds.
    return whole == 0 ? 0 : 100 * ((double) part / (double) whole);
  }
}
