package org.planaria.internal.train.clusters;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.VectorTable;

/**
 * Learns a vector for each word from the two words on each side of it. The vectors come from a
 * truncated SVD of the scaled word-context counts (Stratos, Collins and Hsu 2015), found by
 * subspace iteration.
 */
final class SpectralVectors {
  private static final int[] OFFSETS = {-2, -1, 1, 2};

  /** A context word outside the commonest is known only by its cluster. */
  private static final int COMMON = 3000;

  /** Smoothing, which keeps the rarest words and contexts from dominating a dimension. */
  private static final float SMOOTHING = 20;

  private static final int ROUNDS = 6;
  private static final int WIDTH = VectorTable.WIDTH;

  /** For each word, its contexts and their weights. */
  private final int[][] contexts;

  private final float[][] weights;
  private final int contextCount;

  /**
   * Counts the contexts of the commonest words.
   *
   * @param text as {@link NumberedText#ranked} gives it
   * @param classes the fine cluster of each word of the vocabulary
   */
  SpectralVectors(int[] text, int[] classes, int words) {
    int vocabulary = classes.length;
    int kinds = COMMON + WordClusters.FINE + 2;
    int[] kindOf = new int[vocabulary + 2];
    Arrays.setAll(
        kindOf,
        word ->
            word >= vocabulary
                ? kinds - 1 - (word - vocabulary)
                : word < COMMON ? word : COMMON + classes[word]);
    contextCount = OFFSETS.length * kinds;
    contexts = new int[words][0];
    weights = new float[words][0];
    int[] counts = new int[kinds];
    for (int side = 0; side < OFFSETS.length; side++) {
      Neighbours neighbours = new Neighbours(text, vocabulary + 2, OFFSETS[side]);
      for (int word = 0; word < words; word++) {
        int own = neighbours.byClass(word, kindOf, counts);
        counts[kindOf[word]] += own;
        append(word, counts, side * kinds);
      }
    }
    scale();
  }

  private void append(int word, int[] counts, int firstContext) {
    int at = contexts[word].length;
    int more = 0;
    for (int count : counts) {
      more += count > 0 ? 1 : 0;
    }
    contexts[word] = Arrays.copyOf(contexts[word], at + more);
    weights[word] = Arrays.copyOf(weights[word], at + more);
    for (int kind = 0; kind < counts.length; kind++) {
      if (counts[kind] > 0) {
        contexts[word][at] = firstContext + kind;
        weights[word][at++] = (float) Math.sqrt(counts[kind]);
      }
    }
  }

  /** Divides each weight by the square roots of the sums of its row and its column. */
  private void scale() {
    double[] ofWords = new double[contexts.length];
    double[] ofContexts = new double[contextCount];
    for (int word = 0; word < contexts.length; word++) {
      for (int i = 0; i < contexts[word].length; i++) {
        ofWords[word] += weights[word][i];
        ofContexts[contexts[word][i]] += weights[word][i];
      }
    }
    for (int word = 0; word < contexts.length; word++) {
      for (int i = 0; i < contexts[word].length; i++) {
        double sums = (ofWords[word] + SMOOTHING) * (ofContexts[contexts[word][i]] + SMOOTHING);
        weights[word][i] /= (float) Math.sqrt(sums);
      }
    }
  }

  /** Returns a row for each word, whose values have a mean square of about a quarter. */
  Matrix learn() {
    SplittableRandom random = new SplittableRandom(1);
    float[][] ofContexts = new float[contextCount][WIDTH];
    for (float[] row : ofContexts) {
      for (int i = 0; i < WIDTH; i++) {
        row[i] = (float) random.nextDouble(-1, 1);
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      float[][] next = new float[contextCount][WIDTH];
      for (int word = 0; word < contexts.length; word++) {
        float[] vector = ofWord(word, ofContexts);
        for (int i = 0; i < contexts[word].length; i++) {
          add(next[contexts[word][i]], weights[word][i], vector);
        }
      }
      ofContexts = transposed(orthonormal(transposed(next)));
    }
    float[][] ofWords = new float[contexts.length][];
    for (int word = 0; word < ofWords.length; word++) {
      ofWords[word] = ofWord(word, ofContexts);
    }
    Matrix vectors = new Matrix(ofWords.length, WIDTH);
    if (ofWords.length > 0) {
      ofWords = transposed(orthonormal(transposed(ofWords)));
    }
    for (int word = 0; word < ofWords.length; word++) {
      resize(ofWords[word], (float) Math.sqrt(WIDTH) / 2);
      System.arraycopy(ofWords[word], 0, vectors.values, word * WIDTH, WIDTH);
    }
    return vectors;
  }

  private float[] ofWord(int word, float[][] ofContexts) {
    float[] sum = new float[WIDTH];
    for (int i = 0; i < contexts[word].length; i++) {
      add(sum, weights[word][i], ofContexts[contexts[word][i]]);
    }
    return sum;
  }

  /** Gram-Schmidt orthonormalisation, in place. */
  private static float[][] orthonormal(float[][] rows) {
    for (int row = 0; row < rows.length; row++) {
      for (int earlier = 0; earlier < row; earlier++) {
        add(rows[row], -dot(rows[row], rows[earlier]), rows[earlier]);
      }
      resize(rows[row], 1);
    }
    return rows;
  }

  /** Scales a vector to a length, unless it is almost zero. */
  private static void resize(float[] vector, float length) {
    float square = dot(vector, vector);
    float factor = square < 1e-12f ? 0 : length / (float) Math.sqrt(square);
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= factor;
    }
  }

  static float[][] transposed(float[][] rows) {
    float[][] columns = new float[rows[0].length][rows.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        columns[column][row] = rows[row][column];
      }
    }
    return columns;
  }

  /** Adds a multiple of a vector to a sum. */
  static void add(float[] sum, float factor, float[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  private static float dot(float[] a, float[] b) {
    float sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
