package org.planaria.internal.train.clusters;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The exchange algorithm (Kneser and Ney 1993): moves each word in turn to the class that makes the
 * text likeliest under a bigram model of classes. Words are numbered by frequency, and early passes
 * move only the commonest, whose counts are reliable. It uses no random numbers.
 */
final class ExchangeAlgorithm {
  /** Some passes, each of which moves at most so many words. */
  private record Stage(int passes, int most) {}

  private static final Stage[] STAGES = {
    new Stage(4, 1000), new Stage(4, 4000), new Stage(3, 16_000), new Stage(3, Integer.MAX_VALUE)
  };

  private static final int MOST_TABULATED = 1 << 20;

  private final Neighbours right;
  private final Neighbours left;
  private final int classes;
  private final int[] classOf;

  /** How often one class stands before another, and the same table transposed. */
  private final int[][] before;

  private final int[][] after;
  private final int[] totals;
  private final double[] tabulated;
  private final double[] gains;

  /** The neighbours of the word being moved, by class. */
  private final int[] onRight;

  private final int[] onLeft;
  private int repeats;
  private int uses;

  /**
   * The last two types, for rare words and the ends of sentences, keep a class of their own each.
   * All words start in the first of those.
   */
  ExchangeAlgorithm(Neighbours right, Neighbours left, int classes) {
    this.right = right;
    this.left = left;
    this.classes = classes;
    classOf = new int[right.types()];
    Arrays.fill(classOf, classes);
    classOf[classOf.length - 1] = classes + 1;
    int all = classes + 2;
    before = new int[all][all];
    after = new int[all][all];
    totals = new int[all];
    onRight = new int[all];
    onLeft = new int[all];
    gains = new double[classes];
    for (int word = 0; word < classOf.length; word++) {
      int own = classOf[word];
      int repeated = right.byClass(word, classOf, onRight);
      onRight[own] += repeated;
      for (int other = 0; other < all; other++) {
        before[own][other] += onRight[other];
        after[other][own] += onRight[other];
        totals[own] += onRight[other];
      }
    }
    tabulated = new double[Math.min(MOST_TABULATED, Arrays.stream(totals).sum() + 1)];
    for (int n = 1; n < tabulated.length; n++) {
      tabulated[n] = n * StrictMath.log(n);
    }
  }

  /** The number of moves that {@link #run} makes for a vocabulary. */
  static long moves(int words) {
    return Arrays.stream(STAGES)
        .mapToLong(one -> (long) one.passes * Math.min(one.most, words))
        .sum();
  }

  /** Returns the class of each word, and reports the moves of each pass. */
  int[] run(IntConsumer moved) {
    for (Stage stage : STAGES) {
      int words = Math.min(stage.most, classOf.length - 2);
      for (int pass = 0; pass < stage.passes; pass++) {
        for (int word = 0; word < words; word++) {
          move(word);
        }
        moved.accept(words);
      }
    }
    return classOf;
  }

  /** Moves a word to its best class, and returns that. */
  int move(int word) {
    repeats = right.byClass(word, classOf, onRight);
    left.byClass(word, classOf, onLeft);
    uses = repeats;
    for (int count : onRight) {
      uses += count;
    }
    count(classOf[word], -1);
    classOf[word] = best();
    count(classOf[word], 1);
    return classOf[word];
  }

  private void count(int own, int sign) {
    for (int other = 0; other < totals.length; other++) {
      if (onRight[other] > 0) {
        before[own][other] += sign * onRight[other];
        after[other][own] += sign * onRight[other];
      }
      if (onLeft[other] > 0) {
        before[other][own] += sign * onLeft[other];
        after[own][other] += sign * onLeft[other];
      }
    }
    before[own][own] += sign * repeats;
    after[own][own] += sign * repeats;
    totals[own] += sign * uses;
  }

  /**
   * The log-likelihood is the sum of n log n over pairs of classes, less twice that over classes.
   */
  private int best() {
    Arrays.fill(gains, 0);
    for (int other = 0; other < totals.length; other++) {
      addGains(after[other], onRight[other]);
      addGains(before[other], onLeft[other]);
    }
    int best = 0;
    for (int k = 0; k < classes; k++) {
      // Left and right neighbours in this class, and the word next to itself, all add to the
      // diagonal cell, which the sums above treated as separate cells.
      int cell = before[k][k];
      gains[k] += gain(cell + onRight[k], onLeft[k] + repeats) - gain(cell, onLeft[k]);
      gains[k] -= 2 * gain(totals[k], uses);
      best = gains[k] > gains[best] ? k : best;
    }
    return best;
  }

  private void addGains(int[] cells, int more) {
    if (more > 0) {
      for (int k = 0; k < gains.length; k++) {
        gains[k] += gain(cells[k], more);
      }
    }
  }

  private double gain(int count, int more) {
    return nLogN(count + more) - nLogN(count);
  }

  private double nLogN(int n) {
    return n < tabulated.length ? tabulated[n] : n * StrictMath.log(n);
  }
}
