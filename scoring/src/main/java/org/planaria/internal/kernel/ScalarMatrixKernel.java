package org.planaria.internal.kernel;

/** Works out eight sums of one row at a time. */
final class ScalarMatrixKernel implements MatrixKernel {
  private static final int SUMS = 8;

  @Override
  public void addProduct(float[] left, Panels right, float[] sums, int from, int to) {
    int depth = right.rows;
    for (int column = 0; column < right.columns; column += SUMS) {
      int start = right.start(column);
      for (int row = from; row < to; row++) {
        add(left, row * depth, depth, right.values, start, sums, row * right.columns + column);
      }
    }
  }

  private static void add(
      float[] left, int row, int depth, float[] right, int start, float[] sums, int at) {
    float s0 = sums[at];
    float s1 = sums[at + 1];
    float s2 = sums[at + 2];
    float s3 = sums[at + 3];
    float s4 = sums[at + 4];
    float s5 = sums[at + 5];
    float s6 = sums[at + 6];
    float s7 = sums[at + 7];
    for (int k = 0; k < depth; k++) {
      float factor = left[row + k];
      int next = start + k * Panels.WIDTH;
      s0 += factor * right[next];
      s1 += factor * right[next + 1];
      s2 += factor * right[next + 2];
      s3 += factor * right[next + 3];
      s4 += factor * right[next + 4];
      s5 += factor * right[next + 5];
      s6 += factor * right[next + 6];
      s7 += factor * right[next + 7];
    }
    sums[at] = s0;
    sums[at + 1] = s1;
    sums[at + 2] = s2;
    sums[at + 3] = s3;
    sums[at + 4] = s4;
    sums[at + 5] = s5;
    sums[at + 6] = s6;
    sums[at + 7] = s7;
  }
}
