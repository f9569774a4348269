package org.planaria.internal.neural.quantised;

import java.util.List;
import org.planaria.core.DataException;
import org.planaria.internal.kernel.ShortKernel;
import org.planaria.internal.kernel.ShortMatrix;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.neural.Matrix;

/**
 * A dense layer in integers. Immutable; callers must not change the arrays.
 *
 * @param values its weights row by row, in units of 2^-{@code bits}. Its sums are in the unit of
 *     its input times that
 * @param bias in the unit of the sums, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // Layers are never compared.
public record QuantisedLayer(int bits, short[] values, short[] bias, ShortMatrix matrix) {
  private static final int MOST_BITS = 8;

  /** How far sums on new text may pass the peak of a sample, before they wrap round. */
  private static final float HEADROOM = 1.25f;

  private static QuantisedLayer of(int bits, int rows, short[] values, short[] bias) {
    ShortMatrix matrix =
        new ShortMatrix(rows, values.length / rows, values, bias.length == 0 ? null : bias);
    return new QuantisedLayer(bits, values, bias, matrix);
  }

  /**
   * Rounds a layer as finely as lets its sums fit 16 bits.
   *
   * @param inputBits its input is in whole numbers of 2^-{@code inputBits}
   * @param peak the largest sum on a sample of text
   * @throws DataException if even the coarsest steps would overflow
   */
  public static QuantisedLayer of(DenseLayer layer, int inputBits, float peak) {
    for (int bits = MOST_BITS; bits > 0; bits--) {
      if (Math.scalb(peak * HEADROOM, bits + inputBits) <= Short.MAX_VALUE) {
        return of(
            bits,
            layer.weights().rows,
            rounded(layer.weights(), bits),
            rounded(layer.bias(), bits + inputBits));
      }
    }
    throw new DataException("the new model", "the network's sums have grown too large for 16 bits");
  }

  /** Rounds weights to steps of 2^-{@code bits}, for a product that is added to earlier sums. */
  static QuantisedLayer withoutBias(Matrix weights, int bits) {
    return of(bits, weights.rows, rounded(weights, bits), new short[0]);
  }

  /** Whole numbers of 2^-{@code bits}, in rows that are padded for the kernel. */
  public static short[] rounded(Matrix matrix, int bits) {
    int columns = ShortMatrix.padded(matrix.columns);
    short[] values = new short[matrix.rows * columns];
    for (int i = 0; i < matrix.values.length; i++) {
      int value = Math.round(matrix.values[i] * (1 << bits));
      values[i / matrix.columns * columns + i % matrix.columns] =
          (short) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, value));
    }
    return values;
  }

  /** The inverse of {@link #rounded}. */
  public static Matrix expanded(short[] values, int columns, int bits) {
    Matrix matrix = new Matrix(values.length / columns, columns);
    for (int i = 0; i < values.length; i++) {
      matrix.values[i] = (float) values[i] / (1 << bits);
    }
    return matrix;
  }

  /** The weights and then the bias as floats, for an input in units of 2^-{@code inputBits}. */
  public List<Matrix> expanded(int inputBits) {
    return List.of(expanded(values, columns(), bits), expanded(bias, columns(), bits + inputBits));
  }

  /** The first block of its columns. */
  public ShortMatrix firstBlock() {
    int width = ShortKernel.BLOCK;
    short[] first = new short[matrix.rows * width];
    for (int row = 0; row < matrix.rows; row++) {
      System.arraycopy(values, row * columns(), first, row * width, width);
    }
    return new ShortMatrix(matrix.rows, width, first, bias);
  }

  /** The number of columns, with any padding. */
  public int columns() {
    return matrix.columns;
  }

  public void write(SectionWriter out) {
    out.writeInt(bits);
    out.writeShorts(values);
    out.writeShorts(bias);
  }

  /** Reads a layer that must have this shape. */
  public static QuantisedLayer read(SectionReader in, int inputs, int outputs, boolean biased) {
    int bits = in.readInt(1, MOST_BITS, "the precision of a layer");
    short[] values = in.readShorts();
    short[] bias = in.readShorts();
    int columns = ShortMatrix.padded(outputs);
    if (values.length != (long) inputs * columns || bias.length != (biased ? columns : 0)) {
      throw in.damaged("a layer of its network has the wrong size");
    }
    return of(bits, inputs, values, bias);
  }
}
