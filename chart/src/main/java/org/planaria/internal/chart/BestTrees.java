package org.planaria.internal.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The exact n-best trees of any decoder, by Lawler's method. Once a set of trees has given up its
 * best, the rest fall into one set for each word: those that first differ from the best there.
 */
public final class BestTrees {
  /** The trees of a parent set that agree with its best before a word, and differ at it. */
  private static final class Subset {
    final @Nullable Subset parent;
    final int word;
    int[] best = new int[0];
    double score;

    Subset(@Nullable Subset parent, int word) {
      this.parent = parent;
      this.word = word;
    }
  }

  private BestTrees() {}

  /** Returns the sum of the scores of a tree's arcs. */
  public static double score(float[] scores, int[] heads) {
    double sum = 0;
    for (int d = 1; d < heads.length; d++) {
      sum += scores[heads[d] * heads.length + d];
    }
    return sum;
  }

  /** Returns up to {@code count} trees, best first, for at most n decodings each. */
  public static List<int[]> of(
      TreeDecoder decoder, float[] scores, int n, boolean singleRoot, int count) {
    PriorityQueue<Subset> waiting =
        new PriorityQueue<>(Comparator.comparingDouble(subset -> -subset.score));
    List<int[]> trees = new ArrayList<>();
    List<Subset> fresh = List.of(new Subset(null, 1));
    while (trees.size() < count) {
      for (Subset subset : fresh) {
        try {
          subset.best = decoder.decode(restrict(scores, n, subset), n, singleRoot);
          subset.score = score(scores, subset.best);
          waiting.add(subset);
        } catch (NoTreeException e) {
          // This subset is empty.
        }
      }
      Subset next = waiting.poll();
      if (next == null) {
        break;
      }
      trees.add(next.best);
      fresh = new ArrayList<>();
      for (int word = next.word; word <= n; word++) {
        fresh.add(new Subset(next, word));
      }
    }
    return trees;
  }

  private static float[] restrict(float[] scores, int n, Subset subset) {
    float[] restricted = scores.clone();
    for (Subset child = subset; child.parent != null; child = child.parent) {
      int[] heads = child.parent.best;
      restricted[heads[child.word] * (n + 1) + child.word] = Float.NEGATIVE_INFINITY;
      for (int d = child.parent.word; d < child.word; d++) {
        for (int h = 0; h <= n; h++) {
          if (h != heads[d]) {
            restricted[h * (n + 1) + d] = Float.NEGATIVE_INFINITY;
          }
        }
      }
    }
    return restricted;
  }
}
