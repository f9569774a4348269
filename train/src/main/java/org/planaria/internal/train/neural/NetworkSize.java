package org.planaria.internal.train.neural;

import org.planaria.internal.neural.Encoder;
import org.planaria.internal.neural.parser.NeuralModel;
import org.planaria.train.TrainOptions;

/**
 * What a size of neural model stands for.
 *
 * @param hidden the width of the layer from which decisions are scored
 * @param mostRows the most features of words that get a new embedding
 */
record NetworkSize(Encoder.Shape encoder, int hidden, int mostRows, Shares shares) {
  private static final int MOST_NEW_ROWS = 40_000;

  /** The shares of short sentences that become headlines, and of words that are swapped. */
  record Shares(double headlines, double swaps) {}

  private static final Shares USUAL = new Shares(0.04, 0.03);

  /** With these, a small network finds more verbs at the same LAS. A large one loses up to 0.6. */
  private static final Shares HIGHER = new Shares(0.1, 0.06);

  static NetworkSize of(TrainOptions.Size size) {
    return switch (size) {
      case SMALL -> new NetworkSize(new Encoder.Shape(2, 32, true), 64, 40_000, HIGHER);
      case MEDIUM -> new NetworkSize(new Encoder.Shape(2, 64, true), 96, 90_000, USUAL);
      case LARGE -> new NetworkSize(new Encoder.Shape(3, 128, true), 128, 200_000, USUAL);
    };
  }

  /** That of an earlier model, which goes on with the usual shares whatever its size. */
  static NetworkSize of(NeuralModel model) {
    return new NetworkSize(model.encoder().shape(), model.layers().hidden(), MOST_NEW_ROWS, USUAL);
  }
}
