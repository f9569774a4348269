package org.planaria.internal.train;

import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.TemplateFile;
import org.planaria.internal.features.TemplateSet;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.models.Labels;
import org.planaria.internal.transitions.Configuration;
import org.planaria.internal.transitions.Labeler;
import org.planaria.internal.weights.Choices;
import org.planaria.internal.weights.Weights;

/**
 * Labels arcs during training, and learns from each that is right. It answers with its own guess,
 * so that later decisions learn from the labels that they will meet.
 */
public final class LabelTeacher implements Labeler {
  private final Extractor extractor;
  private final AveragedWeights weights;
  private final Labels labels;
  private final Dropout dropout;
  private final float[] scores;
  private IntBinaryOperator gold = (head, dependent) -> -1;

  /** Makes a teacher for the sentence in {@code words}. */
  public LabelTeacher(
      TemplateFile templates, WordTable words, AveragedWeights weights, Labels labels) {
    TemplateSet section = templates.section(TemplateFile.Section.LABELS);
    extractor = new Extractor(section, words);
    this.weights = weights;
    this.labels = labels;
    dropout = new Dropout(section.size(), Dropout.SHARE);
    scores = new float[Weights.padded(labels.size())];
  }

  /** Starts a sentence, given the gold label of each (head, dependent), or -1. */
  public void start(IntBinaryOperator goldLabels, SplittableRandom random) {
    gold = goldLabels;
    dropout.seed(random);
    weights.tick();
  }

  @Override
  public int label(Configuration configuration, int head, int dependent) {
    Choices choices = labels.choices(head);
    int count = dropout.draw(extractor.ofArc(configuration, head, dependent));
    weights.current().score(dropout.kept(), count, choices.limit(), scores);
    int right = gold.applyAsInt(head, dependent);
    int rival = choices.best(scores, right);
    if (right < 0 || rival < 0) {
      return Math.max(right, rival);
    }
    if (scores[right] < scores[rival] + 1) {
      weights.add(dropout.kept(), count, right, 1);
      weights.add(dropout.kept(), count, rival, -1);
    }
    return scores[right] >= scores[rival] ? right : rival;
  }

  /** Learns the labels of a finished configuration's roots. */
  public void labelRoots(Configuration configuration) {
    for (int word = 1; word <= configuration.words(); word++) {
      if (configuration.head(word) == 0) {
        label(configuration, 0, word);
      }
    }
  }
}
