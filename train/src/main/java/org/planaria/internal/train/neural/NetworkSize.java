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
record NetworkSize(Encoder.Shape encoder, int hidden, int mostRows) {
  private static final int MOST_NEW_ROWS = 40_000;

  static NetworkSize of(TrainOptions.Size size) {
    return switch (size) {
      case SMALL -> new NetworkSize(new Encoder.Shape(2, 32, true), 64, 40_000);
      case MEDIUM -> new NetworkSize(new Encoder.Shape(2, 64, true), 96, 90_000);
      case LARGE -> new NetworkSize(new Encoder.Shape(3, 128, true), 128, 200_000);
    };
  }

  /** That of an earlier model. */
  static NetworkSize of(NeuralModel model) {
    return new NetworkSize(model.encoder().shape(), model.layers().hidden(), MOST_NEW_ROWS);
  }
}
