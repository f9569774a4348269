package org.planaria.internal.train.neural;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.kernel.Kernels;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.neural.Encoder;
import org.planaria.internal.neural.Lstm;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.SentenceBatch;
import org.planaria.internal.neural.Vocabulary;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.train.data.Example;
import org.planaria.internal.train.data.Examples;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.exploration.Exploration;
import org.planaria.internal.train.exploration.Explorer;
import org.planaria.internal.train.exploration.JoinExplorer;
import org.planaria.internal.transitionparser.TransitionDesign;

/**
 * Works out the gradient of a {@link JointNetwork} on one part of a batch. The parts are the same
 * on any number of threads, and are added up in order, so the result is too.
 */
final class Shard {
  /**
   * In this share of sentences the parser sees the right tags, and so learns to heed given ones.
   */
  private static final double GOLD_TAGS = 0.25;

  /** Even the commonest forms are hidden this often. */
  private static final double LEAST_FORM_DROPOUT = 0.02;

  /** A wrong transition is followed even if it loses by this many margins. */
  private static final float NEAR_MISS = 0.2f;

  /**
   * How to treat the sentences of a batch.
   *
   * @param dropout the share of the encoder's units to hide
   * @param explores whether to follow the parser's mistakes
   * @param withFeatures the files that were annotated with FEATS
   */
  record Treatment(float dropout, boolean explores, Set<String> withFeatures) {}

  private final DenseGradient nodes;
  private final DenseGradient transitions;
  private final DenseGradient labels;
  private final DenseGradient tags;
  private final CrossEntropy entropy = new CrossEntropy();
  private final @Nullable TagLoss tagging;
  private final JointNetwork network;
  private final Examples examples;
  private final EncoderGradient encoderGradient;
  private final NeuralUpdater updater;
  private final Explorer explorer;
  private final JoinExplorer joinExplorer;

  private SentenceBatch batch = new SentenceBatch(new int[1]);
  private List<Vocabulary.Word[]> words = List.of();
  private Matrix ofTags = new Matrix(0, 0);
  private Matrix ofWords = ofTags;
  private Matrix ofTransitionHidden = ofTags;
  private Matrix ofArcHidden = ofTags;

  /** Gathers the gradient of each dense layer where {@code gradientOf} says, which it asks once. */
  Shard(
      JointNetwork network,
      TransitionDesign design,
      Examples examples,
      boolean dynamic,
      Function<DenseLayer, DenseGradient> gradientOf) {
    this.network = network;
    this.examples = examples;
    encoderGradient = new EncoderGradient(network.encoder, gradientOf);
    nodes = gradientOf.apply(network.nodes);
    transitions = gradientOf.apply(network.transitions);
    labels = gradientOf.apply(network.labels);
    tags = gradientOf.apply(network.tags);
    tagging = network.tagColumns == null ? null : new TagLoss(network.tagColumns);
    updater = new NeuralUpdater(network, design, examples.labels(), entropy);
    explorer = new Explorer(design.system(), examples.labels().singleRoot(), dynamic, updater);
    joinExplorer = new JoinExplorer(updater);
  }

  /** Adds the gradient of some trees, the longest first, to that of the dense layers. */
  void gather(List<Gold> golds, Treatment treatment, SplittableRandom random) {
    UnitDropout dropout = new UnitDropout(treatment.dropout, random.nextLong());
    Encoder.Run run = forward(golds, treatment, dropout, random, null);
    Matrix states = run.states();
    Matrix ofNodes = new Matrix(states.rows, network.nodes.bias().columns);
    ofTransitionHidden = back(updater.ofTransitions, transitions, ofNodes);
    ofArcHidden = back(updater.ofArcs, labels, ofNodes);
    Matrix ofStates = nodes.back(states, ofNodes, states.blank());
    tags.back(states, ofTags, ofStates);
    ofWords = encoderGradient.back(batch, run, ofStates, dropout);
  }

  /** The loss on all trees so far, of which {@link #gather} finds the gradient. */
  double loss() {
    return entropy.total() + (tagging == null ? 0 : TagLoss.WEIGHT * tagging.entropy.total());
  }

