package org.planaria.internal.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Works out four rows at a time, each in two vectors. Like {@link VectorKernel}, it is loaded only
 * by reflection.
 */
final class VectorMatrixKernel implements MatrixKernel {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() >= Panels.WIDTH
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_256;
  private static final int LANES = FLOATS.length();

  /** This many rows stay in the cache while all the panels pass. */
  private static final int BAND = 64;

  VectorMatrixKernel() {
    if (FloatVector.SPECIES_PREFERRED.length() < FLOATS.length()) {
      throw new UnsupportedOperationException("the processor has no 256-bit vectors");
    }
  }

  @Override
  public String toString() {
    return "vector, " + FLOATS.vectorBitSize() + " bits";
  }

  @Override
  public void addProduct(float[] left, Panels right, float[] sums, int from, int to) {
    for (int band = from; band < to; band += BAND) {
      int end = Math.min(to, band + BAND);
      for (int column = 0; column < right.columns; column += 2 * LANES) {
        // Where only one vector's columns remain, they are worked out twice.
        int second = Math.min(column + LANES, right.columns - LANES);
        for (int row = band; row < end; row += 4) {
          if (row + 1 == end) {
            addRow(left, right, sums, row, column, second);
          } else {
            add(left, right, sums, row, end - 1, column, second);
          }
        }
      }
    }
  }

  @Override
  public void addScaled(float[] values, int from, float factor, float[] sums, int to, int count) {
    FloatVector factors = FloatVector.broadcast(FLOATS, factor);
    int i = 0;
    for (; i <= count - LANES; i += LANES) {
      FloatVector term = FloatVector.fromArray(FLOATS, values, from + i).mul(factors);
      FloatVector.fromArray(FLOATS, sums, to + i).add(term).intoArray(sums, to + i);
    }
    for (; i < count; i++) {
      sums[to + i] += factor * values[from + i];
    }
  }

  private static void addRow(
      float[] left, Panels right, float[] sums, int row, int column, int second) {
    FloatVector low = FloatVector.fromArray(FLOATS, sums, row * right.columns + column);
    FloatVector high = FloatVector.fromArray(FLOATS, sums, row * right.columns + second);
    int depth = right.rows;
    float[] panel = right.values;
    int start = right.start(column);
    int secondStart = right.start(second);
    for (int k = 0; k < depth; k++) {
      FloatVector factor = FloatVector.broadcast(FLOATS, left[row * depth + k]);
      int step = k * Panels.WIDTH;
      low = low.add(FloatVector.fromArray(FLOATS, panel, start + step).mul(factor));
      high = high.add(FloatVector.fromArray(FLOATS, panel, secondStart + step).mul(factor));
    }
    low.intoArray(sums, row * right.columns + column);
    high.intoArray(sums, row * right.columns + second);
  }

  /** Where fewer than four rows remain, the last one is worked out more than once. */
  private static void add(
      float[] left, Panels right, float[] sums, int a, int last, int column, int second) {
    int b = Math.min(a + 1, last);
    int c = Math.min(a + 2, last);
    int d = Math.min(a + 3, last);
    int width = right.columns;
    FloatVector a0 = FloatVector.fromArray(FLOATS, sums, a * width + column);
    FloatVector a1 = FloatVector.fromArray(FLOATS, sums, a * width + second);
    FloatVector b0 = FloatVector.fromArray(FLOATS, sums, b * width + column);
    FloatVector b1 = FloatVector.fromArray(FLOATS, sums, b * width + second);
    FloatVector c0 = FloatVector.fromArray(FLOATS, sums, c * width + column);
    FloatVector c1 = FloatVector.fromArray(FLOATS, sums, c * width + second);
    FloatVector d0 = FloatVector.fromArray(FLOATS, sums, d * width + column);
    FloatVector d1 = FloatVector.fromArray(FLOATS, sums, d * width + second);
    int depth = right.rows;
    float[] panel = right.values;
    int start = right.start(column);
    int secondStart = right.start(second);
    for (int k = 0; k < depth; k++) {
      FloatVector low = FloatVector.fromArray(FLOATS, panel, start + k * Panels.WIDTH);
      FloatVector high = FloatVector.fromArray(FLOATS, panel, secondStart + k * Panels.WIDTH);
      FloatVector factor = FloatVector.broadcast(FLOATS, left[a * depth + k]);
      a0 = a0.add(low.mul(factor));
      a1 = a1.add(high.mul(factor));
      factor = FloatVector.broadcast(FLOATS, left[b * depth + k]);
      b0 = b0.add(low.mul(factor));
      b1 = b1.add(high.mul(factor));
      factor = FloatVector.broadcast(FLOATS, left[c * depth + k]);
      c0 = c0.add(low.mul(factor));
      c1 = c1.add(high.mul(factor));
      factor = FloatVector.broadcast(FLOATS, left[d * depth + k]);
      d0 = d0.add(low.mul(factor));
      d1 = d1.add(high.mul(factor));
    }
    a0.intoArray(sums, a * width + column);
    a1.intoArray(sums, a * width + second);
    b0.intoArray(sums, b * width + column);
    b1.intoArray(sums, b * width + second);
    c0.intoArray(sums, c * width + column);
    c1.intoArray(sums, c * width + second);
    d0.intoArray(sums, d * width + column);
    d1.intoArray(sums, d * width + second);
  }
}
