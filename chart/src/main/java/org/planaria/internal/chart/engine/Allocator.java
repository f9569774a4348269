package org.planaria.internal.chart.engine;

import java.util.Arrays;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Hands out a run's arrays within its budget. Only one run at a time may hold a large chart, so the
 * budget bounds the heap however many threads parse.
 */
final class Allocator implements AutoCloseable {
  private static final ReentrantLock LARGE_CHART = new ReentrantLock();
  private static final long SMALL_CHART_BYTES =
      Runtime.getRuntime().maxMemory() / (16L * Runtime.getRuntime().availableProcessors());

  private final long limit;
  private long used;
  private boolean large;

  Allocator(long limit) {
    this.limit = limit;
  }

  int[] grow(int[] array, int length) {
    charge((long) Integer.BYTES * array.length, (long) Integer.BYTES * length);
    return Arrays.copyOf(array, length);
  }

  double[] grow(double[] array, int length) {
    charge((long) Double.BYTES * array.length, (long) Double.BYTES * length);
    return Arrays.copyOf(array, length);
  }

  /** Returns an empty array to take the place of another. */
  int[] replace(int[] array, int length) {
    charge((long) Integer.BYTES * array.length, (long) Integer.BYTES * length);
    return new int[length];
  }

  /** Books memory. The old block is still live while the new one is filled. */
  @SuppressWarnings("LockNotBeforeTry") // close() unlocks.
  void charge(long freed, long taken) {
    if (used + taken > limit) {
      throw new OverBudgetException("a chart of more than " + (limit >> 20) + " MB");
    }
    used += taken - freed;
    if (used > SMALL_CHART_BYTES && !large) {
      LARGE_CHART.lock();
      large = true;
    }
  }

  @Override
  public void close() {
    if (large) {
      LARGE_CHART.unlock();
    }
  }
}
