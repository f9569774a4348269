package org.planaria.internal.neural;

import org.planaria.internal.kernel.ShortKernel;

/**
 * One direction of a long short-term memory layer (Hochreiter and Schmidhuber 1997).
 *
 * @param direction 1 to read from left to right, or -1
 * @param coupled whether a cell forgets just as much as it takes in (Greff et al. 2017). That saves
 *     a gate, and keeps the cell from -1 to 1 without squashing it. Such a layer also squashes its
 *     gates with a parabola, as {@link ShortKernel} does in integers
 */
public record Lstm(DenseLayer input, DenseLayer recurrent, int direction, boolean coupled) {
  /** The blocks of a row of gates, in order: what to write, how much of it, to keep, to show. */
  public static final int GATES = 4;

  /** The same in a coupled layer, which has no gate for keeping. */
  public static final int COUPLED_GATES = 3;

  /** Beyond this, the fraction in {@link #squash} would pass 1. */
  private static final float SATURATED = 4.97f;

  /**
   * All that one run worked out, of which learning needs every part.
   *
   * @param words what it read
   * @param gates each from -1 to 1; see {@link #opening}
   * @param shown the cells, squashed
   * @param before for each row, the output of the step before it
   */
  public record Run(
      Matrix words, Matrix gates, Matrix cells, Matrix shown, Matrix before, Matrix output) {}

  static Lstm of(int inputs, int width, int direction, boolean coupled, MatrixSource source) {
    int gates = (coupled ? COUPLED_GATES : GATES) * width;
    return new Lstm(
        new DenseLayer(inputs, gates, 1, source),
        new DenseLayer(width, gates, 0.5f, source),
        direction,
        coupled);
  }

  /** The position that a step reads. */
  public int position(SentenceBatch batch, int step) {
    return direction > 0 ? step : batch.positions() - 1 - step;
  }

  /** How far a gate is open, from 0 to 1. */
  public static float opening(float gate) {
    return 0.5f + 0.5f * gate;
  }

  Run run(SentenceBatch batch, Matrix words) {
    Matrix cells = new Matrix(words.rows, recurrent.weights().rows);
    Run run =
        new Run(
            words,
            input.apply(words),
            cells,
            coupled ? cells : cells.blank(),
            cells.blank(),
            cells.blank());
    int width = cells.columns;
    for (int step = 0; step < batch.positions(); step++) {
      int position = position(batch, step);
      int first = batch.row(0, position);
      int end = first + batch.count(position);
      int continuing = Math.min(batch.count(position), batch.count(position - direction));
      if (continuing > 0) {
        int earlier = batch.row(0, position - direction) * width;
        int length = continuing * width;
        System.arraycopy(run.output.values, earlier, run.before.values, first * width, length);
        System.arraycopy(cells.values, earlier, cells.values, first * width, length);
        recurrent.addProduct(run.before, run.gates, first, first + continuing);
      }
      if (coupled) {
        advanceCoupled(run, first, end);
      } else {
        advance(run, first, end);
      }
    }
    return run;
  }

  /** Finishes some rows, whose cells are still those of the step before. */
  private static void advance(Run run, int first, int end) {
    int width = run.cells.columns;
    float[] gates = run.gates.values;
    float[] cells = run.cells.values;
    float[] shown = run.shown.values;
    squash(gates, first * GATES * width, end * GATES * width);
    for (int row = first; row < end; row++) {
      for (int i = row * width, g = GATES * i; i < (row + 1) * width; i++, g++) {
        cells[i] = gates[g] * opening(gates[g + width]) + cells[i] * opening(gates[g + 2 * width]);
        shown[i] = cells[i];
      }
    }
    squash(shown, first * width, end * width);
    for (int row = first; row < end; row++) {
      for (int i = row * width, g = GATES * i; i < (row + 1) * width; i++, g++) {
        run.output.values[i] = shown[i] * opening(gates[g + 3 * width]);
      }
    }
  }

  private static void advanceCoupled(Run run, int first, int end) {
    int width = run.cells.columns;
    float[] gates = run.gates.values;
    float[] cells = run.cells.values;
    for (int i = first * COUPLED_GATES * width; i < end * COUPLED_GATES * width; i++) {
      // Half of this difference clips a value at -2 and 2, in a form that the compiler vectorises.
      float x = Math.abs(gates[i] + 2) - Math.abs(gates[i] - 2);
      gates[i] = x * (0.5f - 0.0625f * Math.abs(x));
    }
    for (int row = first; row < end; row++) {
      for (int i = row * width, g = COUPLED_GATES * i; i < (row + 1) * width; i++, g++) {
        cells[i] += opening(gates[g + width]) * (gates[g] - cells[i]);
        run.output.values[i] = cells[i] * opening(gates[g + 2 * width]);
      }
    }
  }

  /** The hyperbolic tangent by Lambert's continued fraction, which vectorises and is portable. */
  static void squash(float[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = Math.max(-SATURATED, Math.min(SATURATED, values[i]));
    }
    for (int i = from; i < to; i++) {
      float x = values[i];
      float s = x * x;
      values[i] =
          x * (135135 + s * (17325 + s * (378 + s))) / (135135 + s * (62370 + s * (3150 + s * 28)));
    }
  }
}
