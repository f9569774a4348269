package org.planaria.internal.train.neural;

import static org.planaria.internal.neural.Lstm.opening;

import org.planaria.internal.neural.Lstm;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.SentenceBatch;

/** Learns one {@link Lstm}, by going back through its steps. */
record LstmGradient(Lstm lstm, DenseGradient input, DenseGradient recurrent) {

  /** Gathers the gradient of the weights, and adds that of the words. Uses up {@code ofOutput}. */
  void back(SentenceBatch batch, Lstm.Run run, Matrix ofOutput, Matrix toWords) {
    Matrix ofGates = run.gates().blank();
    Matrix ofCells = run.cells().blank();
    Matrix ofBefore = run.before().blank();
    for (int step = batch.positions() - 1; step >= 0; step--) {
      int position = lstm.position(batch, step);
      int earlier = position - lstm.direction();
      int first = batch.row(0, position);
      int continuing = Math.min(batch.count(position), batch.count(earlier));
      for (int i = 0; i < batch.count(position); i++) {
        int before = i < continuing ? batch.row(i, earlier) : -1;
        if (lstm.coupled()) {
          throughCoupledGates(
              run, first + i, before, ofOutput.values, ofCells.values, ofGates.values);
        } else {
          throughGates(run, first + i, before, ofOutput.values, ofCells.values, ofGates.values);
        }
      }
      recurrent.passBack(ofGates, ofBefore, first, first + continuing);
      for (int i = 0; i < continuing; i++) {
        ofOutput.addToRow(batch.row(i, earlier), 1, ofBefore, first + i, ofBefore.columns);
      }
    }
    recurrent.gatherWeights(run.before(), ofGates);
    input.back(run.words(), ofGates, toWords);
  }

  private static void throughCoupledGates(
      Lstm.Run run, int row, int before, float[] ofOutput, float[] ofCells, float[] ofGates) {
    int width = run.cells().columns;
    float[] gates = run.gates().values;
    float[] cells = run.cells().values;
    int first = row * Lstm.COUPLED_GATES * width;
    for (int unit = 0; unit < width; unit++) {
      int i = row * width + unit;
      int g = first + unit;
      float write = opening(gates[g + width]);
      float ofCell = ofCells[i] + ofOutput[i] * opening(gates[g + 2 * width]);
      float old = before < 0 ? 0 : cells[before * width + unit];
      ofGates[g] = ofCell * write;
      ofGates[g + width] = 0.5f * ofCell * (gates[g] - old);
      ofGates[g + 2 * width] = 0.5f * ofOutput[i] * cells[i];
      if (before >= 0) {
        ofCells[before * width + unit] = ofCell * (1 - write);
      }
    }
    for (int g = first; g < first + Lstm.COUPLED_GATES * width; g++) {
      // The slope of the parabola, from its value, which rounding may have taken just past 1.
      ofGates[g] *= (float) Math.sqrt(Math.abs(1 - Math.abs(gates[g])));
    }
  }

  /** Goes back through one row, to its gates and the cells of the row before it, if any. */
  private static void throughGates(
      Lstm.Run run, int row, int before, float[] ofOutput, float[] ofCells, float[] ofGates) {
    int width = run.cells().columns;
    float[] gates = run.gates().values;
    float[] cells = run.cells().values;
    float[] allShown = run.shown().values;
    for (int unit = 0; unit < width; unit++) {
      int i = row * width + unit;
      int g = row * Lstm.GATES * width + unit;
      float news = gates[g];
      float write = gates[g + width];
      float keep = gates[g + 2 * width];
      float show = gates[g + 3 * width];
      float shown = allShown[i];
      float ofCell = ofCells[i] + ofOutput[i] * opening(show) * (1 - shown * shown);
      ofGates[g] = ofCell * opening(write) * (1 - news * news);
      ofGates[g + width] = ofCell * news * 0.5f * (1 - write * write);
      ofGates[g + 3 * width] = ofOutput[i] * shown * 0.5f * (1 - show * show);
      if (before >= 0) {
        ofGates[g + 2 * width] = ofCell * cells[before * width + unit] * 0.5f * (1 - keep * keep);
        ofCells[before * width + unit] = ofCell * opening(keep);
      }
    }
  }
}
