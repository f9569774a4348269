package org.planaria.internal.train.learning;

import java.util.SplittableRandom;

/**
 * Hides a random share of the features from each training decision, so that a model cannot lean on
 * rare features that unseen text will lack.
 */
public final class Dropout {
  /** The share of features that the parser hides. */
  public static final float SHARE = 0.1f;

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

  /** Draws anew which features stay, and returns how many of {@link #kept} they fill. */
  public int draw(int[] features) {
    int count = 0;
    long bits = state;
    for (int feature : features) {
      bits = bits * 6364136223846793005L + 1442695040888963407L;
      kept[count] = feature;
      count += (threshold - 1 - (int) (bits >>> 56)) >>> 31;
    }
    state = bits;
    return count;
  }

  /** The features that stayed. */
  public int[] kept() {
    return kept;
  }
}
