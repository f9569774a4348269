package org.planaria.internal.weights;

/**
 * Adds noise to every score, to find out which decisions are close (Mejer and Crammer 2012). The
 * noise is a function of the seed and the features, so results repeat on any number of threads.
 *
 * @param spread the standard deviation of the noise
 */
public record NoisyWeights(Weights weights, float spread, long seed) implements Weights {
  /** Scales the centred sum of four 16-bit uniform numbers to unit variance. */
  private static final float UNIT = (float) (Math.sqrt(3) / 65536);

  @Override
  public void score(int[] features, int count, int classes, float[] scores) {
    weights.score(features, count, classes, scores);
    long state = seed;
    for (int i = 0; i < count; i++) {
      state = state * 31 + features[i];
    }
    for (int c = 0; c < classes; c++) {
      state += 0x9e3779b97f4a7c15L;
      long bits = (state ^ state >>> 30) * 0xbf58476d1ce4e5b9L;
      bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
      bits ^= bits >>> 31;
      long sum = (bits & 0xffff) + (bits >>> 16 & 0xffff) + (bits >>> 32 & 0xffff) + (bits >>> 48);
      scores[c] += (float) (sum - 2 * 65535) * UNIT * spread;
    }
  }
}
