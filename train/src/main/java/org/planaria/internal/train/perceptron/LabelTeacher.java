package org.planaria.internal.train.perceptron;

import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.TemplateSet;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.train.learning.AveragedWeights;
import org.planaria.internal.train.learning.Dropout;
import org.planaria.internal.train.learning.Pace;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.weights.ByteWeights;

/**
 * Labels arcs during training, and learns from each that is right. It answers with its own guess,
 * so that later decisions learn from the labels that they will meet.
 */
public final class LabelTeacher implements Labeler {
  private final Extractor extractor;
  private final AveragedWeights weights;
  private final Labels labels;
  private final Dropout dropout;
  private IntBinaryOperator gold = (head, dependent) -> -1;

  /** Makes a teacher for the sentence in {@code words}. */
  public LabelTeacher(
      TemplateFile templates, WordTable words, AveragedWeights weights, Labels labels, Pace pace) {
    TemplateSet section = templates.section(TemplateFile.Section.LABELS);
    extractor = new Extractor(section, words);
    this.weights = weights;
    this.labels = labels;
    dropout = new Dropout(section.size(), pace.hiddenShare());
  }

  /** Starts a sentence, given the gold label of each (head, dependent), or -1. */
  public void start(IntBinaryOperator goldLabels, SplittableRandom random) {
    gold = goldLabels;
    dropout.seed(random);
    weights.tick();
  }

  @Override
  public int label(Configuration configuration, int head, int dependent) {
    ByteWeights current = weights.current();
    int count = dropout.draw(extractor.ofArc(configuration, head, dependent));
    int right = gold.applyAsInt(head, dependent);
    int rival = current.best(dropout.kept(), count, labels.choices(head), right);
    if (right < 0 || rival < 0) {
      return Math.max(right, rival);
    }
    float rightScore = current.score(dropout.kept(), count, right);
    float rivalScore = current.score(dropout.kept(), count, rival);
    if (rightScore < rivalScore + 1) {
      weights.add(dropout.kept(), count, right, 1);
      weights.add(dropout.kept(), count, rival, -1);
    }
    return rightScore >= rivalScore ? right : rival;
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
