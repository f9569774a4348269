package org.planaria.internal.neural.parser;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.TemplateSet;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.kernel.Kernels;
import org.planaria.internal.kernel.ShortKernel;
import org.planaria.internal.kernel.ShortMatrix;
import org.planaria.internal.neural.quantised.EncodedSentences;
import org.planaria.internal.neural.quantised.QuantisedEncoder;
import org.planaria.internal.neural.quantised.QuantisedLayer;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.search.BeamSearch;
import org.planaria.internal.transitionparser.Scorer;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.weights.Choices;
import org.planaria.internal.weights.Noise;

/** Scores a parser's decisions with {@link DecisionLayers}. */
final class NeuralScorer implements Scorer {
  private final QuantisedEncoder encoder;
  private @Nullable EncodedSentences encoded;
  private final DecisionLayers layers;
  private final Labels labels;
  private final LabelColumns columns;
  private final ShortMatrix commonLabels;
  private final Noise noise;
  private final boolean reversed;
  private final int transitionCount;
  private final int reach;
  private final WordTable words;
  private final Inputs ofTransitions;
  private final Inputs ofArcs;
  private final short[] hidden;
  private final short[] logits;
  private final float[] arcScores;
  private final float[] labelScores;

  /** The rows of each word for each node, and after the last word's a row of zeros for no word. */
  private short[] nodeRows = new short[0];

  /** By node in reading order, from the missing one to the end marker, where its rows start. */
  private int[] nodeStarts = new int[0];

  private ShortKernel kernel = Kernels.forShorts();

  /** One section of the templates, with room for where each of its rows starts. */
  @SuppressWarnings("ArrayRecordComponent") // Inputs are never compared.
  private record Inputs(Extractor extractor, int nodes, int[] starts) {
    Inputs(TemplateSet templates, WordTable words) {
      this(new Extractor(templates, words), templates.nodes(), new int[templates.size()]);
    }
  }

  NeuralScorer(NeuralModel model, TransitionDesign design, Labels labels, Noise noise) {
    encoder = model.encoder();
    layers = model.layers();
    this.labels = labels;
    columns = new LabelColumns(labels);
    commonLabels = layers.labels().firstBlock();
    this.noise = noise;
    reversed = design.reversed();
    transitionCount = design.system().size();
    reach = design.templates().section(Section.NEURAL).reach();
    words = new WordTable(design.templates());
    ofTransitions = new Inputs(design.templates().section(Section.NEURAL), words);
    ofArcs = new Inputs(design.templates().section(Section.NEURAL_ARCS), words);
    hidden = new short[layers.hidden()];
    logits = new short[layers.labels().columns()];
    arcScores = new float[LabelColumns.count(labels)];
    labelScores = new float[labels.size()];
  }

  @Override
  public void prepare(List<Sentence> batch) {
    encoded = encoder.batch();
    encoded.prepare(batch);
  }

  @Override
  public void load(Sentence sentence) {
    int size = sentence.size();
    int stride = layers.nodes().columns();
    if (nodeStarts.length < size + 2) {
      nodeStarts = new int[size + 64];
      nodeRows = new short[nodeStarts.length * stride];
    }
    encoded = encoder.batch();
    encoded.project(sentence, layers.nodes(), nodeRows);
    Arrays.fill(nodeRows, size * stride, (size + 1) * stride, (short) 0);
    for (int node = 1; node <= size; node++) {
      nodeStarts[node] = (reversed ? size - node : node - 1) * stride;
    }
    nodeStarts[0] = size * stride;
    nodeStarts[size + 1] = size * stride;
    words.load(sentence, reversed);
    kernel = Kernels.forShorts();
  }

  private void findHidden(Inputs inputs, int[] features) {
    int[] starts = inputs.starts;
    for (int i = 0; i < inputs.nodes; i++) {
      starts[i] = nodeStarts[features[i]] + i * hidden.length;
    }
    for (int i = inputs.nodes; i < starts.length; i++) {
      starts[i] = DecisionLayers.row(features[i]) * hidden.length;
    }
    int shift = layers.nodes().bits() + ShortKernel.OUTPUT_BITS - DecisionLayers.HIDDEN_BITS;
    kernel.rectifiedSum(nodeRows, layers.embeddings(), starts, inputs.nodes, shift, hidden);
  }

  /** Turns logits into margins, so that a beam adds up the network's own log-probabilities. */
  private void toMargins(QuantisedLayer output, int[] features, float[] scores, int count) {
    float unit =
        1 / (float) BeamSearch.SHARPNESS / (1 << (output.bits() + DecisionLayers.HIDDEN_BITS));
    for (int i = 0; i < count; i++) {
      scores[i] = logits[i] * unit;
    }
    if (noise.any()) {
      noise.addTo(scores, count, features, features.length);
    }
  }

  @Override
  public void score(Configuration configuration, int legal, float[] scores) {
    int[] features = ofTransitions.extractor.ofConfiguration(configuration);
    findHidden(ofTransitions, features);
    for (int rest = legal; rest != 0; rest &= rest - 1) {
      int transition = Integer.numberOfTrailingZeros(rest);
      logits[transition] = logitOf(transition);
    }
    toMargins(layers.transitions(), features, scores, transitionCount);
  }

  private short logitOf(int transition) {
    QuantisedLayer output = layers.transitions();
    return (short) (output.bias()[transition] + kernel.dot(hidden, output.matrix(), transition));
  }

  @Override
  public int best(Configuration configuration, int legal, float[] scratch) {
    if ((legal & legal - 1) == 0) {
      return Integer.numberOfTrailingZeros(legal);
    } else if (noise.any()) {
      return Scorer.super.best(configuration, legal, scratch);
    }
    findHidden(ofTransitions, ofTransitions.extractor.ofConfiguration(configuration));
    // The transition goes below its score, negated so that the first wins a tie.
    int best = Integer.MIN_VALUE;
    for (int rest = legal; rest != 0; rest &= rest - 1) {
      int transition = Integer.numberOfTrailingZeros(rest);
      best = Math.max(best, (logitOf(transition) << 15) - transition);
    }
    return -best & 0x7fff;
  }

  @Override
  public int reach() {
    return reach;
  }

  @Override
  public int label(Configuration configuration, int head, int dependent) {
    Choices choices = labels.choices(head);
    if (choices.only() >= 0) {
      return choices.only();
    } else if (noise.any()) {
      return choices.best(labelScores(configuration, head, dependent));
    }
    findHidden(ofArcs, ofArcs.extractor.ofArc(configuration, head, dependent));
    kernel.multiply(hidden, 1, commonLabels, logits);
    int column = columns.rivals(head).first().best(logits);
    if (column == LabelColumns.RARE) {
      kernel.multiply(hidden, 1, layers.labels().matrix(), logits);
      column = columns.rivals(head).rare().best(logits);
    }
    return LabelColumns.labelAt(column);
  }

  @Override
  public float[] labelScores(Configuration configuration, int head, int dependent) {
    arcScore(configuration, head, dependent);
    columns.toLabels(arcScores, head, labelScores);
    return labelScores;
  }

  @Override
  public float arcScore(Configuration forest, int head, int dependent) {
    int[] features = ofArcs.extractor.ofArc(forest, head, dependent);
    findHidden(ofArcs, features);
    kernel.multiply(hidden, 1, layers.labels().matrix(), logits);
    toMargins(layers.labels(), features, arcScores, arcScores.length);
    return arcScores[LabelColumns.ARC];
  }
}
