package org.planaria.internal.train.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.neural.Encoder;
import org.planaria.internal.neural.Lstm;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.SentenceBatch;
import org.planaria.internal.neural.Vocabulary;

/** Goes back through an {@link Encoder}, from the gradient of its states to that of its words. */
final class EncoderGradient {
  private final Encoder encoder;

  /** Forward and backward for the first layer, then for the second, and so on. */
  private final List<LstmGradient> directions = new ArrayList<>();

  /** Gathers the gradient of each dense layer where {@code gradientOf} says. */
  EncoderGradient(Encoder encoder, Function<DenseLayer, DenseGradient> gradientOf) {
    this.encoder = encoder;
    for (Lstm lstm : encoder.directions()) {
      directions.add(
          new LstmGradient(
              lstm, gradientOf.apply(lstm.input()), gradientOf.apply(lstm.recurrent())));
    }
  }

  /** Returns the gradient of the first layer's input. Uses up that of the last states. */
  Matrix back(SentenceBatch batch, Encoder.Run run, Matrix ofLast, UnitDropout dropout) {
    Matrix ofStates = dropout.back(run.states(), ofLast);
    for (int i = directions.size() - 2; i >= 0; i -= 2) {
      Matrix input = run.directions().get(i).words();
      Matrix ofInput = input.blank();
      int width = ofStates.columns / 2;
      for (int side = 0; side < 2; side++) {
        Matrix ofOutput = columns(ofStates, side * width, width);
        directions.get(i + side).back(batch, run.directions().get(i + side), ofOutput, ofInput);
      }
      dropout.back(input, ofInput);
      ofStates = i == 0 ? ofInput : ofInput.add(ofStates);
    }
    return ofStates;
  }

  /** Hands the result of {@link #back} on to the embeddings of the words' features. */
  void toFeatures(
      SentenceBatch batch,
      List<Vocabulary.Word[]> sentences,
      Matrix ofWords,
      FeatureGradient features) {
    int first = encoder.spellingColumn();
    Matrix ofSpelling = first == 0 ? ofWords : columns(ofWords, first, Encoder.FEATURE_WIDTH);
    for (int sentence = 0; sentence < sentences.size(); sentence++) {
      Vocabulary.Word[] words = sentences.get(sentence);
      for (int position = 0; position < words.length; position++) {
        features.gather(words[position].identity(), ofWords, batch.row(sentence, position));
        features.gather(words[position].spelling(), ofSpelling, batch.row(sentence, position));
      }
    }
  }

  private static Matrix columns(Matrix whole, int first, int count) {
    Matrix part = new Matrix(whole.rows, count);
    for (int row = 0; row < whole.rows; row++) {
      System.arraycopy(whole.values, row * whole.columns + first, part.values, row * count, count);
    }
    return part;
  }
}
