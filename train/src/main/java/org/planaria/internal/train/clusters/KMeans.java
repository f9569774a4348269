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
    // Stored by dimension, so that the inner loop runs over centres and can be vectorised.
    float[][] centres = new float[dimensions][count];
    for (int k = 0; k < count; k++) {
      place(centres, k, vectors.get(k * sample / count));
    }
    float[] scores = new float[count];
    for (int round = 0; round < ROUNDS; round++) {
      float[][] sums = new float[count][dimensions];
      for (float[] vector : vectors.subList(0, sample)) {
        float[] sum = sums[nearest(centres, vector, scores)];
        for (int i = 0; i < dimensions; i++) {
          sum[i] += vector[i];
        }
      }
      for (int k = 0; k < count; k++) {
        scale(sums[k]);
        place(centres, k, sums[k]);
      }
    }
    return vectors.stream().mapToInt(vector -> nearest(centres, vector, scores)).toArray();
  }

  private static void place(float[][] centres, int k, float[] vector) {
    for (int i = 0; i < vector.length; i++) {
      centres[i][k] = vector[i];
    }
  }

  private static int nearest(float[][] centres, float[] vector, float[] scores) {
    Arrays.fill(scores, 0);
    for (int i = 0; i < vector.length; i++) {
      float[] row = centres[i];
      float value = vector[i];
      for (int k = 0; k < scores.length; k++) {
        scores[k] += value * row[k];
      }
    }
    int best = 0;
    for (int k = 1; k < scores.length; k++) {
      best = scores[k] > scores[best] ? k : best;
    }
    return best;
  }
}
