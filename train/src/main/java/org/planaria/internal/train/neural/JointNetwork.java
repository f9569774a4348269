package org.planaria.internal.train.neural;

import static org.planaria.internal.kernel.ShortKernel.OUTPUT_BITS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.neural.Encoder;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.MatrixSource;
import org.planaria.internal.neural.parser.DecisionLayers;
import org.planaria.internal.neural.parser.LabelColumns;
import org.planaria.internal.neural.parser.NeuralModel;
import org.planaria.internal.neural.parser.NeuralTaggerModel;
import org.planaria.internal.neural.parser.TagColumns;
import org.planaria.internal.neural.quantised.QuantisedEncoder;
import org.planaria.internal.neural.quantised.QuantisedLayer;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.tagger.TagOutputs;
import org.planaria.internal.transitionparser.TransitionDesign;

/** A {@link NeuralModel} in floats, as it is while it learns. */
final class JointNetwork {
  /** The largest sums on a sample of text, from which the precision of each layer follows. */
  static final class Peaks {
    private final Map<DenseLayer, Float> byLayer = new HashMap<>();
    private final float doubt;

    /** Multiplies each peak by {@code doubt}, since a small sample puts them too low. */
    Peaks(float doubt) {
      this.doubt = doubt;
    }

    void raise(DenseLayer layer, Matrix sums) {
      byLayer.merge(layer, sums.peak(), Math::max);
    }

    float of(DenseLayer layer) {
      return doubt * byLayer.getOrDefault(layer, 0f);
    }
  }

  final WordFeatures words;
  final Encoder encoder;
  final DenseLayer nodes;
  final Matrix embeddings;
  final DenseLayer transitions;
  final DenseLayer labels;
  final @Nullable TagColumns tagColumns;
  final DenseLayer tags;

  /** Asks for its weights in the order of {@link #continuing}. */
  JointNetwork(
      WordFeatures words,
      NetworkSize size,
      TransitionDesign design,
      Labels names,
      @Nullable TagOutputs outputs,
      MatrixSource source) {
    this.words = words;
    encoder = new Encoder(words.vocabulary, size.encoder(), source);
    int state = 2 * size.encoder().width();
    nodes =
        new DenseLayer(
            state, DecisionLayers.nodeCount(design.templates()) * size.hidden(), 1, source);
    embeddings = source.next(1 << DecisionLayers.HASH_BITS, size.hidden(), 0);
    transitions = new DenseLayer(size.hidden(), design.system().size(), 0.5f, source);
    labels = new DenseLayer(size.hidden(), LabelColumns.count(names), 0.5f, source);
    tagColumns = outputs == null ? null : new TagColumns(outputs);
    tags = new DenseLayer(state, tagColumns == null ? 0 : tagColumns.count(), 0.5f, source);
  }

  /** Supplies an earlier model's weights, and zeros for any new words, labels and tags. */
  static MatrixSource continuing(NeuralModel earlier) {
    List<Matrix> weights = new ArrayList<>(earlier.encoder().expanded());
    weights.addAll(earlier.layers().expanded());
    NeuralTaggerModel tagger = earlier.tagger();
    if (tagger != null) {
      weights.addAll(tagger.layer().expanded(OUTPUT_BITS));
    }
    Iterator<Matrix> next = weights.iterator();
    return (rows, columns, spread) -> {
      Matrix matrix = new Matrix(rows, columns);
      Matrix old = next.hasNext() ? next.next() : matrix;
      for (int row = 0; row < Math.min(rows, old.rows); row++) {
        matrix.addToRow(row, 1, old, row, Math.min(columns, old.columns));
      }
      return matrix;
    };
  }

  /** Rounds the weights as they are now to integers. */
  NeuralModel quantised(Peaks peaks) {
    QuantisedEncoder rounded =
        QuantisedEncoder.of(encoder, words.vocabulary, words.readsTags, peaks::of);
    QuantisedLayer ofNodes =
        QuantisedLayer.of(nodes, OUTPUT_BITS, Math.max(peaks.of(nodes), embeddings.peak()));
    DecisionLayers layers =
        new DecisionLayers(
            embeddings.columns,
            ofNodes,
            QuantisedLayer.rounded(embeddings, ofNodes.bits() + OUTPUT_BITS),
            QuantisedLayer.of(transitions, DecisionLayers.HIDDEN_BITS, peaks.of(transitions)),
            QuantisedLayer.of(labels, DecisionLayers.HIDDEN_BITS, peaks.of(labels)));
    return new NeuralModel(
        rounded,
        layers,
        tagColumns == null
            ? null
            : new NeuralTaggerModel(
                rounded, tagColumns, QuantisedLayer.of(tags, OUTPUT_BITS, peaks.of(tags))));
  }
}
