package org.planaria.internal.train.perceptron;

import java.util.SplittableRandom;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.search.EasyFirstSearch;
import org.planaria.internal.search.Moves;
import org.planaria.internal.search.SiteScores;
import org.planaria.internal.train.data.Example;
import org.planaria.internal.train.learning.AveragedWeights;
import org.planaria.internal.train.learning.RivalMoves;
import org.planaria.internal.transitionparser.LinearScorer;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.oracle.DynamicOracle;

/** Learns that the best right attachment anywhere in the sentence beats the best wrong one. */
final class EasyFirstTeacher implements Teacher {
  private static final double EXPLORATION = 0.9;

  private final TransitionSystem system;
  private final boolean explores;
  private final AveragedWeights weights;
  private final LabelTeacher labeler;
  private final LinearScorer scorer;
  private final EasyFirstSearch search;

  EasyFirstTeacher(
      TransitionDesign design,
      boolean singleRoot,
      boolean explores,
      WordTable words,
      AveragedWeights weights,
      LabelTeacher labeler) {
    system = design.system();
    this.explores = explores;
    this.weights = weights;
    this.labeler = labeler;
    scorer = new LinearScorer(design.templates(), words, weights.current());
    search = new EasyFirstSearch(system, singleRoot);
  }

  @Override
  public void teach(Example example, int epoch, SplittableRandom random) {
    DynamicOracle oracle = system.dynamicOracle(example.heads());
    EasyFirstSearch.Chooser chooser =
        (configuration, scores, mayStop) -> {
          boolean strays = explores && epoch > 1 && random.nextDouble() < EXPLORATION;
          return choose(configuration, scores, mayStop, oracle, strays);
        };
    labeler.labelRoots(search.run(example.sentence().size(), scorer, labeler, chooser));
  }

  private int choose(
      Configuration configuration,
      SiteScores scores,
      boolean mayStop,
      DynamicOracle oracle,
      boolean strays) {
    RivalMoves moves = RivalMoves.of(configuration, scores, mayStop, oracle);
    int good = moves.good();
    int bad = moves.bad();
    if (!moves.hasBad() || scores.of(good) >= scores.of(bad) + 1) {
      return good;
    }
    boolean wrong = scores.of(bad) > scores.of(good);
    update(configuration, scores, good, 1);
    update(configuration, scores, bad, -1);
    return strays && wrong && bad != Moves.STOP ? bad : good;
  }

  /** Other sites keep their scores until a change near them. */
  private void update(Configuration configuration, SiteScores scores, int move, int steps) {
    if (move != Moves.STOP) {
      int transition = Moves.locate(configuration, move);
      int[] features = scorer.features(configuration);
      weights.add(features, features.length, transition, steps);
      scores.refresh(configuration, scorer, Moves.site(move));
    }
  }
}
