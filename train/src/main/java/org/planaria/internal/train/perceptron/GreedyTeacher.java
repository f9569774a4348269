package org.planaria.internal.train.perceptron;

import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.search.GreedySearch;
import org.planaria.internal.search.Scorer;
import org.planaria.internal.train.data.Example;
import org.planaria.internal.train.learning.AveragedWeights;
import org.planaria.internal.train.learning.Dropout;
import org.planaria.internal.train.learning.Pace;
import org.planaria.internal.transitionparser.LinearScorer;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.oracle.DynamicOracle;
import org.planaria.internal.transitions.oracle.Oracle;
import org.planaria.internal.weights.Weights;

/**
 * Learns one transition at a time, whenever the best right one wins by less than the margin. With a
 * dynamic oracle it follows its own mistakes, and so learns to recover (Goldberg and Nivre 2013).
 */
final class GreedyTeacher implements Teacher, Scorer {
  private static final double EXPLORATION = 0.9;

  /** A wrong transition is followed even if it loses by this much, as it might win on new text. */
  private static final float NEAR_MISS = 0.5f;

  private final TransitionSystem system;
  private final boolean dynamic;
  private final AveragedWeights weights;
  private final LabelTeacher labeler;
  private final LinearScorer scorer;
  private final GreedySearch search;
  private final Dropout dropout;
  private @Nullable Oracle oracle;
  private @Nullable DynamicOracle dynamicOracle;
  private SplittableRandom random = new SplittableRandom(0);
  private boolean exploring;

  GreedyTeacher(
      TransitionDesign design,
      boolean singleRoot,
      boolean dynamic,
      WordTable words,
      AveragedWeights weights,
      LabelTeacher labeler,
      Pace pace) {
    system = design.system();
    this.dynamic = dynamic;
    this.weights = weights;
    this.labeler = labeler;
    scorer = new LinearScorer(design.templates(), words, weights.current());
    search = new GreedySearch(system, singleRoot);
    int features = design.templates().section(TemplateFile.Section.TRANSITIONS).size();
    dropout = new Dropout(features, pace.hiddenShare());
  }

  @Override
  public void teach(Example example, int epoch, SplittableRandom source) {
    random = source;
    exploring = epoch > 1;
    dropout.seed(random);
    dynamicOracle = dynamic ? system.dynamicOracle(example.heads()) : null;
    oracle = dynamic ? null : example.oracle(system);
    labeler.labelRoots(search.run(example.sentence().size(), this, labeler));
  }

  @Override
  public void score(Configuration configuration, int legal, float[] scores) {
    scorer.score(configuration, legal, scores);
  }

  @Override
  public int best(Configuration configuration, int legal, float[] scores) {
    int right =
        dynamicOracle != null
            ? dynamicOracle.best(configuration, legal)
            : 1 << Objects.requireNonNull(oracle).next(configuration);
    if (right == legal && Integer.bitCount(legal) == 1) {
      return Integer.numberOfTrailingZeros(legal);
    }
    int count = dropout.draw(scorer.features(configuration));
    weights.current().score(dropout.kept(), count, system.size(), scores);
    int good = Weights.best(scores, right);
    if ((legal & ~right) == 0) {
      return good;
    }
    int bad = Weights.best(scores, legal & ~right);
    if (scores[good] >= scores[bad] + 1) {
      return good;
    }
    weights.add(dropout.kept(), count, good, 1);
    weights.add(dropout.kept(), count, bad, -1);
    boolean strays =
        dynamicOracle != null
            && exploring
            && scores[bad] + NEAR_MISS > scores[good]
            && (dynamicOracle.explorable(configuration, legal) & 1 << bad) != 0
            && random.nextDouble() < EXPLORATION;
    return strays ? bad : good;
  }
}
