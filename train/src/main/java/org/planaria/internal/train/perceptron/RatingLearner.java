package org.planaria.internal.train.perceptron;

import static org.planaria.internal.features.extraction.Ratings.REACH;

import java.util.List;
import java.util.SplittableRandom;
import org.planaria.core.Sentence;
import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.ArcRater;
import org.planaria.internal.features.extraction.Ratings;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.train.data.Augmentation;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.FloatWeights;

/**
 * Learns to rate arcs, by logistic regression over each word's possible heads. A parser would trust
 * ratings too much if they had been fitted to its own training trees. So each half of the treebank
 * has a model, which rates the other half, and the parser keeps their mean.
 */
final class RatingLearner implements ArcRater {
  private static final int PASSES = 3;
  private static final float RATE = 0.12f;

  /** An arc whose probability is this close to the truth changes no weight. */
  private static final float NEGLIGIBLE = 0.01f;

  private final TransitionDesign design;
  private final int bits;
  private final ByteWeights[] halves = new ByteWeights[2];
  private boolean learned;
  private int judge;

  RatingLearner(TransitionDesign design, int bits) {
    this.design = design;
    this.bits = bits;
    halves[0] = new FloatWeights(bits, 1).quantised();
    halves[1] = halves[0];
  }

  /** Copies of a sentence with other tags must fall in the same half, so only forms count. */
  private static int half(Sentence sentence) {
    int hash = 0;
    for (int word = 1; word <= sentence.size(); word++) {
      hash = (hash + sentence.form(word).hashCode()) * 0x9e3779b1;
    }
    return hash >>> 31;
  }

  boolean hasLearned() {
    return learned;
  }

  void learn(List<Gold> golds, SplittableRandom random) {
    learned = true;
    for (int half = 0; half < halves.length; half++) {
      int wanted = half;
      halves[half] =
          fit(golds.stream().filter(gold -> half(gold.sentence()) == wanted).toList(), random);
    }
  }

  private ByteWeights fit(List<Gold> golds, SplittableRandom random) {
    WordTable words = new WordTable(design.templates());
    Extractor extractor = new Extractor(design.templates().section(Section.RATINGS), words);
    Configuration blank = new Configuration();
    float[] weights = new FloatWeights(bits, 1).table();
    int[][] rows = new int[Ratings.WIDTH][design.templates().section(Section.RATINGS).size()];
    float[] squares = new float[weights.length];
    for (long step = 0; step < (long) PASSES * golds.size(); step++) {
      Gold gold = golds.get((int) (step % golds.size()));
      words.load(gold.sentence(), design.reversed(), Augmentation.hidesXpos(random));
      int size = words.size();
      blank.reset(size);
      for (int dependent = 1; dependent <= size; dependent++) {
        int first = Math.max(1, dependent - REACH);
        int last = Math.min(size, dependent + REACH);
        for (int head = first; head <= last; head++) {
          int[] features = extractor.ofArc(blank, head == dependent ? 0 : head, dependent);
          for (int i = 0; i < features.length; i++) {
            rows[head - first][i] = features[i] >>> (Integer.SIZE - bits);
          }
        }
        int head = design.position(gold.tree().head(design.position(dependent, size)), size);
        int right = (head < first || head > last ? dependent : head) - first;
        descend(weights, squares, rows, last - first + 1, right);
      }
    }
    return ByteWeights.of(weights, bits);
  }

  /**
   * Takes one step of AdaGrad for a word (Duchi, Hazan and Singer 2011), so that rare features move
   * further than common ones. Each candidate head has a list of rows.
   *
   * @param squares the sum of each weight's squared errors so far
   */
  private static void descend(
      float[] weights, float[] squares, int[][] rows, int count, int right) {
    double[] odds = new double[count];
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      for (int row : rows[i]) {
        odds[i] += weights[row];
      }
      highest = Math.max(highest, odds[i]);
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
      odds[i] = StrictMath.exp(odds[i] - highest);
      sum += odds[i];
    }
    for (int i = 0; i < count; i++) {
      float error = (i == right ? 1 : 0) - (float) (odds[i] / sum);
      if (Math.abs(error) > NEGLIGIBLE) {
        for (int row : rows[i]) {
          squares[row] += error * error;
          weights[row] += RATE * error / (float) Math.sqrt(squares[row] + 1);
        }
      }
    }
  }

  /** Makes {@link #score} use the model that has not seen this sentence. */
  void start(Sentence sentence) {
    judge = 1 - half(sentence);
  }

  @Override
  public float score(int[] features) {
    return halves[judge].score(features, features.length, 0);
  }

  /** The weights for new text. */
  ByteWeights mean() {
    return ByteWeights.mean(List.of(halves), 1);
  }

  void save(SectionWriter out) {
    for (ByteWeights half : halves) {
      half.write(out);
    }
  }

  void restore(SectionReader in) {
    learned = true;
    for (int half = 0; half < halves.length; half++) {
      halves[half] = ByteWeights.read(in, 1);
      if (halves[half].bits() != bits) {
        throw in.damaged("a weight table has the wrong size");
      }
    }
  }
}
