package org.planaria.internal.train.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planaria.internal.kernel.Kernels;
import org.planaria.internal.kernel.Panels;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.neural.Matrix;

/** Gathers the gradient of one {@link DenseLayer}. Belongs to one thread. */
final class DenseGradient {
  /** The weights and the bias, which take their steps from this gradient. A fork has none. */
  final List<Parameter> parameters = new ArrayList<>();

  final DenseLayer layer;
  private final List<DenseGradient> forks = new ArrayList<>();
  private final Panels transposed;
  private final Matrix ofWeights;
  private final Matrix ofBias;

  DenseGradient(DenseLayer layer) {
    this(
        layer,
        new Panels(/* rows= */ layer.weights().columns, /* columns= */ layer.weights().rows));
    parameters.add(new Parameter(layer.weights(), ofWeights));
    parameters.add(new Parameter(layer.bias(), ofBias));
    refresh();
  }

  private DenseGradient(DenseLayer layer, Panels transposed) {
    this.layer = layer;
    this.transposed = transposed;
    ofWeights = layer.weights().blank();
    ofBias = layer.bias().blank();
  }

  /** A gradient of the same layer for another thread, which {@link #step} takes back. */
  DenseGradient fork() {
    DenseGradient fork = new DenseGradient(layer, transposed);
    forks.add(fork);
    return fork;
  }

  /** Adds up the gradients of all forks in order, moves the weights, and clears them all. */
  void step(float rate) {
    for (DenseGradient fork : forks) {
      ofWeights.add(fork.ofWeights);
      ofBias.add(fork.ofBias);
      Arrays.fill(fork.ofWeights.values, 0);
      Arrays.fill(fork.ofBias.values, 0);
    }
    parameters.forEach(parameter -> parameter.step(rate));
    refresh();
  }

  /** Must follow each change to the weights. It serves all forks. */
  void refresh() {
    layer.refresh();
    transposed.setTransposed(layer.weights().values);
  }

  /** Gathers the gradient of the layer, and adds that of its input to {@code toInput}. */
  Matrix back(Matrix input, Matrix ofOutput, Matrix toInput) {
    gatherWeights(input, ofOutput);
    for (int row = 0; row < ofOutput.rows; row++) {
      ofBias.addToRow(0, 1, ofOutput, row, ofOutput.columns);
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
    Kernels.forMatrices().addProduct(byColumn, right, ofWeights.values, 0, input.columns);
  }

  /** Adds the gradient of some rows of the input. */
  void passBack(Matrix ofOutput, Matrix toInput, int from, int to) {
    Kernels.forMatrices().addProduct(ofOutput.values, transposed, toInput.values, from, to);
  }
}
