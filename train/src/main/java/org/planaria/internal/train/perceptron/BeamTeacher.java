package org.planaria.internal.train.perceptron;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.parsing.CachedLabeler;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.LinearLabeler;
import org.planaria.internal.search.BeamSearch;
import org.planaria.internal.search.Item;
import org.planaria.internal.search.Moves;
import org.planaria.internal.search.Scorer;
import org.planaria.internal.search.Supervisor;
import org.planaria.internal.train.data.Example;
import org.planaria.internal.train.learning.AveragedWeights;
import org.planaria.internal.train.learning.Dropout;
import org.planaria.internal.transitionparser.LinearScorer;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.oracle.Oracle;
import org.planaria.internal.weights.Weights;

/**
 * Global training: updates at the point where the beam's best item, with its loss added, is
 * furthest ahead of the gold derivation (Huang, Fayong and Guo 2012).
 */
final class BeamTeacher implements Teacher, Supervisor, Scorer {

  private final TransitionSystem system;
  private final AveragedWeights weights;
  private final LabelTeacher labelTeacher;
  private final CachedLabeler labeler;
  private final LinearScorer scorer;
  private final BeamSearch search;
  private final Configuration gold;
  private final float[] scores = new float[Scorer.ROOM];
  private final int reach;

  /** The templates in use for this sentence. Dropout must treat all derivations alike. */
  private final int[] templates;

  private int templateCount;
  private final int[] kept;

  private final TIntArrayList goldMoves = new TIntArrayList();

  private final TDoubleArrayList goldScores = new TDoubleArrayList();
  private final List<int[]> goldFeatures = new ArrayList<>();
  private @Nullable Example example;

  private @Nullable Item worst;
  private int worstGoldDepth;
  private double worstViolation;

  BeamTeacher(
      TransitionDesign design,
      Labels labels,
      WordTable words,
      AveragedWeights weights,
      Weights labelWeights,
      LabelTeacher labelTeacher) {
    system = design.system();
    this.weights = weights;
    this.labelTeacher = labelTeacher;
    labeler = new CachedLabeler(new LinearLabeler(design.templates(), words, labelWeights, labels));
    scorer = new LinearScorer(design.templates(), words, weights.current());
    reach = scorer.reach();
    search = new BeamSearch(system, labels.singleRoot(), design.beam(), false);
    gold = system.newConfiguration();
    templates = new int[design.templates().section(TemplateFile.Section.TRANSITIONS).size()];
    kept = new int[templates.length];
  }

  @Override
  public void teach(Example taught, int epoch, SplittableRandom random) {
    example = taught;
    templateCount = 0;
    for (int template = 0; template < templates.length; template++) {
      if (random.nextDouble() >= Dropout.SHARE) {
        templates[templateCount++] = template;
      }
    }
    deriveGold(taught);
    labeler.clear();
    worst = null;
    worstViolation = 0;
    search.run(taught.sentence().size(), this, labeler, this);
    compare(Integer.MAX_VALUE, search.item(0));
    if (worst != null) {
      int shared = Math.min(worst.rightMoves(), worstGoldDepth);
      for (int step = shared; step < Math.min(worstGoldDepth, goldFeatures.size()); step++) {
        weights.add(
            goldFeatures.get(step), templateCount, Moves.transition(goldMoves.get(step)), 1);
      }
      search.replay(
          worst,
          shared,
          (configuration, transition) ->
              weights.add(features(configuration), templateCount, transition, -1));
    }
  }

  private void deriveGold(Example taught) {
    goldMoves.clear();

    goldScores.clear();
    goldFeatures.clear();
    gold.reset(taught.sentence().size());
    Oracle oracle = taught.oracle(system);
    int roots = 0;
    for (int word = 1; word <= gold.words(); word++) {
      roots += taught.heads()[word] == 0 ? 1 : 0;
    }
    double score = 0;

    goldScores.add(0);
    while (!gold.isTerminal() && !(system.hasSites() && gold.headless() == roots)) {
      int transition = oracle.next(gold);
      score(gold, 1 << transition, scores);
      score += scores[transition];
      goldFeatures.add(kept.clone());
      goldMoves.add(Moves.of(system.hasSites() ? gold.top() : 0, transition));
      system.apply(gold, transition, labelTeacher);

      goldScores.add(score);
    }
    if (!gold.isTerminal()) {
      goldMoves.add(Moves.STOP);

      goldScores.add(score);
    }
    labelTeacher.labelRoots(gold);
  }

  private int[] features(Configuration configuration) {
    int[] features = scorer.features(configuration);
    for (int i = 0; i < templateCount; i++) {
      kept[i] = features[templates[i]];
    }
    return kept;
  }

  @Override
  public void score(Configuration configuration, int legal, float[] out) {
    int classes = 32 - Integer.numberOfLeadingZeros(legal);
    weights.current().score(features(configuration), templateCount, classes, out);
  }

  @Override
  public int reach() {
    return reach;
  }

  @Override
  public boolean isRight(int depth, int move) {
    return depth < goldMoves.size() && goldMoves.get(depth) == move;
  }

  /** One margin for leaving the gold derivation, and one for each wrong arc. */
  @Override
  public double loss(Item item, Configuration configuration, int move) {
    boolean departs = item.rightMoves() == item.depth() && !isRight(item.depth(), move);
    double loss = departs ? 1 : 0;
    if (example != null && move != Moves.STOP && system.addsArc(Moves.transition(move))) {
      int transition = Moves.locate(configuration, move);
      int head = system.arcHead(configuration, transition);
      int dependent = system.arcDependent(configuration, transition);
      if (example.heads()[dependent] != head && example.label(head, dependent) < 0) {
        loss++;
      }
    }
    return loss;
  }

  @Override
  public void compare(int steps, Item best) {
    int goldDepth = Math.min(steps, goldMoves.size());
    double violation = best.score() - goldScores.get(goldDepth);
    if (best.rightMoves() < best.depth() && violation >= worstViolation) {
      worst = best;
      worstGoldDepth = goldDepth;
      worstViolation = violation;
    }
  }
}
