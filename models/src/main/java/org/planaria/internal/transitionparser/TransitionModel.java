package org.planaria.internal.transitionparser;

import java.util.List;
import org.planaria.core.Column;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.parsing.LabelRules;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.NoisyWeights;
import org.planaria.internal.weights.Weights;
import org.planaria.models.ParseOptions;

/** A transition parser: its design, its labels, and a weight table for each template section. */
public record TransitionModel(
    TransitionDesign design,
    Labels labels,
    Weights transitionWeights,
    Weights labelWeights,
    Weights arcWeights,
    Shortcuts shortcuts,
    LabelRules rules)
    implements TreeModel {
  public static final String KIND = "transitions";

  /** Since format version 2: shortcuts and rules follow the weights. */
  public static final String KIND_WITH_EXTRAS = "transitions with extras";

  /** Makes a parser without shortcuts or rules. */
  public TransitionModel(
      TransitionDesign design,
      Labels labels,
      Weights transitions,
      Weights labelling,
      Weights arcs) {
    this(design, labels, transitions, labelling, arcs, Shortcuts.NONE, LabelRules.NONE);
  }

  /** The same parser with other shortcuts. */
  public TransitionModel with(Shortcuts others) {
    return new TransitionModel(
        design, labels, transitionWeights, labelWeights, arcWeights, others, rules);
  }

  /** The same parser with other rules. */
  public TransitionModel with(LabelRules others) {
    return new TransitionModel(
        design, labels, transitionWeights, labelWeights, arcWeights, shortcuts, others);
  }

  @Override
  public TransitionDecoder decoder(ParseOptions options) {
    return decoder(options, Double.POSITIVE_INFINITY);
  }

  /**
   * Makes a decoder that, if {@code lag} is finite, saves work whose rare loss other voters make
   * good. A globally trained beam gives up the items that trail by more than that many margins. An
   * easy-first parser with shortcuts scores only the nearest sites again after a move.
   */
  public TransitionDecoder decoder(ParseOptions options, double lag) {
    if (options.decoder() != null || options.prune() > 0 || options.fallback() != null) {
      throw new IllegalArgumentException(
          "this model is a transition parser; a decoder, pruning and a fallback need a model"
              + " trained for an exact decoder");
    }
    if (options.keepHeads() && design.system().buildsGraphs()) {
      throw new IllegalArgumentException(
          "keeping heads needs a model that builds trees, and this one builds graphs");
    }
    return new TransitionDecoder(this, options.beam() > 0 ? options.beam() : design.beam(), lag);
  }

  @Override
  public TreeModel perturbed(int seed, float spread) {
    return new TransitionModel(
        design,
        labels,
        new NoisyWeights(transitionWeights, spread, seed),
        new NoisyWeights(labelWeights, spread, seed),
        new NoisyWeights(arcWeights, spread, seed),
        Shortcuts.NONE,
        rules);
  }

  @Override
  public List<Column> columns() {
    return design.templates().columns();
  }

  @Override
  public String templates() {
    return design.templates().text();
  }

  @Override
  public void write(SectionWriter out) {
    boolean extras = shortcuts.any() || rules.any();
    out.writeString(extras ? KIND_WITH_EXTRAS : KIND);
    design.write(out);
    labels.write(out);
    for (Weights weights : List.of(transitionWeights, labelWeights, arcWeights)) {
      ((ByteWeights) weights).write(out);
    }
    if (extras) {
      shortcuts.write(out);
      rules.write(out);
    }
  }

  public static TransitionModel read(SectionReader in, boolean extras, WordClusters clusters) {
    TransitionDesign design = TransitionDesign.read(in, clusters);
    Labels labels = Labels.read(in);
    return new TransitionModel(
        design,
        labels,
        ByteWeights.read(in, design.system().size()),
        ByteWeights.read(in, labels.size()),
        ByteWeights.read(in, 1),
        extras ? Shortcuts.read(in, design.templates()) : Shortcuts.NONE,
        extras ? LabelRules.read(in) : LabelRules.NONE);
  }
}
