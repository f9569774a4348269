package org.planaria.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MatrixKernelTest {
  private static float[] noise(int count, Random random) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }

  @Test
  void bothKernelsGiveTheBitsOfThreePlainLoops() {
    Random random = new Random(1);
    List<MatrixKernel> kernels = List.of(new ScalarMatrixKernel(), Kernels.forMatrices());
    for (int trial = 0; trial < 60; trial++) {
      int rows = random.nextInt(trial < 50 ? 9 : 150);
      int depth = random.nextInt(20);
      int columns = Panels.WIDTH * (1 + random.nextInt(3));
      int from = random.nextInt(rows / 2 + 1);
      int to = rows - random.nextInt(rows / 4 + 1);
      float[] left = noise(rows * depth, random);
      float[] right = noise(depth * columns, random);
      float[] start = noise(rows * columns, random);
      float[] expected = start.clone();
      float[] byColumn = new float[right.length];
      for (int column = 0; column < columns; column++) {
        for (int k = 0; k < depth; k++) {
          byColumn[column * depth + k] = right[k * columns + column];
          for (int row = from; row < to; row++) {
            expected[row * columns + column] += left[row * depth + k] * right[k * columns + column];
          }
        }
      }
      for (MatrixKernel kernel : kernels) {
        for (Panels panels :
            List.of(
                new Panels(depth, columns).set(right),
                new Panels(depth, columns).setTransposed(byColumn))) {
          float[] sums = start.clone();
          kernel.addProduct(left, panels, sums, from, to);
          assertThat(sums).isEqualTo(expected);
        }
      }
    }
  }
}
