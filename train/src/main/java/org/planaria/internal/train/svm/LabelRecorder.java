package org.planaria.internal.train.svm;

import java.util.SplittableRandom;
import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.TemplateSet;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.train.data.Example;
import org.planaria.internal.train.learning.Dropout;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.weights.ByteWeights;

/** Pairs the gold label of each right arc with the best other label. */
final class LabelRecorder {
  private final Labels labels;
  private final Svm svm;
  private final Extractor extractor;
  private final Dropout dropout;

  LabelRecorder(
      TemplateSet templates, Labels labels, WordTable words, Svm svm, SplittableRandom random) {
    this.labels = labels;
    this.svm = svm;
    extractor = new Extractor(templates, words);
    dropout = new Dropout(templates.size(), Dropout.SHARE);
    dropout.seed(random);
  }

  /** Answers with the model's own guesses, which are what later decisions will meet. */
  Labeler of(Example example) {
    return (configuration, head, dependent) ->
        record(configuration, head, dependent, example.label(head, dependent));
  }

  private int record(Configuration configuration, int head, int dependent, int gold) {
    ByteWeights weights = svm.weights();
    int[] kept = dropout.kept();
    int count = dropout.draw(extractor.ofArc(configuration, head, dependent));
    int rival = weights.best(kept, count, labels.choices(head), gold);
    if (gold < 0 || rival < 0) {
      return Math.max(gold, rival);
    }
    float lead = weights.score(kept, count, gold) - weights.score(kept, count, rival);
    if (lead < 1) {
      svm.prefer(kept, count, gold, rival);
    }
    return lead < 0 ? rival : gold;
  }
}
