package org.planaria.internal.transitionparser;

import org.planaria.internal.features.extraction.ArcRater;
import org.planaria.internal.weights.ByteWeights;

/** Scores an arc by the weights of its features. */
public record LinearRater(ByteWeights weights) implements ArcRater {
  @Override
  public float score(int[] features) {
    return weights.score(features, features.length, 0);
  }
}
