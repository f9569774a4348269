package org.planaria.internal.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Turns each word into a state that knows its whole sentence. */
public final class Encoder {
  /** The length of the rows that the features of a word add up. */
  public static final int FEATURE_WIDTH = 64;

  private static final float FEATURE_SPREAD = 0.1f;

  /**
   * The size of an encoder.
   *
   * @param width that of one direction of a layer; a multiple of 16
   * @param compact whether it is made for speed: its LSTMs have coupled gates, and a word is just
   *     the sum of its embeddings
   */
  public record Shape(int layers, int width, boolean compact) {}

  /** The states of a batch, and the run of each LSTM that led to them. */
  public record Run(List<Lstm.Run> directions, Matrix states) {}

  private final boolean compact;
  private final VectorTable vectors;
  private final Matrix features;
  private final List<Lstm> directions = new ArrayList<>();

  public Encoder(Vocabulary vocabulary, Shape shape, MatrixSource source) {
    compact = shape.compact();
    vectors = vocabulary.vectors();
    int wordWidth = compact ? FEATURE_WIDTH : 2 * FEATURE_WIDTH + VectorTable.WIDTH;
    features = source.next(vocabulary.size(), FEATURE_WIDTH, FEATURE_SPREAD);
    for (int i = 0; i < shape.layers(); i++) {
      int inputs = i == 0 ? wordWidth : 2 * shape.width();
      directions.add(Lstm.of(inputs, shape.width(), 1, compact, source));
      directions.add(Lstm.of(inputs, shape.width(), -1, compact, source));
    }
  }

  /** A row of weights for each feature of the {@link Vocabulary}. */
  public Matrix features() {
    return features;
  }

  /** Where the sum for a word's spelling starts in the first layer's input. */
  public int spellingColumn() {
    return compact ? 0 : FEATURE_WIDTH;
  }

  /**
   * The LSTMs: forward and backward for the first layer, then for the second, and so on. Each later
   * layer adds its output to the state that it read.
   */
  public List<Lstm> directions() {
    return directions;
  }

  /**
   * Encodes a batch.
   *
   * @param dropout returns what the next layer may see of a matrix, which it must not change
   */
  public Run run(
      SentenceBatch batch, List<Vocabulary.Word[]> sentences, UnaryOperator<Matrix> dropout) {
    List<Lstm.Run> runs = new ArrayList<>();
    Matrix states = lookUp(batch, sentences);
    for (int i = 0; i < directions.size(); i += 2) {
      Matrix input = dropout.apply(states);
      runs.add(directions.get(i).run(batch, input));
      runs.add(directions.get(i + 1).run(batch, input));
      Matrix output = sideBySide(runs.get(i).output(), runs.get(i + 1).output());
      states = i == 0 ? output : output.add(states);
    }
    return new Run(runs, dropout.apply(states));
  }

  /** A word's row holds the sum for its identity, that for its spelling, and its vector. */
  private Matrix lookUp(SentenceBatch batch, List<Vocabulary.Word[]> sentences) {
    Matrix identity = new Matrix(batch.rows(), FEATURE_WIDTH);
    Matrix spelling = compact ? identity : identity.blank();
    Matrix dense = new Matrix(compact ? 0 : batch.rows(), VectorTable.WIDTH);
    for (int sentence = 0; sentence < sentences.size(); sentence++) {
      Vocabulary.Word[] words = sentences.get(sentence);
      for (int position = 0; position < words.length; position++) {
        int row = batch.row(sentence, position);
        for (int feature : words[position].identity()) {
          identity.addToRow(row, 1, features, feature, FEATURE_WIDTH);
        }
        for (int feature : words[position].spelling()) {
          spelling.addToRow(row, 1, features, feature, FEATURE_WIDTH);
        }
        if (words[position].vector() >= 0) {
          dense.addToRow(row, 1, vectors.vectors(), words[position].vector(), VectorTable.WIDTH);
        }
      }
    }
    return compact ? identity : sideBySide(sideBySide(identity, spelling), dense);
  }

  private static Matrix sideBySide(Matrix left, Matrix right) {
    Matrix both = new Matrix(left.rows, left.columns + right.columns);
    for (int row = 0; row < both.rows; row++) {
      int at = row * both.columns;
      System.arraycopy(left.values, row * left.columns, both.values, at, left.columns);
      System.arraycopy(
          right.values, row * right.columns, both.values, at + left.columns, right.columns);
    }
    return both;
  }
}
