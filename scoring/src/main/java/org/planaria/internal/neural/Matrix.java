package org.planaria.internal.neural;

import org.planaria.internal.kernel.Kernels;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/** Numbers stored row by row. In a batch, each row belongs to one word. */
public final class Matrix {
  private static final float LEVELS = 127;

  public final int rows;
  public final int columns;
  public final float[] values;

  /** Makes a matrix of zeros. */
  public Matrix(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    values = new float[rows * columns];
  }

  /** A matrix of zeros with the same shape. */
  public Matrix blank() {
    return new Matrix(rows, columns);
  }

  /** Adds a matrix of the same shape, and returns this one. */
  public Matrix add(Matrix other) {
    for (int i = 0; i < values.length; i++) {
      values[i] += other.values[i];
    }
    return this;
  }

  /** Adds a multiple of the first values of another matrix's row to one of this. */
  public void addToRow(int row, float factor, Matrix other, int otherRow, int count) {
    Kernels.forMatrices()
        .addScaled(other.values, otherRow * other.columns, factor, values, row * columns, count);
  }

  /** The largest magnitude of a value. */
  public float peak() {
    float peak = 0;
    for (float value : values) {
      peak = Math.abs(value) > peak ? Math.abs(value) : peak;
    }
    return peak;
  }

  /** Replaces each negative value by zero, and returns this matrix. */
  public Matrix rectify() {
    for (int i = 0; i < values.length; i++) {
      values[i] = 0.5f * (values[i] + Math.abs(values[i]));
    }
    return this;
  }

  /** Writes each value in a byte, as a share of the largest in its row. */
  public void write(SectionWriter out) {
    float[] units = new float[rows];
    byte[] levels = new byte[values.length];
    for (int row = 0; row < rows; row++) {
      float largest = Float.MIN_NORMAL * LEVELS;
      for (int i = row * columns; i < (row + 1) * columns; i++) {
        largest = Math.max(largest, Math.abs(values[i]));
      }
      units[row] = largest / LEVELS;
      for (int i = row * columns; i < (row + 1) * columns; i++) {
        levels[i] = (byte) Math.round(values[i] / units[row]);
      }
    }
    out.writeFloats(units);
    out.writeBytes(levels);
  }

  /** Reads a matrix that must have this shape. */
  public static Matrix read(SectionReader in, int rows, int columns) {
    float[] units = in.readFloats();
    byte[] levels = in.readBytes();
    if (units.length != rows || levels.length != (long) rows * columns) {
      throw in.damaged("a matrix of its network has the wrong size");
    }
    Matrix matrix = new Matrix(rows, columns);
    for (int row = 0; row < rows; row++) {
      if (!(units[row] >= 0 && units[row] <= 1)) {
        throw in.damaged("a weight of its network is out of range");
      }
      for (int i = row * columns; i < (row + 1) * columns; i++) {
        matrix.values[i] = levels[i] * units[row];
      }
    }
    return matrix;
  }
}
