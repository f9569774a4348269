package org.planaria.internal.bench;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.search.Scorer;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;

/** Notes the decisions of a scorer and a labeler, and later gives them again at no cost. */
final class Tape implements Scorer, Labeler {
  interface ArcVisitor {
    void visit(Configuration configuration, int head, int dependent);
  }

  private final Scorer scorer;
  private final Labeler labeler;
  private @Nullable Consumer<Configuration> atTransition;
  private @Nullable ArcVisitor atArc;
  private int[] decisions = new int[1 << 10];
  private boolean playing;
  private int length;
  private int labels;
  private int next;

  Tape(Scorer scorer, Labeler labeler) {
    this.scorer = scorer;
    this.labeler = labeler;
  }

  /** Starts from the first decision. The visitors are called before each one. */
  void play(@Nullable Consumer<Configuration> transitions, @Nullable ArcVisitor arcs) {
    atTransition = transitions;
    atArc = arcs;
    playing = true;
    next = 0;
  }

  /** The transitions and labels, in order. A forced move is no decision. */
  int[] decisions() {
    return Arrays.copyOf(decisions, length);
  }

  int labels() {
    return labels;
  }

  int transitions() {
    return length - labels;
  }

  @Override
  public int best(Configuration configuration, int legal, float[] scratch) {
    if (Integer.bitCount(legal) == 1) {
      return Integer.numberOfTrailingZeros(legal);
    }
    if (atTransition != null) {
      atTransition.accept(configuration);
    }
    return playing ? decisions[next++] : note(scorer.best(configuration, legal, scratch));
  }

  @Override
  public int label(Configuration configuration, int head, int dependent) {
    if (atArc != null) {
      atArc.visit(configuration, head, dependent);
    }
    if (playing) {
      return decisions[next++];
    }
    labels++;
    return note(labeler.label(configuration, head, dependent));
  }

  private int note(int decision) {
    if (length == decisions.length) {
      decisions = Arrays.copyOf(decisions, 2 * length);
    }
    decisions[length++] = decision;
    return decision;
  }

  @Override
  public void score(Configuration configuration, int legal, float[] scores) {
    scorer.score(configuration, legal, scores);
  }
}
