package org.planaria.internal.train.learning;

import java.util.SplittableRandom;

/**
 * Hides a random share of the features from each training decision, so that a model cannot lean on
 * rare features that unseen text will lack.
 */
@SuppressWarnings("ConstantOverflow") // The generator counts modulo 2^64.
public final class Dropout {
  /** The share of features that the parser hides. */
  public static final float SHARE = 0.1f;

  // The constants of a linear congruential generator (Knuth's MMIX).
  private static final long FACTOR = 6364136223846793005L;
  private static final long INCREMENT = 1442695040888963407L;

  // Those that take two of its steps at once.
  private static final long TWO_FACTORS = FACTOR * FACTOR;
  private static final long TWO_INCREMENTS = INCREMENT * FACTOR + INCREMENT;

  private final int threshold;
  private final int[] kept;
  private long state;

  /** Makes a dropout for up to {@code features} features. */
  public Dropout(int features, float share) {
    threshold = Math.round(share * 256);
    kept = new int[features];
  }

  /** Takes its randomness from a generator. */
  public void seed(SplittableRandom random) {
    state = random.nextLong();
  }

  /**
   * Draws anew which features stay, and returns how many of {@link #kept} they fill.
   *
   * <p>It takes two features at a time, so that a draw need not wait for the one before. The speed
   * of training also depends on whether the JIT inlines this, so measure before changing its size.
   */
  public int draw(int[] features) {
    int count = 0;
    long bits = state;
    int next = 0;
    for (; next + 1 < features.length; next += 2) {
      count = offer(features[next], bits * FACTOR + INCREMENT, count);
      bits = bits * TWO_FACTORS + TWO_INCREMENTS;
      count = offer(features[next + 1], bits, count);
    }
    if (next < features.length) {
      bits = bits * FACTOR + INCREMENT;
      count = offer(features[next], bits, count);
    }
    state = bits;
    return count;
  }

  /**
   * Keeps a feature unless its random bits hide it, without a branch, and returns the new count.
   */
  private int offer(int feature, long bits, int count) {
    kept[count] = feature;
    return count + ((threshold - 1 - (int) (bits >>> 56)) >>> 31);
  }

  /** The features that stayed. */
  public int[] kept() {
    return kept;
  }
}
