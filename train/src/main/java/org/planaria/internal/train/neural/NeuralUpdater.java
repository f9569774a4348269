package org.planaria.internal.train.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.TemplateSet;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.kernel.Kernels;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.parser.DecisionLayers;
import org.planaria.internal.neural.parser.LabelColumns;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.search.BeamSearch;
import org.planaria.internal.search.Moves;
import org.planaria.internal.search.SiteScores;
import org.planaria.internal.train.exploration.RivalMoves;
import org.planaria.internal.train.exploration.Updater;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.weights.Choices;

/**
 * Scores the decisions that an explorer meets in one batch of sentences, and notes their errors.
 * The weights change only once the batch is over. Belongs to one thread.
 */
final class NeuralUpdater implements Updater {
  private static final float MARGIN = (float) BeamSearch.SHARPNESS;

  /**
   * One use of an output layer.
   *
   * @param nodeRows for each node, the row of its word in the batch, or -1
   * @param embeddings the row of each other template's value
   * @param output its logits, and once it is judged their gradient
   */
  @SuppressWarnings("ArrayRecordComponent") // Decisions are never compared.
  record Decision(int[] nodeRows, int[] embeddings, Matrix hidden, Matrix output) {}

  final List<Decision> ofTransitions = new ArrayList<>();
  final List<Decision> ofArcs = new ArrayList<>();

  private final JointNetwork network;
  private final TransitionDesign design;
  private final Labels labels;
  private final LabelColumns columns;
  private final CrossEntropy entropy;
  private final WordTable words;
  private final TemplateSet transitionTemplates;
  private final TemplateSet arcTemplates;
  private final Extractor transitionExtractor;
  private final Extractor arcExtractor;
  private Matrix nodes = new Matrix(0, 0);
  private IntUnaryOperator rowOfWord = IntUnaryOperator.identity();
  private JointNetwork.@Nullable Peaks peaks;

  NeuralUpdater(
      JointNetwork network, TransitionDesign design, Labels labels, CrossEntropy entropy) {
    this.network = network;
    this.design = design;
    this.labels = labels;
    columns = new LabelColumns(labels);
    this.entropy = entropy;
    words = new WordTable(design.templates());
    transitionTemplates = design.templates().section(Section.NEURAL);
    arcTemplates = design.templates().section(Section.NEURAL_ARCS);
    transitionExtractor = new Extractor(transitionTemplates, words);
    arcExtractor = new Extractor(arcTemplates, words);
  }

  /** Starts a batch, given the output of {@link JointNetwork#nodes}, and any peaks to raise. */
  void start(Matrix nodeOutputs, JointNetwork.@Nullable Peaks toRaise) {
    nodes = nodeOutputs;
    peaks = toRaise;
    ofTransitions.clear();
    ofArcs.clear();
  }

  /** Turns to a sentence of the batch. */
  void load(Sentence sentence, IntUnaryOperator rows) {
    words.load(sentence, design.reversed());
    rowOfWord = rows;
  }

  private Decision decide(int[] features, int nodeCount, DenseLayer layer) {
    int width = network.embeddings.columns;
    Matrix hidden = new Matrix(1, width);
    int[] nodeRows = new int[nodeCount];
    for (int i = 0; i < nodeCount; i++) {
      boolean exists = features[i] > 0 && features[i] <= words.size();
      nodeRows[i] = exists ? rowOfWord.applyAsInt(design.position(features[i], words.size())) : -1;
      if (exists) {
        Kernels.forMatrices()
            .addScaled(
                nodes.values, nodeRows[i] * nodes.columns + i * width, 1, hidden.values, 0, width);
      }
    }
    int[] embeddings = new int[features.length - nodeCount];
    for (int i = 0; i < embeddings.length; i++) {
      embeddings[i] = DecisionLayers.row(features[nodeCount + i]);
      hidden.addToRow(0, 1, network.embeddings, embeddings[i], width);
    }
    raisePeak(network.nodes, hidden);
    Matrix output = layer.apply(hidden.rectify());
    raisePeak(layer, output);
    return new Decision(nodeRows, embeddings, hidden, output);
  }

  private Decision decide(Configuration configuration) {
    int[] features = transitionExtractor.ofConfiguration(configuration);
    return decide(features, transitionTemplates.nodes(), network.transitions);
  }

