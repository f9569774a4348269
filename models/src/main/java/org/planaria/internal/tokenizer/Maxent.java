package org.planaria.internal.tokenizer;

import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.weights.KeyTable;

/**
 * The parameters of a maximum-entropy model with two outcomes, as the log odds that each feature
 * adds. OpenNLP's own files are not used: they spell out words, and name classes to instantiate.
 */
public final class Maxent implements Classifier {
  /** Weights are whole multiples of one over this. */
  public static final int SCALE = 256;

  public static final int MAX_WEIGHT = 1 << 20;

  private final KeyTable weights;

  public Maxent(KeyTable weights) {
    this.weights = weights;
  }

  @Override
  public boolean holds(Features features, int place) {
    int odds = 0;
    for (int i = 0; i < features.size(); i++) {
      odds += weights.get(features.get(i));
    }
    return odds > 0;
  }

  static Maxent read(SectionReader in) {
    return new Maxent(KeyTable.read(in, -MAX_WEIGHT, MAX_WEIGHT));
  }

  void write(SectionWriter out) {
    weights.write(out);
  }
}
