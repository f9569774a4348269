package org.planaria.internal.train.perceptron;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.planaria.internal.weights.Weights;

/**
 * Global training: updates at the point where the beam's best item, with its loss added, is
 * furthest ahead of the best right derivation (Huang, Fayong and Guo 2012). That is a right item of
 * the beam, or else a reference derivation that is made beforehand and so never drops out.
 */
final class BeamTeacher implements Teacher, Scorer {
  private final TransitionSystem system;
  private final boolean singleRoot;
  private final boolean dynamic;
  private final AveragedWeights weights;
  private final LabelTeacher labelTeacher;
  private final CachedLabeler labeler;
  private final LinearScorer scorer;
  private final BeamSearch search;
  private final Configuration reference;
  private final float[] scores = new float[Scorer.ROOM];

  /** The templates in use for this sentence. Dropout must treat all derivations alike. */
  private final int[] templates;

  private int templateCount;
  private final int[] kept;

  private final TIntArrayList referenceMoves = new TIntArrayList();
  private final List<int[]> referenceFeatures = new ArrayList<>();

  /** The reference's score after each number of moves, from 0. */
  private final TDoubleArrayList referenceScores = new TDoubleArrayList();

  /**
   * A wrong item that leads after some steps.
   *
   * @param right the item that should lead, or null if the reference should
   */
  private record Violation(double size, int steps, Item wrong, @Nullable Item right) {}

  private @Nullable Violation worst;

  /** With {@code dynamic}, any derivation that can still reach the gold tree is right. */
  BeamTeacher(
      TransitionDesign design,
      Labels labels,
      boolean dynamic,
      WordTable words,
      AveragedWeights weights,
      Weights labelWeights,
      LabelTeacher labelTeacher) {
    system = design.system();
    singleRoot = labels.singleRoot();
    this.dynamic = dynamic;
    this.weights = weights;
    this.labelTeacher = labelTeacher;
    labeler = new CachedLabeler(new LinearLabeler(design.templates(), words, labelWeights, labels));
    scorer = new LinearScorer(design.templates(), words, weights.current());
    search = design.beamSearch(singleRoot, design.beam());
    reference = system.newConfiguration();
    templates = new int[design.templates().section(TemplateFile.Section.TRANSITIONS).size()];
    kept = new int[templates.length];
  }

  @Override
  public void teach(Example example, int epoch, SplittableRandom random) {
    templateCount = 0;
    for (int template = 0; template < templates.length; template++) {
      if (random.nextDouble() >= Dropout.SHARE) {
        templates[templateCount++] = template;
      }
    }
    MoveLosses losses = new MoveLosses(system, example, dynamic, referenceMoves);
    deriveReference(example, losses);
    labeler.clear();
    worst = null;
    search.run(example.sentence().size(), this, labeler, new Supervisor(losses, this::compare));
    // The reference may be longer than every item.
    compare(Integer.MAX_VALUE);
    if (worst != null) {
      update(worst);
    }
  }

  /** Of the right moves, takes the one that the model likes best. */
  private void deriveReference(Example example, MoveLosses losses) {
    referenceMoves.clear();
    referenceFeatures.clear();
    referenceScores.clear();
    reference.reset(example.sentence().size());
    double score = 0;
    referenceScores.add(score);
    while (!reference.isTerminal() && !losses.shouldStop(reference)) {
      int right = losses.referenceChoices(reference, singleRoot);
      score(reference, right, scores);
      int transition = Weights.best(scores, right);
      score += scores[transition];
      referenceFeatures.add(kept.clone());
      referenceMoves.add(Moves.of(system.hasSites() ? reference.top() : 0, transition));
      referenceScores.add(score);
      system.apply(reference, transition, labelTeacher);
    }
    if (!reference.isTerminal()) {
      referenceMoves.add(Moves.STOP);
      referenceScores.add(score);
    }
    labelTeacher.labelRoots(reference);
  }

  private void compare(int steps) {
    Item best = search.item(0);
    if (best.isRight()) {
      return;
    }
    int depth = Math.min(steps, referenceMoves.size());
    double target = referenceScores.get(depth);
    Item right = null;
    for (int rank = 1; rank < search.size() && search.item(rank).score() > target; rank++) {
      if (search.item(rank).isRight()) {
        right = search.item(rank);
        target = right.score();
      }
    }
    double size = best.score() - target;
    if (size >= (worst == null ? 0 : worst.size())) {
      worst = new Violation(size, depth, best, right);
    }
  }

  private void update(Violation violation) {
    Item right = violation.right();
    int[] moves = right == null ? referenceMoves.toArray(0, violation.steps()) : right.moves();
    int shared = Arrays.mismatch(moves, violation.wrong().moves());
    if (right != null) {
      update(right, shared, 1);
    } else {
      for (int step = shared; step < Math.min(moves.length, referenceFeatures.size()); step++) {
        weights.add(referenceFeatures.get(step), templateCount, Moves.transition(moves[step]), 1);
      }
    }
    update(violation.wrong(), shared, -1);
  }

  private void update(Item item, int skip, int direction) {
    search.replay(
        item,
        skip,
        (configuration, transition) ->
            weights.add(features(configuration), templateCount, transition, direction));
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
    return scorer.reach();
  }
}