  /** Raises the peaks to the largest sums that some trees bring about. */
  void measure(List<Gold> golds, JointNetwork.Peaks peaks) {
    Encoder.Run run =
        forward(
            golds,
            new Treatment(0, true, Set.of()),
            UnaryOperator.identity(),
            new SplittableRandom(0),
            peaks);
    for (int i = 0; i < run.directions().size(); i++) {
      Lstm lstm = network.encoder.directions().get(i);
      Matrix sums = lstm.input().apply(run.directions().get(i).words());
      lstm.recurrent().addProduct(run.directions().get(i).before(), sums, 0, sums.rows);
      peaks.raise(lstm.input(), sums);
    }
    peaks.raise(network.tags, network.tags.apply(run.states()));
  }

  private Encoder.Run forward(
      List<Gold> golds,
      Treatment treatment,
      UnaryOperator<Matrix> dropout,
      SplittableRandom random,
      JointNetwork.@Nullable Peaks peaks) {
    // The first word takes the place of the root, for which this network has no state.
    batch = new SentenceBatch(golds.stream().mapToInt(gold -> gold.tree().size() - 1).toArray());
    double formDropout = LEAST_FORM_DROPOUT + treatment.dropout / 2;
    words =
        golds.stream()
            .map(gold -> network.words.draw(gold.sentence(), formDropout, random))
            .toList();
    Encoder.Run run = network.encoder.run(batch, words, dropout);
    Matrix tagScores = network.tags.apply(run.states());
    ofTags = tagScores.blank();
    if (tagging != null) {
      tagging.start(tagScores, ofTags);
    }
    updater.start(network.nodes.apply(run.states()), peaks);
    Exploration exploration =
        treatment.explores ? Exploration.ofMistakes(NEAR_MISS, random) : Exploration.NEVER;
    for (int i = 0; i < golds.size(); i++) {
      int index = i;
      IntUnaryOperator rows = word -> batch.row(index, word - 1);
      Sentence sentence = golds.get(i).sentence();
      if (tagging != null) {
        boolean hasFeatures = treatment.withFeatures.contains(sentence.source());
        for (int word = 1; word <= sentence.size(); word++) {
          tagging.judge(sentence, word, rows.applyAsInt(word), hasFeatures);
        }
        boolean given = random.nextDouble() < GOLD_TAGS && !sentence.upos(1).equals(Fields.EMPTY);
        sentence = given ? sentence : tagging.retag(sentence, rows);
      }
      updater.load(sentence, rows);
      Example example = examples.of(golds.get(i));
      explorer.explore(example, exploration);
      joinExplorer.explore(example, random);
    }
    return run;
  }

  /** Goes back through an output layer. Returns the gradient of each decision's hidden sums. */
  private Matrix back(
      List<NeuralUpdater.Decision> decisions, DenseGradient output, Matrix ofNodes) {
    int width = output.layer.weights().rows;
    Matrix hidden = new Matrix(decisions.size(), width);
    Matrix errors = new Matrix(decisions.size(), output.layer.weights().columns);
    for (int i = 0; i < decisions.size(); i++) {
      hidden.addToRow(i, 1, decisions.get(i).hidden(), 0, width);
      errors.addToRow(i, 1, decisions.get(i).output(), 0, errors.columns);
    }
    Matrix ofHidden =
        Backpropagation.whereNotZero(hidden, output.back(hidden, errors, hidden.blank()), 1);
    for (int i = 0; i < decisions.size(); i++) {
      int[] rows = decisions.get(i).nodeRows();
      for (int node = 0; node < rows.length; node++) {
        if (rows[node] >= 0) {
          Kernels.forMatrices()
              .addScaled(
                  ofHidden.values,
                  i * width,
                  1,
                  ofNodes.values,
                  rows[node] * ofNodes.columns + node * width,
                  width);
        }
      }
    }
    return ofHidden;
  }

  /** Adds what {@link #gather} last found for the embeddings of words. */
  void addToWords(FeatureGradient features) {
    encoderGradient.toFeatures(batch, words, ofWords, features);
  }

  /** The same for the embeddings of the templates' values. */
  void addToTemplates(FeatureGradient features) {
    for (int i = 0; i < ofTransitionHidden.rows; i++) {
      features.gather(updater.ofTransitions.get(i).embeddings(), ofTransitionHidden, i);
    }
    for (int i = 0; i < ofArcHidden.rows; i++) {
      features.gather(updater.ofArcs.get(i).embeddings(), ofArcHidden, i);
    }
  }
}
