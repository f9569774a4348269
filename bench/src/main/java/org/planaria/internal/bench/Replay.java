package org.planaria.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planaria.core.Sentence;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.models.LinearLabeler;
import org.planaria.internal.models.LinearScorer;
import org.planaria.internal.models.TransitionDesign;
import org.planaria.internal.models.TransitionModel;
import org.planaria.internal.search.GreedySearch;
import org.planaria.internal.search.Scorer;
import org.planaria.internal.transitions.Configuration;
import org.planaria.internal.transitions.Labeler;

/**
 * Parses once and notes every decision, so that the same derivations can be run again with the
 * later stages left out.
 */
final class Replay implements Scorer, Labeler {
  enum Depth {
    TRANSITIONS,
    FEATURES,
    /** Everything, and a note is taken. */
    RECORDING
  }

  private final List<Sentence> sentences;
  private final TransitionDesign design;
  private final WordTable words;
  private final LinearScorer scorer;
  private final LinearLabeler labeler;
  private final GreedySearch search;
  private final IntStream.Builder noted = IntStream.builder();
  private final List<int[]> transitionFeatures = new ArrayList<>();
  private final List<int[]> labelFeatures = new ArrayList<>();
  private int[] decisions = new int[0];
  private Depth depth = Depth.RECORDING;
  private int next;

  Replay(TransitionModel model, List<Sentence> sentences) {
    this.sentences = sentences;
    design = model.design();
    words = new WordTable(design.templates());
    scorer = new LinearScorer(design.templates(), words, model.transitionWeights());
    labeler = new LinearLabeler(design.templates(), words, model.labelWeights(), model.labels());
    search = new GreedySearch(design.system(), model.labels().singleRoot());
    run(Depth.RECORDING);
    decisions = noted.build().toArray();
  }

  int hash() {
    for (Sentence sentence : sentences) {
      words.load(sentence, design.reversed());
    }
    return words.size();
  }

  /** Hashes each sentence, and derives it to the given depth. */
  int run(Depth wanted) {
    depth = wanted;
    next = 0;
    for (Sentence sentence : sentences) {
      words.load(sentence, design.reversed());
      search.run(sentence.size(), this, this);
    }
    return next;
  }

  int[] transitionFeatures() {
    return transitionFeatures.stream().flatMapToInt(IntStream::of).toArray();
  }

  int[] labelFeatures() {
    return labelFeatures.stream().flatMapToInt(IntStream::of).toArray();
  }

  @Override
  public int best(Configuration configuration, int legal, float[] scratch) {
    // As in the real scorer, a forced move costs no features.
    if (depth != Depth.TRANSITIONS && Integer.bitCount(legal) > 1) {
      int[] features = scorer.features(configuration);
      if (depth == Depth.RECORDING) {
        transitionFeatures.add(features.clone());
      }
    }
    return depth == Depth.RECORDING
        ? note(scorer.best(configuration, legal, scratch))
        : decisions[next++];
  }

  @Override
  public int label(Configuration configuration, int head, int dependent) {
    if (depth != Depth.TRANSITIONS) {
      int[] features = labeler.features(configuration, head, dependent);
      if (depth == Depth.RECORDING) {
        labelFeatures.add(features.clone());
        return note(labeler.label(configuration, head, dependent));
      }
    }
    return decisions[next++];
  }

  private int note(int decision) {
    noted.add(decision);
    return decision;
  }

  @Override
  public void score(Configuration configuration, int legal, float[] scores) {
    scorer.score(configuration, legal, scores);
  }

  @Override
  public int reach() {
    return scorer.reach();
  }
}
