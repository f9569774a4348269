package org.planaria.internal.train.svm;

import de.bwaldvogel.liblinear.Feature;
import de.bwaldvogel.liblinear.FeatureNode;
import de.bwaldvogel.liblinear.Linear;
import de.bwaldvogel.liblinear.Model;
import de.bwaldvogel.liblinear.Parameter;
import de.bwaldvogel.liblinear.Problem;
import de.bwaldvogel.liblinear.SolverType;
import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.hash.TIntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.FloatWeights;

/**
 * Fits a weight table with LIBLINEAR's multi-class SVM (Crammer and Singer). To bound memory,
 * instances are solved in shards, whose weights are averaged.
 */
final class Svm {
  /** A shard ends at this many features, or this many dual variables. */
  private static final long SHARD_FEATURES = 64_000_000;

  private static final long SHARD_DUALS = 16_000_000;

  /** LIBLINEAR's weights are dense, so with many classes only the commonest features fit. */
  private static final long MAX_WEIGHTS = 48_000_000;

  /**
   * The cost of a violation, before it is divided by the number of templates. Scores against "none"
   * are compared between instances, and do better with half of it.
   */
  private static final double COST = 2;

  private static final double TOLERANCE = 0.5;

  private final FloatWeights sum;
  private final int classes;
  private final long seed;
  private final boolean againstLast;
  private final List<int[]> instances = new ArrayList<>();
  private final TDoubleArrayList answers = new TDoubleArrayList();
  private long solved;

  static {
    Linear.disableDebugOutput();
  }

  /**
   * Makes a solver that adds its weights to a table of zeros.
   *
   * @param againstLast whether the last class means "none", so that the others are scored by their
   *     lead over it
   */
  Svm(FloatWeights table, int classes, boolean againstLast, long seed) {
    this.againstLast = againstLast;
    sum = table;
    this.classes = classes;
    this.seed = seed;
  }

  void add(int[] features, int answer) {
    instances.add(features.clone());
    answers.add(answer);
    long count = instances.size();
    if (count * features.length >= SHARD_FEATURES || count * classes >= SHARD_DUALS) {
      solve();
    }
  }

  /** Solves what is left, and returns the average over the shards. */
  ByteWeights finish() {
    solve();
    float[] table = sum.table();
    for (int i = 0; i < table.length; i++) {
      table[i] /= (float) Math.max(solved, 1);
    }
    return ByteWeights.of(table, sum.bits());
  }

  private void solve() {
    if (instances.isEmpty()) {
      return;
    }
    TIntArrayList features = frequentFeatures();
    int count = instances.size();
    if (!features.isEmpty()) {
      double cost = (againstLast ? COST / 2 : COST) / instances.get(0).length;
      Parameter parameter = new Parameter(SolverType.MCSVM_CS, cost, TOLERANCE);
      parameter.setRandom(new Random(seed));
      Model model = Linear.train(problem(features), parameter);
      int[] labels = model.getLabels();
      int none = againstLast ? new TIntArrayList(labels).indexOf(classes - 1) : -1;
      double[] weights = model.getFeatureWeights();
      for (int index = 0; index < features.size(); index++) {
        int row = sum.row(features.get(index));
        double base = none < 0 ? 0 : weights[index * labels.length + none];
        for (int c = 0; c < labels.length; c++) {
          double weight = weights[index * labels.length + c] - base;
          sum.table()[row + labels[c]] += (float) (weight * count);
        }
      }
    }
    solved += count;
    instances.clear();
    answers.clear();
  }

  /** The features that occur more than once: the others only add noise to a hashed table. */
  private TIntArrayList frequentFeatures() {
    TIntIntHashMap counts = new TIntIntHashMap();
    for (int[] instance : instances) {
      for (int feature : instance) {
        counts.adjustOrPutValue(feature, 1, 1);
      }
    }
    int[] sorted = counts.values();
    Arrays.sort(sorted);
    long room = MAX_WEIGHTS / classes;
    int rare = Math.max(1, sorted.length > room ? sorted[(int) (sorted.length - room)] : 0);
    TIntArrayList features = new TIntArrayList();
    counts.forEachEntry((feature, count) -> count <= rare || features.add(feature));
    return features;
  }

  private Problem problem(TIntArrayList features) {
    TIntIntHashMap indices = new TIntIntHashMap(features.size());
    Feature[] nodes = new Feature[features.size() + 1];
    for (int index = 1; index < nodes.length; index++) {
      indices.put(features.get(index - 1), index);
      nodes[index] = new FeatureNode(index, 1);
    }
    Problem problem = new Problem();
    problem.l = instances.size();
    problem.n = features.size();
    problem.bias = -1;
    problem.y = answers.toArray();
    problem.x = new Feature[problem.l][];
    for (int i = 0; i < problem.l; i++) {
      int[] instance = instances.set(i, new int[0]);
      Arrays.setAll(instance, j -> indices.get(instance[j]));
      Arrays.sort(instance);
      int count = 0;
      for (int j = 0; j < instance.length; j++) {
        if (instance[j] > (count == 0 ? 0 : instance[count - 1])) {
          instance[count++] = instance[j];
        }
      }
      problem.x[i] = new Feature[count];
      Arrays.setAll(problem.x[i], j -> nodes[instance[j]]);
    }
    return problem;
  }
}
