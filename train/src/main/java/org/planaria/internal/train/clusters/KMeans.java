package org.planaria.internal.train.clusters;

import java.util.Arrays;
import java.util.List;

/** Groups vectors by their direction: spherical k-means (Dhillon and Modha 2001). */
final class KMeans {
  /** The centres are fitted to this many vectors, those of the commonest words. */
  private static final int SAMPLE = 20_000;

  private static final int ROUNDS = 10;

  private final List<float[]> vectors;
  private final int dimensions;

  /** Scales the vectors to length 1, in place. */
  KMeans(List<float[]> vectors) {
    this.vectors = vectors;
    dimensions = vectors.get(0).length;
    vectors.forEach(KMeans::scale);
  }

  private static void scale(float[] vector) {
    double squares = 0;
    for (float value : vector) {
      squares += (double) value * value;
    }
    double length = Math.sqrt(squares);
    for (int i = 0; i < vector.length && length > 0; i++) {
      vector[i] = (float) (vector[i] / length);
    }
  }

  /** The class of each vector, from 0 to below {@code most}. */
  int[] classes(int most) {
    int sample = Math.min(SAMPLE, vectors.size());
    int count = Math.min(most, sample);
    float[][] centres = new float[count][];
    Arrays.setAll(centres, k -> vectors.get(k * sample / count));
    for (int round = 0; round < ROUNDS; round++) {
      int[] classes = nearest(centres, vectors.subList(0, sample));
      centres = new float[count][dimensions];
      for (int word = 0; word < sample; word++) {
        SpectralVectors.add(centres[classes[word]], 1, vectors.get(word));
      }
      Arrays.stream(centres).forEach(KMeans::scale);
    }
    return nearest(centres, vectors);
  }

  /** The nearest centre of each vector. */
  private static int[] nearest(float[][] centres, List<float[]> vectors) {
    // Stored by dimension, so that the inner loop runs over centres and can be vectorised.
    float[][] byDimension = SpectralVectors.transposed(centres);
    float[] scores = new float[centres.length];
    return vectors.stream().mapToInt(vector -> nearest(byDimension, vector, scores)).toArray();
  }

  private static int nearest(float[][] byDimension, float[] vector, float[] scores) {
    Arrays.fill(scores, 0);
    for (int i = 0; i < vector.length; i++) {
      SpectralVectors.add(scores, vector[i], byDimension[i]);
    }
    int best = 0;
    for (int k = 1; k < scores.length; k++) {
      best = scores[k] > scores[best] ? k : best;
    }
    return best;
  }
}
