package org.planaria.internal.chart;

/** Finds the highest-scoring tree of some class. An instance belongs to one thread. */
public interface TreeDecoder {
  /**
   * Returns the heads of words 1..n in a best tree; slot 0 is unused.
   *
   * @param scores {@code scores[h * (n + 1) + d]} scores the arc h -> d, and negative infinity
   *     forbids it. The diagonal and column 0 are ignored, and the array is left unchanged
   * @param singleRoot whether exactly one word hangs from 0
   * @throws NoTreeException if the permitted arcs form no tree of the class
   */
  int[] decode(float[] scores, int n, boolean singleRoot);
}
