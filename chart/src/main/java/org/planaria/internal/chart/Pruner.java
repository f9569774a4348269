package org.planaria.internal.chart;

import java.util.Arrays;

/**
 * Keeps each word's best few heads and the arcs of the best projective tree. Every built-in
 * decoder's class holds that tree, so pruning never leaves it without a parse. Belongs to one
 * thread.
 */
public final class Pruner {
  private final int keep;
  private final Eisner eisner = new Eisner();

  /** Keeps this many heads for each word. */
  public Pruner(int keep) {
    this.keep = keep;
  }

  /** Returns new scores with the other arcs forbidden. Of two equal heads the earlier is kept. */
  public float[] prune(float[] scores, int n, boolean singleRoot) {
    int width = n + 1;
    int[] projective = eisner.decode(scores, n, singleRoot);
    float[] kept = new float[width * width];
    Arrays.fill(kept, Float.NEGATIVE_INFINITY);
    for (int d = 1; d <= n; d++) {
      for (int rank = 0; rank < Math.min(keep, n); rank++) {
        int best = -1;
        for (int h = 0; h <= n; h++) {
          int arc = h * width + d;
          if (h != d && kept[arc] != scores[arc] && (best < 0 || scores[arc] > scores[best])) {
            best = arc;
          }
        }
        if (best >= 0) {
          kept[best] = scores[best];
        }
      }
      kept[projective[d] * width + d] = scores[projective[d] * width + d];
    }
    return kept;
  }
}
