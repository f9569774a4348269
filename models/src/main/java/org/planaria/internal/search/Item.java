package org.planaria.internal.search;

import org.jspecify.annotations.Nullable;

/** A derivation in the beam: its last move and the writes that it made, on top of its parent. */
public final class Item {
  final @Nullable Item parent;
  final int move;
  final int depth;
  final double score;
  int trailFrom;
  int trailTo;

  boolean finished;
  @Nullable SiteScores sites;

  /** How many of the moves, from the first on, the supervisor calls right. */
  int rightMoves;

  Item(@Nullable Item parent, int move, double score) {
    this.parent = parent;
    this.move = move;
    this.score = score;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** The sum of the scores of its moves. */
  public double score() {
    return score;
  }

  /** The number of its moves. */
  public int depth() {
    return depth;
  }

  /** The length of the start that it shares with the supervisor's derivation. */
  public int rightMoves() {
    return rightMoves;
  }
}
