package org.planaria.internal.train.svm;

import java.util.SplittableRandom;
import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.TemplateSet;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.search.Scorer;
import org.planaria.internal.train.data.Example;
import org.planaria.internal.train.learning.Dropout;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.oracle.DynamicOracle;
import org.planaria.internal.transitions.oracle.Oracle;
import org.planaria.internal.weights.Weights;

/** Pairs the best right transition of each configuration with the best wrong one. */
final class StepRecorder implements Recorder {
  private final TransitionSystem system;
  private final boolean singleRoot;
  private final boolean dynamic;
  private final Svm svm;
  private final SplittableRandom random;
  private final Extractor extractor;
  private final Dropout dropout;
  private final Configuration configuration;
  private final float[] scores = new float[Scorer.ROOM];

  StepRecorder(
      TransitionDesign design,
      boolean singleRoot,
      boolean dynamic,
      WordTable words,
      Svm svm,
      SplittableRandom random) {
    system = design.system();
    this.singleRoot = singleRoot;
    this.dynamic = dynamic;
    this.svm = svm;
    this.random = random;
    TemplateSet templates = design.templates().section(Section.TRANSITIONS);
    extractor = new Extractor(templates, words);
    dropout = new Dropout(templates.size(), Dropout.SHARE);
    dropout.seed(random);
    configuration = system.newConfiguration();
  }

  @Override
  public Configuration record(Example example, Labeler labeler, boolean exploring) {
    configuration.reset(example.sentence().size());
    if (dynamic) {
      DynamicOracle oracle = system.dynamicOracle(example.heads());
      while (!configuration.isTerminal()) {
        int legal = system.legal(configuration, singleRoot);
        int open = exploring ? oracle.explorable(configuration, legal) : 0;
        system.apply(configuration, step(legal, oracle.best(configuration, legal), open), labeler);
      }
    } else {
      Oracle oracle = example.oracle(system);
      while (!configuration.isTerminal()) {
        int legal = system.legal(configuration, singleRoot);
        system.apply(configuration, step(legal, 1 << oracle.next(configuration), 0), labeler);
      }
    }
    return configuration;
  }

  /** Returns the transition to take: a right one, or a wrong one among those that are open. */
  private int step(int legal, int right, int open) {
    int wrong = legal & ~right;
    if (wrong == 0 && Integer.bitCount(right) == 1) {
      return Integer.numberOfTrailingZeros(right);
    }
    int count = dropout.draw(extractor.ofConfiguration(configuration));
    svm.score(dropout.kept(), count, system.size(), scores);
    int good = Weights.best(scores, right);
    if (wrong == 0) {
      return good;
    }
    int bad = Weights.best(scores, wrong);
    float lead = scores[good] - scores[bad];
    if (lead < 1) {
      svm.prefer(dropout.kept(), count, good, bad);
    }
    return lead < 0 && (open & 1 << bad) != 0 && random.nextDouble() < EXPLORATION ? bad : good;
  }
}
