package org.planaria.internal.train.neural;

import java.util.List;
import org.planaria.internal.kernel.Kernels;
import org.planaria.internal.kernel.Panels;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.neural.Matrix;

/** Learns one {@link DenseLayer} layer. */
final class DenseGradient {
  private final DenseLayer layer;
  private final Parameter weights;
  private final Parameter bias;
  private final Panels transposed;

  DenseGradient(DenseLayer layer) {
    this.layer = layer;
    weights = new Parameter(layer.weights());
    bias = new Parameter(layer.bias());
    transposed =
        new Panels(/* rows= */ layer.weights().columns, /* columns= */ layer.weights().rows);
    refresh();
  }

  List<Parameter> parameters() {
    return List.of(weights, bias);
  }

  /** Must follow each change to the weights. */
  void refresh() {
    layer.refresh();
    transposed.setTransposed(layer.weights().values);
  }

  /** Gathers the gradient of the layer, and adds that of its input to {@code toInput}. */
  Matrix back(Matrix input, Matrix ofOutput, Matrix toInput) {
    gatherWeights(input, ofOutput);
    for (int row = 0; row < ofOutput.rows; row++) {
      bias.gradient.addToRow(0, 1, ofOutput, row, ofOutput.columns);
    }
    passBack(ofOutput, toInput, 0, input.rows);
    return toInput;
  }

  /** Gathers the gradient of the weights alone. */
  void gatherWeights(Matrix input, Matrix ofOutput) {
    float[] byColumn = new float[input.values.length];
    for (int row = 0; row < input.rows; row++) {
      for (int column = 0; column < input.columns; column++) {
        byColumn[column * input.rows + row] = input.values[row * input.columns + column];
      }
    }
    Panels right = new Panels(ofOutput.rows, ofOutput.columns).set(ofOutput.values);
    Kernels.forMatrices().addProduct(byColumn, right, weights.gradient.values, 0, input.columns);
  }

  /** Adds the gradient of some rows of the input. */
  void passBack(Matrix ofOutput, Matrix toInput, int from, int to) {
    Kernels.forMatrices().addProduct(ofOutput.values, transposed, toInput.values, from, to);
  }
}
