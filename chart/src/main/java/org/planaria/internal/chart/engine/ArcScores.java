package org.planaria.internal.chart.engine;

import java.util.Arrays;

/** The D-rules of one sentence, with their scores: which word may head which, and how well. */
public final class ArcScores {
  private static final float FORBIDDEN = Float.NEGATIVE_INFINITY;
  private static final int[] NO_WORDS = {};

  private final float[] scores;
  private final int words;
  private final boolean singleRoot;
  private final int[][] heads;
  private final int[][] bound;
  private final float[] best;

  /**
   * Wraps a table, without copying it.
   *
   * @param scores {@code scores[h * (words + 1) + d]} scores h -> d; negative infinity forbids it
   * @param singleRoot whether at most one word may hang from 0
   */
  public ArcScores(float[] scores, int words, boolean singleRoot) {
    this.scores = scores;
    this.words = words;
    this.singleRoot = singleRoot;
    heads = new int[words + 1][];
    best = new float[words + 1];
    int[] permitted = new int[words + 1];
    for (int d = 0; d <= words; d++) {
      int count = 0;
      best[d] = FORBIDDEN;
      for (int h = 0; h <= words; h++) {
        if (permits(h, d)) {
          permitted[count++] = h;
          best[d] = Math.max(best[d], scores[h * (words + 1) + d]);
        }
      }
      heads[d] = Arrays.copyOf(permitted, count);
    }
    bound = new int[words + 1][];
    for (int h = 0; h <= words; h++) {
      int count = 0;
      for (int d = 1; d <= words; d++) {
        if (heads[d].length == 1 && heads[d][0] == h) {
          permitted[count++] = d;
        }
      }
      bound[h] = Arrays.copyOf(permitted, count);
    }
  }

  /** Permits every arc. */
  public static ArcScores all(int words, boolean singleRoot) {
    return new ArcScores(new float[(words + 1) * (words + 1)], words, singleRoot);
  }

  /** Permits just the arcs of one tree. */
  public static ArcScores of(int[] tree) {
    float[] scores = new float[tree.length * tree.length];
    Arrays.fill(scores, FORBIDDEN);
    for (int d = 1; d < tree.length; d++) {
      scores[tree[d] * tree.length + d] = 0;
    }
    return new ArcScores(scores, tree.length - 1, false);
  }

  public int words() {
    return words;
  }

  /** Whether a D-rule allows the arc. None involves the end marker, or gives 0 a head. */
  public boolean permits(int head, int dependent) {
    return dependent > 0
        && dependent <= words
        && head >= 0
        && head <= words
        && head != dependent
        && scores[head * (words + 1) + dependent] != FORBIDDEN;
  }

  /** Returns the permitted heads of a position, in an array that must not be changed. */
  public int[] heads(int dependent) {
    return dependent >= 0 && dependent <= words ? heads[dependent] : NO_WORDS;
  }

  /** Returns the words that may have no head but this one. The array must not be changed. */
  public int[] boundTo(int head) {
    return head >= 0 && head <= words ? bound[head] : NO_WORDS;
  }

  boolean singleRoot() {
    return singleRoot;
  }

  /** Returns an arc's score less that of its dependent's best arc, so never more than 0. */
  double shortfall(int head, int dependent) {
    return (double) scores[head * (words + 1) + dependent] - best[dependent];
  }

  /** Returns what a whole tree's score is above the sum of its shortfalls. */
  double ceiling() {
    double sum = 0;
    for (int d = 1; d <= words; d++) {
      sum += best[d];
    }
    return sum;
  }
}
