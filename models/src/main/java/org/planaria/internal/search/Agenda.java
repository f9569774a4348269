package org.planaria.internal.search;

import java.util.Arrays;

/** The best few candidates for the next beam, best first; earlier offers win ties. */
final class Agenda {
  private final int width;
  double[] scores = new double[1];
  int[] parents = new int[1];
  int[] moves = new int[1];
  int size;

  Agenda(int width) {
    this.width = width;
  }

  void offer(double score, int parent, int move) {
    if (size == width && score <= scores[size - 1]) {
      return;
    }
    if (size == scores.length && size < width) {
      scores = Arrays.copyOf(scores, 2 * size);
      parents = Arrays.copyOf(parents, 2 * size);
      moves = Arrays.copyOf(moves, 2 * size);
    }
    int at = size < width ? size++ : size - 1;
    for (; at > 0 && scores[at - 1] < score; at--) {
      scores[at] = scores[at - 1];
      parents[at] = parents[at - 1];
      moves[at] = moves[at - 1];
    }
    scores[at] = score;
    parents[at] = parent;
    moves[at] = move;
  }
}
