package org.planaria.internal.train.neural;

import java.util.Arrays;
import java.util.List;
import org.planaria.internal.neural.Matrix;

/** Weights with their gradient, which Adam turns into steps (Kingma and Ba 2015). */
final class Parameter {
  private static final float MEAN_DECAY = 0.9f;
  private static final float SQUARE_DECAY = 0.98f;

  /** Keeps the averages off zero, near which arithmetic is slow and division unsafe. */
  private static final float TINY = 1e-16f;

  /** The share of a step by which each weight also shrinks (Loshchilov and Hutter 2019). */
  private static final float SHRINKING = 0.05f;

  final Matrix weights;
  final Matrix gradient;
  private final float[] mean;
  private final float[] square;

  Parameter(Matrix weights, Matrix gradient) {
    this.weights = weights;
    this.gradient = gradient;
    mean = new float[weights.values.length];
    square = new float[mean.length];
  }

  /**
   * Takes a step, and clears the gradient. The averages start at zero and are not corrected for it,
   * as the first steps are short anyway.
   */
  void step(float rate) {
    float[] values = weights.values;
    float[] slope = gradient.values;
    for (int i = 0; i < values.length; i++) {
      mean[i] = MEAN_DECAY * mean[i] + (1 - MEAN_DECAY) * slope[i] + TINY;
    }
    for (int i = 0; i < values.length; i++) {
      square[i] = SQUARE_DECAY * square[i] + (1 - SQUARE_DECAY) * slope[i] * slope[i] + TINY;
    }
    float kept = 1 - SHRINKING * rate;
    for (int i = 0; i < values.length; i++) {
      values[i] = kept * values[i] - rate * mean[i] / (float) Math.sqrt(square[i]);
    }
    Arrays.fill(slope, 0);
  }

  /** All that later steps depend on. */
  List<float[]> state() {
    return List.of(weights.values, mean, square);
  }
}
