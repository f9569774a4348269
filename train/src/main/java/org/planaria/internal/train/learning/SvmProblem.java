package org.planaria.internal.train.learning;

import de.bwaldvogel.liblinear.Feature;
import de.bwaldvogel.liblinear.Linear;
import de.bwaldvogel.liblinear.Model;
import de.bwaldvogel.liblinear.Parameter;
import de.bwaldvogel.liblinear.Problem;
import de.bwaldvogel.liblinear.SolverType;
import gnu.trove.list.array.TDoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The instances of a two-class support vector machine without a bias, whose variables are the slots
 * of a hashed table. LIBLINEAR solves it. Its dual solvers need only arithmetic, so a seed gives
 * the same bits on any machine.
 */
public final class SvmProblem {
  static {
    Linear.disableDebugOutput();
  }

  /** A slot's count in an instance. It is a third smaller than LIBLINEAR's own node. */
  private record Node(int index, int count) implements Feature {
    @Override
    public int getIndex() {
      return index;
    }

    @Override
    public double getValue() {
      return count;
    }

    @Override
    public void setValue(double value) {
      throw new UnsupportedOperationException("instances share their nodes");
    }
  }

  private final List<Feature[]> instances = new ArrayList<>();
  private final TDoubleArrayList classes = new TDoubleArrayList();

  /** For each slot, its nodes with the counts 1 and -1, so that an entry is only a reference. */
  private final @Nullable Node[] shared;

  private long entries;

  public SvmProblem(int slots) {
    shared = new Node[2 * slots];
  }

  /**
   * Adds an instance, in which some slots count for it and some against, each in ascending order.
   *
   * @param answer its class: 1, or one other number
   */
  public void add(int[] plus, int[] minus, double answer) {
    Node[] instance = new Node[plus.length + minus.length];
    int size = 0;
    for (int p = 0, m = 0; p < plus.length || m < minus.length; ) {
      int slot = Math.min(slotAt(plus, p), slotAt(minus, m));
      int count = 0;
      for (; slotAt(plus, p) == slot; p++) {
        count++;
      }
      for (; slotAt(minus, m) == slot; m++) {
        count--;
      }
      if (count != 0) {
        instance[size++] = node(slot, count);
      }
    }
    instances.add(size == instance.length ? instance : Arrays.copyOf(instance, size));
    classes.add(answer);
    entries += size;
  }

  private static int slotAt(int[] slots, int index) {
    return index < slots.length ? slots[index] : Integer.MAX_VALUE;
  }

  private Node node(int slot, int count) {
    if (Math.abs(count) > 1) {
      return new Node(slot + 1, count);
    }
    int at = 2 * slot + (count < 0 ? 1 : 0);
    Node node = shared[at];
    if (node == null) {
      node = new Node(slot + 1, count);
      shared[at] = node;
    }
    return node;
  }

  /** The number of instances. */
  public int size() {
    return instances.size();
  }

  /** The number of nodes in all of them. */
  public long entries() {
    return entries;
  }

  public void dropOldest(int count) {
    List<Feature[]> oldest = instances.subList(0, count);
    oldest.forEach(instance -> entries -= instance.length);
    oldest.clear();
    classes.remove(0, count);
  }

  /**
   * Returns a weight for each slot, such that a positive score means the class 1.
   *
   * @param cost that of missing the margin by 1, in LIBLINEAR's terms C
   * @param tolerance the solver's stopping criterion
   */
  public double[] solve(SolverType solver, double cost, double tolerance, long seed) {
    Problem problem = new Problem();
    problem.l = instances.size();
    problem.n = shared.length / 2;
    problem.bias = -1;
    problem.x = instances.toArray(Feature[][]::new);
    problem.y = classes.toArray();
    Parameter parameter = new Parameter(solver, cost, tolerance);
    parameter.setRandom(new Random(seed));
    Model model = Linear.train(problem, parameter);
    double[] weights = model.getFeatureWeights();
    if (model.getLabels()[0] != 1) {
      // LIBLINEAR's positive class is the first that it met.
      Arrays.setAll(weights, i -> -weights[i]);
    }
    return weights;
  }
}
