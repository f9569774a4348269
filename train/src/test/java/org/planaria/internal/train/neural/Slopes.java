package org.planaria.internal.train.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.planaria.internal.neural.Matrix;

/** Compares gradients with differences of the loss. */
final class Slopes {
  private Slopes() {}

  /** The weights of some layers, each with a copy of its gradient as it is now. */
  static Map<Matrix, Matrix> of(Collection<DenseGradient> layers) {
    Map<Matrix, Matrix> slopes = new LinkedHashMap<>();
    for (DenseGradient layer : layers) {
      layer.parameters.forEach(each -> slopes.put(each.weights, copy(each.gradient)));
    }
    return slopes;
  }

  static Matrix copy(Matrix matrix) {
    return matrix.blank().add(matrix);
  }

  /** Checks the gradient of each matrix, and returns how many are not zero. */
  static int check(Map<Matrix, Matrix> slopes, float nudge, DoubleSupplier loss) {
    int checked = 0;
    for (Map.Entry<Matrix, Matrix> entry : slopes.entrySet()) {
      // A step along the gradient's signs changes the loss by the sum of its sizes.
      float[] weights = entry.getKey().values;
      float[] slope = entry.getValue().values;
      float[] start = weights.clone();
      float step = nudge / (float) Math.sqrt(weights.length);
      double expected = IntStream.range(0, slope.length).mapToDouble(i -> Math.abs(slope[i])).sum();
      double[] losses = new double[2];
      for (int side = 0; side < 2; side++) {
        for (int i = 0; i < weights.length; i++) {
          weights[i] = start[i] + (2 * side - 1) * step * Math.signum(slope[i]);
        }
        losses[side] = loss.getAsDouble();
      }
      System.arraycopy(start, 0, weights, 0, start.length);
      assertThat((losses[1] - losses[0]) / (2 * step))
          .isCloseTo(expected, within(0.02 * expected + 1e-6));
      checked += expected > 0 ? 1 : 0;
    }
    return checked;
  }
}
