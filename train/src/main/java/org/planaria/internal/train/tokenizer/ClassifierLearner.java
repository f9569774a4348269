package org.planaria.internal.train.tokenizer;

import de.bwaldvogel.liblinear.SolverType;
import gnu.trove.set.hash.TIntHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planaria.internal.tokenizer.model.Classifier;
import org.planaria.internal.tokenizer.model.Cue;
import org.planaria.internal.tokenizer.model.Decision;
import org.planaria.internal.tokenizer.model.Features;
import org.planaria.internal.tokenizer.model.LinearClassifier;
import org.planaria.internal.train.learning.SvmProblem;
import org.planaria.internal.weights.KeyTable;

/**
 * Learns one of the tokeniser's binary classifiers. It stands in for that classifier while the
 * treebank's text is cut, gives the gold answers, and records each question as a training example.
 */
final class ClassifierLearner implements Classifier {
  /** A cue becomes a rule that bypasses the SVM if it has at most one exception in this many. */
  private static final int ONE_EXCEPTION_IN = 500;

  /** A rule that overrides the cue's built-in answer also needs this many cases. */
  private static final int FEWEST_CASES = 40;

  private static final double COST = 0.1;
  private static final double TOLERANCE = 0.1;

  /** A comparison has twice the features of a question, and so needs more regularisation. */
  private static final double RANKING_COST = 0.02;

  /** Weights are whole multiples of one over this. */
  private static final int SCALE = 64;

  /** The table has at least this many weights for each feature, up to its largest size. */
  private static final int SLOTS_OF_A_FEATURE = 2;

  private static final int[] NO_FEATURES = {};

  private static final class Tally {
    final Cue cue;
    final Decision usual;
    long cases;
    long yeses;

    Tally(Cue cue, Decision usual) {
      this.cue = cue;
      this.usual = usual;
    }

    Decision answer() {
      Decision commoner = 2 * yeses > cases ? Decision.YES : Decision.NO;
      // A treebank has too few rare abbreviations for the classifier, so that rule holds
      // unless it is mostly wrong.
      if (cue == Cue.RARE_WORD) {
        return yeses > 2 * (cases - yeses + 1) ? Decision.UNDECIDED : usual;
      }
      boolean settled = Math.min(yeses, cases - yeses) * ONE_EXCEPTION_IN <= cases;
      return settled && (commoner == usual || cases >= FEWEST_CASES)
          ? commoner
          : Decision.UNDECIDED;
    }
  }

  /**
   * A question by its features.
   *
   * @param rival the features that count against it. Only a comparison has any
   */
  @SuppressWarnings("ArrayRecordComponent") // Examples are never compared.
  private record Example(int[] question, int[] rival, boolean answer) {}

  private final BitSet truth;
  private final Map<Integer, Tally> tallies = new HashMap<>();
  private final TIntHashSet features = new TIntHashSet();
  private final List<Example> examples = new ArrayList<>();

  /** Takes the places at which the answer is yes. */
  ClassifierLearner(BitSet truth) {
    this.truth = truth;
  }

  /** Counts the cue but applies no rule, so that the SVM also learns from the easy cases. */
  @Override
  public Decision recall(Cue cue, int a, int b, Decision usual, long place) {
    Tally tally =
        tallies.computeIfAbsent(LinearClassifier.key(cue, a, b), key -> new Tally(cue, usual));
    tally.cases++;
    tally.yeses += truth.get((int) place) ? 1 : 0;
    return Decision.UNDECIDED;
  }

  @Override
  public boolean holds(Features question, long place) {
    add(question.toArray(), NO_FEATURES, truth.get((int) place));
    return truth.get((int) place);
  }

  /** Records that some features should score higher than others, as in a ranking SVM. */
  void prefer(int[] better, int[] worse) {
    // The solver needs examples of both classes.
    boolean straight = examples.size() % 2 == 0;
    add(straight ? better : worse, straight ? worse : better, straight);
  }

  private void add(int[] question, int[] rival, boolean answer) {
    features.addAll(question);
    features.addAll(rival);
    examples.add(new Example(question, rival, answer));
  }

  LinearClassifier fit() {
    Map<Integer, Integer> cues = new HashMap<>();
    tallies.forEach(
        (key, tally) -> {
          if (tally.answer() != tally.usual) {
            cues.put(key, LinearClassifier.value(tally.answer()));
          }
        });
    return new LinearClassifier(KeyTable.of(cues), weights());
  }

  /** Fits the SVM, and quantises its weights to one byte each. */
  private byte[] weights() {
    int wanted = Math.min(LinearClassifier.MOST_WEIGHTS - 1, SLOTS_OF_A_FEATURE * features.size());
    byte[] weights = new byte[2 * Integer.highestOneBit(wanted | 1)];
    if (examples.isEmpty()) {
      return weights;
    }
    SvmProblem problem = new SvmProblem(weights.length);
    for (Example example : examples) {
      problem.add(
          slots(example.question, weights.length),
          slots(example.rival, weights.length),
          example.answer ? 1 : 0);
    }
    double cost = examples.get(0).rival.length > 0 ? RANKING_COST : COST;
    double[] fitted = problem.solve(SolverType.L2R_L2LOSS_SVC_DUAL, cost, TOLERANCE, 1);
    for (int i = 0; i < weights.length; i++) {
      long weight = Math.round(fitted[i] * SCALE);
      weights[i] = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, weight));
    }
    return weights;
  }

  /** Where some features lie in a hashed table of this size, in ascending order. */
  private static int[] slots(int[] features, int size) {
    int[] slots = new int[features.length];
    Arrays.setAll(slots, i -> features[i] & size - 1);
    Arrays.sort(slots);
    return slots;
  }
}
