package org.planaria.internal.neural.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.neural.quantised.QuantisedEncoder;
import org.planaria.internal.parsing.LabelRules;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.transitionparser.Scorer;
import org.planaria.internal.transitionparser.ScoringModel;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.internal.weights.Noise;

/**
 * The weights of a neural transition parser, and of any tagger that shares its encoder. Immutable.
 */
public record NeuralModel(
    QuantisedEncoder encoder, DecisionLayers layers, @Nullable NeuralTaggerModel tagger)
    implements ScoringModel {
  /** Since format version 3. */
  public static final String KIND = "neural transitions";

  @Override
  public Scorer newScorer(TransitionDesign design, Labels labels, int width, Noise noise) {
    return new NeuralScorer(this, design, labels, noise);
  }

  /** Scores are cheap and depend little on old arcs, so a beam gains most from varied items. */
  @Override
  public boolean allowsApproximateSearch() {
    return true;
  }

  @Override
  public boolean followsGuidelines() {
    return true;
  }

  @Override
  public List<Column> columns() {
    return encoder.readsTags()
        ? List.of(Column.FORM, Column.LEMMA, Column.UPOS, Column.XPOS, Column.FEATS)
        : List.of(Column.FORM);
  }

  @Override
  public void write(TransitionModel parser, SectionWriter out) {
    out.writeString(KIND);
    parser.design().write(out);
    parser.labels().write(out);
    parser.rules().write(out);
    encoder.write(out);
    layers.write(out);
    out.writeBoolean(tagger != null);
    if (tagger != null) {
      tagger.write(out);
    }
  }

  /** Reads a parser, after the name of its kind. */
  public static TransitionModel read(SectionReader in, WordClusters clusters) {
    TransitionDesign design = TransitionDesign.read(in, clusters);
    Labels labels = Labels.read(in);
    LabelRules rules = LabelRules.read(in);
    QuantisedEncoder encoder = QuantisedEncoder.read(in, clusters);
    DecisionLayers layers = DecisionLayers.read(in, encoder.stateWidth(), design, labels);
    NeuralTaggerModel tagger = in.readBoolean() ? NeuralTaggerModel.read(in, encoder) : null;
    return new TransitionModel(design, labels, new NeuralModel(encoder, layers, tagger), rules);
  }
}
