package org.planaria.internal.neural.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planaria.internal.features.templates.DefaultTemplates;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.kernel.ShortKernel;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.quantised.QuantisedLayer;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.transitionparser.TransitionDesign;

/**
 * The layers that score a parser's decisions, in integers. Immutable.
 *
 * <p>{@code nodes} turns each word's state into a row for each node that the templates name. A
 * decision adds up the rows of the words at those nodes, and the embeddings of the other templates'
 * values. That sum, rectified, is the hidden layer from which transitions or labels are scored.
 *
 * @param hidden the width of the hidden layer
 * @param embeddings a row for each hash, in the unit of the sums of {@code nodes}
 * @param labels has the outputs that {@link LabelColumns} describes
 */
@SuppressWarnings("ArrayRecordComponent") // Layers are never compared.
public record DecisionLayers(
    int hidden,
    QuantisedLayer nodes,
    short[] embeddings,
    QuantisedLayer transitions,
    QuantisedLayer labels) {
  /** The logarithm of the number of embeddings. Most stay unused, so few values share one. */
  public static final int HASH_BITS = 13;

  /** The hidden layer is in whole numbers of 2^-4. */
  public static final int HIDDEN_BITS = 4;

  private static final int MOST_HIDDEN = 512;

  /** The row of embeddings for a template's feature. */
  public static int row(int feature) {
    return (feature * 0x9e3779b1) >>> (Integer.SIZE - HASH_BITS);
  }

  /**
   * How many rows each word needs. Transitions and arcs share them, in the order of their nodes.
   */
  public static int nodeCount(TemplateFile templates) {
    return Math.max(
        templates.section(Section.NEURAL).nodes(), templates.section(Section.NEURAL_ARCS).nodes());
  }

  /** The weights as floats, in the order of this record. */
  public List<Matrix> expanded() {
    List<Matrix> weights = new ArrayList<>(nodes.expanded(ShortKernel.OUTPUT_BITS));
    weights.add(
        QuantisedLayer.expanded(embeddings, hidden, nodes.bits() + ShortKernel.OUTPUT_BITS));
    weights.addAll(transitions.expanded(HIDDEN_BITS));
    weights.addAll(labels.expanded(HIDDEN_BITS));
    return weights;
  }

  /** Writes only the embeddings that training has used. */
  void write(SectionWriter out) {
    out.writeInt(hidden / ShortKernel.BLOCK);
    nodes.write(out);
    short[] unused = new short[hidden];
    int[] used =
        IntStream.range(0, 1 << HASH_BITS)
            .filter(
                row ->
                    !Arrays.equals(embeddings, row * hidden, (row + 1) * hidden, unused, 0, hidden))
            .toArray();
    short[] values = new short[used.length * hidden];
    for (int i = 0; i < used.length; i++) {
      System.arraycopy(embeddings, used[i] * hidden, values, i * hidden, hidden);
    }
    out.writeInts(used);
    out.writeShorts(values);
    transitions.write(out);
    labels.write(out);
  }

  static DecisionLayers read(
      SectionReader in, int stateWidth, TransitionDesign design, Labels names) {
    int hidden =
        ShortKernel.BLOCK
            * in.readInt(1, MOST_HIDDEN / ShortKernel.BLOCK, "the hidden layer's width");
    int nodeCount = nodeCount(design.templates());
    if (nodeCount == 0 || nodeCount > DefaultTemplates.MOST_NODES) {
      throw in.damaged("its templates name " + nodeCount + " nodes");
    }
    QuantisedLayer nodes = QuantisedLayer.read(in, stateWidth, nodeCount * hidden, true);
    int[] used = in.readInts();
    short[] values = in.readShorts();
    short[] embeddings = new short[hidden << HASH_BITS];
    for (int i = 0; i < used.length; i++) {
      if (used[i] >>> HASH_BITS != 0 || values.length != (long) used.length * hidden) {
        throw in.damaged("the embeddings of its templates are incomplete");
      }
      System.arraycopy(values, i * hidden, embeddings, used[i] * hidden, hidden);
    }
    return new DecisionLayers(
        hidden,
        nodes,
        embeddings,
        QuantisedLayer.read(in, hidden, design.system().size(), true),
        QuantisedLayer.read(in, hidden, LabelColumns.count(names), true));
  }
}
