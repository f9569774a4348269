package org.planaria.internal.chart.engine;

/**
 * The most that one run may spend. A length limit alone cannot bound the cost of a grammar or of a
 * pruned sentence.
 *
 * @param steps a bound on the steps tried plus the items that they infer
 * @param bytes a bound on the size of the chart
 */
public record Budget(long steps, long bytes) {
  /** Some tens of seconds, and a gigabyte or half the heap. */
  public static final Budget DEFAULT =
      new Budget(500_000_000, Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 2));
}
