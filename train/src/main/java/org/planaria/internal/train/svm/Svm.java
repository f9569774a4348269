package org.planaria.internal.train.svm;

import de.bwaldvogel.liblinear.SolverType;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.planaria.internal.train.learning.LinearTable;
import org.planaria.internal.train.learning.SvmProblem;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.FloatWeights;

/**
 * A weight table that LIBLINEAR fits so that right choices beat wrong ones by a margin of 1. The
 * solver's variables are the table's own slots, so it learns around features that share a slot.
 * Fitting the features apart and adding them into the table would get worse with more data.
 */
final class Svm implements LinearTable {

  /** Bounds the pairs at 400 MB. Trees come in random order, so those that fit are a sample. */
  static final long MOST_ENTRIES = 100_000_000;

  /** The solver may stop early, as the next round brings new pairs anyway. */
  private static final double TOLERANCE = 1;

  private final SvmProblem pairs;
  private final double cost;
  private final long room;
  private final FloatWeights mean;
  private double totalShare;
  private ByteWeights current;

  /**
   * Starts with zeros, in a table of the same size as {@code like}.
   *
   * @param cost that of missing the margin by 1, in LIBLINEAR's terms C
   * @param room the most entries of pairs. Any further pairs are ignored
   */
  Svm(FloatWeights like, double cost, long room) {
    this.cost = cost;
    this.room = room;
    mean = new FloatWeights(like.bits(), new float[like.table().length]);
    pairs = new SvmProblem(mean.table().length);
    current = mean.quantised();
  }

  /** The weights as of the last solution. */
  @Override
  public ByteWeights current() {
    return current;
  }

  /** The slots that some features read for one class, in ascending order. */
  private int[] slots(int[] features, int count, int c) {
    int[] slots = new int[count];
    Arrays.setAll(slots, i -> current.row(features[i]) + c);
    Arrays.sort(slots);
    return slots;
  }

  @Override
  public void prefer(int[] features, int count, int right, int wrong) {
    int[] slots = slots(features, count, right);
    int[] others = new int[count];
    Arrays.setAll(others, i -> slots[i] - right + wrong);
    addPair(slots, others);
  }

  @Override
  public void prefer(
      int[] rightFeatures, int right, int[] wrongFeatures, int wrong, Runnable raised) {
    addPair(
        slots(rightFeatures, rightFeatures.length, right),
        slots(wrongFeatures, wrongFeatures.length, wrong));
  }

  /** An instance is the difference of two choices. Every second is negated, as the other class. */
  private void addPair(int[] right, int[] wrong) {
    if (pairs.entries() < room && !Arrays.equals(right, wrong)) {
      boolean straight = pairs.size() % 2 == 0;
      pairs.add(straight ? right : wrong, straight ? wrong : right, straight ? 1 : -1);
    }
  }

  /**
   * Solves for all pairs so far. The weights become the mean of the solutions, in which this one
   * has the given share; while all shares have been 0, they are the latest solution.
   */
  void solve(double share, long seed) {
    if (pairs.size() == 0) {
      return;
    }
    double[] solution = pairs.solve(SolverType.L2R_L1LOSS_SVC_DUAL, cost, TOLERANCE, seed);
    totalShare += share;
    double step = totalShare == 0 ? 1 : share / totalShare;
    float[] table = mean.table();
    for (int slot = 0; slot < table.length; slot++) {
      table[slot] += (float) (step * (solution[slot] - table[slot]));
    }
    current = mean.quantised();
  }

  /**
   * If no more pairs fit, solves and then forgets the older half of them. What they taught stays in
   * the mean of the solutions, so a stream of any length is learnt in bounded memory.
   */
  void makeRoom(double share, SplittableRandom random) {
    if (pairs.entries() >= room) {
      solve(share, random.nextLong());
      // An even number, so that the classes go on alternating.
      pairs.dropOldest(pairs.size() / 4 * 2);
    }
  }
}
