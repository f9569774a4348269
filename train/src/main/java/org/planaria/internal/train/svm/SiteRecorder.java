package org.planaria.internal.train.svm;

import java.util.SplittableRandom;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.search.EasyFirstSearch;
import org.planaria.internal.search.Moves;
import org.planaria.internal.train.data.Example;
import org.planaria.internal.train.learning.RivalMoves;
import org.planaria.internal.transitionparser.LinearScorer;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.oracle.DynamicOracle;

/** Pairs easy-first's best right attachment, anywhere in the sentence, with its best wrong one. */
final class SiteRecorder implements Recorder {
  private final TransitionSystem system;
  private final Svm svm;
  private final SplittableRandom random;
  private final LinearScorer scorer;
  private final EasyFirstSearch search;

  SiteRecorder(
      TransitionDesign design,
      boolean singleRoot,
      WordTable words,
      Svm svm,
      SplittableRandom random) {
    system = design.system();
    this.svm = svm;
    this.random = random;
    scorer = new LinearScorer(design.templates(), words, svm);
    search = new EasyFirstSearch(system, singleRoot);
  }

  @Override
  public Configuration record(Example example, Labeler labeler, boolean exploring) {
    DynamicOracle oracle = system.dynamicOracle(example.heads());
    return search.run(
        example.sentence().size(),
        scorer,
        labeler,
        (configuration, scores, mayStop) -> {
          RivalMoves moves = RivalMoves.of(configuration, scores, mayStop, oracle);
          if (!moves.hasBad()) {
            return moves.good();
          }
          float lead = scores.of(moves.good()) - scores.of(moves.bad());
          if (lead < 1) {
            svm.prefer(slots(configuration, moves.good()), slots(configuration, moves.bad()));
          }
          boolean strays =
              exploring
                  && lead < 0
                  && moves.bad() != Moves.STOP
                  && random.nextDouble() < EXPLORATION;
          return strays ? moves.bad() : moves.good();
        });
  }

  private int[] slots(Configuration configuration, int move) {
    if (move == Moves.STOP) {
      return Svm.NO_SLOTS;
    }
    int transition = Moves.locate(configuration, move);
    int[] features = scorer.features(configuration);
    return svm.slots(features, features.length, transition);
  }
}
