package org.planaria.internal.kernel;

/**
 * The right-hand matrix of a product, laid out in panels of 16 columns. A kernel reads one panel
 * from start to end while its sums stay in registers.
 */
public final class Panels {
  /** The columns of one panel. A matrix must have a multiple of this many. */
  public static final int WIDTH = 16;

  final int rows;
  final int columns;
  final float[] values;

  /** Makes a matrix of zeros. */
  public Panels(int rows, int columns) {
    if (columns % WIDTH != 0) {
      throw new IllegalArgumentException(columns + " columns do not fill whole panels");
    }
    this.rows = rows;
    this.columns = columns;
    values = new float[rows * columns];
  }

  /** The least number of columns that has room for so many. */
  public static int padded(int columns) {
    return (columns + WIDTH - 1) / WIDTH * WIDTH;
  }

  /** Where a column's first value is. Each of the others is {@link #WIDTH} further on. */
  int start(int column) {
    return column / WIDTH * WIDTH * rows + column % WIDTH;
  }

  /** Takes the values of a matrix that is stored row by row. */
  public Panels set(float[] matrix) {
    for (int first = 0, at = 0; first < columns; first += WIDTH) {
      for (int row = 0; row < rows; row++, at += WIDTH) {
        System.arraycopy(matrix, row * columns + first, values, at, WIDTH);
      }
    }
    return this;
  }

  /** Takes the values of a matrix that is stored column by column. */
  public Panels setTransposed(float[] matrix) {
    for (int column = 0; column < columns; column++) {
      int start = start(column);
      for (int row = 0; row < rows; row++) {
        values[start + row * WIDTH] = matrix[column * rows + row];
      }
    }
    return this;
  }
}