  private Decision decide(Configuration configuration, int head, int dependent) {
    int[] features = arcExtractor.ofArc(configuration, head, dependent);
    return decide(features, arcTemplates.nodes(), network.labels);
  }

  private void raisePeak(DenseLayer layer, Matrix sums) {
    if (peaks != null) {
      peaks.raise(layer, sums);
    }
  }

  private void toMargins(Decision decision, float[] scores) {
    for (int transition = 0; transition < design.system().size(); transition++) {
      scores[transition] = decision.output.values[transition] / MARGIN;
    }
  }

  @Override
  public void score(Configuration configuration, int legal, float[] scores) {
    toMargins(decide(configuration), scores);
  }

  @Override
  public int reach() {
    return transitionTemplates.reach();
  }

  @Override
  public void learnTransition(Configuration configuration, int legal, int right, float[] scores) {
    Decision decision = decide(configuration);
    toMargins(decision, scores);
    if ((legal & ~right) != 0) {
      float[] logits = decision.output.values;
      for (int transition = 0; transition < logits.length; transition++) {
        if (((legal | right) >>> transition & 1) == 0) {
          logits[transition] = Float.NEGATIVE_INFINITY;
        }
      }
      entropy.errorsAmong(logits, right);
      ofTransitions.add(decision);
    }
  }

  @Override
  public void learnMove(Configuration configuration, SiteScores scores, RivalMoves moves) {
    float[] errors =
        entropy.errors(
            new float[] {MARGIN * scores.of(moves.good()), MARGIN * scores.of(moves.bad())}, 0);
    int[] both = {moves.good(), moves.bad()};
    for (int i = 0; i < both.length; i++) {
      if (both[i] != Moves.STOP) {
        int transition = Moves.locate(configuration, both[i]);
        ofTransitions.add(withError(decide(configuration), transition, errors[i]));
      }
    }
  }

  private static Decision withError(Decision decision, int output, float error) {
    Arrays.fill(decision.output.values, 0);
    decision.output.values[output] = error;
    return decision;
  }

  @Override
  public int learnLabel(Configuration configuration, int head, int dependent, int right) {
    Choices choices = labels.choices(head);
    if (choices.only() >= 0) {
      return choices.only();
    }
    Decision decision = decide(configuration, head, dependent);
    float[] logits = decision.output.values;
    LabelColumns.Rivals rivals = columns.rivals(head);
    int guess = rivals.first().best(logits);
    guess = guess == LabelColumns.RARE ? rivals.rare().best(logits) : guess;
    if (right >= 0) {
      int column = LabelColumns.of(right);
      float[] first = errors(logits, rivals.first(), Math.min(column, LabelColumns.RARE));
      float[] rare =
          column > LabelColumns.RARE ? errors(logits, rivals.rare(), column) : new float[0];
      Arrays.fill(logits, 0);
      System.arraycopy(rare, 0, logits, 0, rare.length);
      System.arraycopy(first, 0, logits, 0, first.length);
      ofArcs.add(decision);
    }
    return LabelColumns.labelAt(guess);
  }

  private float[] errors(float[] logits, Choices rivals, int right) {
    float[] choice = new float[rivals.limit()];
    for (int column = 0; column < choice.length; column++) {
      choice[column] = rivals.allows(column) ? logits[column] : Float.NEGATIVE_INFINITY;
    }
    return entropy.errors(choice, right);
  }

  @Override
  public float arcScore(Configuration forest, int head, int dependent) {
    return decide(forest, head, dependent).output.values[LabelColumns.ARC] / MARGIN;
  }

  @Override
  public void learnArc(
      Configuration forest, int head, int dependent, int wrongHead, int wrongDependent) {
    Decision right = decide(forest, head, dependent);
    Decision wrong = decide(forest, wrongHead, wrongDependent);
    float[] errors =
        entropy.errors(
            new float[] {
              right.output.values[LabelColumns.ARC], wrong.output.values[LabelColumns.ARC]
            },
            0);
    ofArcs.add(withError(right, LabelColumns.ARC, errors[0]));
    ofArcs.add(withError(wrong, LabelColumns.ARC, errors[1]));
  }
}
