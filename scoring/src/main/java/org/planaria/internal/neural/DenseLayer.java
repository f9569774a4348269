package org.planaria.internal.neural;

import org.planaria.internal.kernel.Kernels;
import org.planaria.internal.kernel.Panels;

/**
 * A layer that multiplies each row by its weights, and adds its bias.
 *
 * @param weights a row for each input, and a column for each output
 * @param bias one row
 * @param panels the weights as the kernel reads them
 */
public record DenseLayer(Matrix weights, Matrix bias, Panels panels) {
  /** The outputs are padded to fill the kernel's panels. */
  public DenseLayer(int inputs, int outputs, float gain, MatrixSource source) {
    this(
        source.next(inputs, Panels.padded(outputs), gain / (float) Math.sqrt(inputs)),
        source.next(1, Panels.padded(outputs), 0),
        new Panels(inputs, Panels.padded(outputs)));
    refresh();
  }

  /** Must follow each change to the weights. */
  public void refresh() {
    panels.set(weights.values);
  }

  /** A row of outputs for each row of inputs. */
  public Matrix apply(Matrix input) {
    Matrix output = new Matrix(input.rows, bias.columns);
    for (int row = 0; row < input.rows; row++) {
      System.arraycopy(bias.values, 0, output.values, row * bias.columns, bias.columns);
    }
    addProduct(input, output, 0, input.rows);
    return output;
  }

  /** Adds the product alone, without the bias, to some rows. */
  public void addProduct(Matrix input, Matrix output, int from, int to) {
    Kernels.forMatrices().addProduct(input.values, panels, output.values, from, to);
  }
}
