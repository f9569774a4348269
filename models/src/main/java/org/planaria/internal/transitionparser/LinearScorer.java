package org.planaria.internal.transitionparser;

import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.TemplateSet;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.search.Scorer;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.weights.Weights;

/** Scores transitions by the weights of a configuration's features. */
public final class LinearScorer implements Scorer {
  private final Extractor extractor;
  private final Weights weights;
  private final int reach;

  /** Makes a scorer for the sentence in {@code words}. */
  public LinearScorer(TemplateFile templates, WordTable words, Weights weights) {
    TemplateSet section = templates.section(TemplateFile.Section.TRANSITIONS);
    extractor = new Extractor(section, words);
    this.weights = weights;
    reach = section.reach();
  }

  /** The features of a configuration, until the next call. */
  public int[] features(Configuration configuration) {
    return extractor.ofConfiguration(configuration);
  }

  @Override
  public void score(Configuration configuration, int legal, float[] scores) {
    int[] features = features(configuration);
    weights.score(features, features.length, 32 - Integer.numberOfLeadingZeros(legal), scores);
  }

  @Override
  public int best(Configuration configuration, int legal, float[] scratch) {
    if ((legal & legal - 1) == 0) {
      return Integer.numberOfTrailingZeros(legal);
    }
    int[] features = features(configuration);
    return weights.best(features, features.length, legal, scratch);
  }

  @Override
  public int reach() {
    return reach;
  }
}
