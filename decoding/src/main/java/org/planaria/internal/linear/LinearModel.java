package org.planaria.internal.linear;

import org.jspecify.annotations.Nullable;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.ArcRater;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.parsing.LabelRules;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.transitionparser.Scorer;
import org.planaria.internal.transitionparser.ScoringModel;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.Noise;

/**
 * The weights of a linear transition parser: a table for each section of its templates.
 *
 * @param ratings null unless the templates read ratings
 */
public record LinearModel(
    ByteWeights transitions,
    ByteWeights labels,
    ByteWeights arcs,
    @Nullable ByteWeights ratings,
    Shortcuts shortcuts)
    implements ScoringModel {
  public static final String KIND = "transitions";

  /** Since format version 2: shortcuts and rules follow the weights. */
  public static final String KIND_WITH_EXTRAS = "transitions with extras";

  /** The same weights with other shortcuts. */
  public LinearModel with(Shortcuts others) {
    return new LinearModel(transitions, labels, arcs, ratings, others);
  }

  /** Rates arcs with some weights, if there are any. */
  public static @Nullable ArcRater rater(@Nullable ByteWeights ratings) {
    return ratings == null ? null : features -> ratings.score(features, features.length, 0);
  }

  /** Noise must reach every decision, so it does without the shortcuts. */
  @Override
  public Scorer newScorer(TransitionDesign design, Labels names, int width, Noise noise) {
    return newScorer(
        design, names, width, noise, new WordTable(design.templates(), rater(ratings)));
  }

  /** The same, over a word table that the caller reads too. */
  public Scorer newScorer(
      TransitionDesign design, Labels names, int width, Noise noise, WordTable words) {
    return noise.any() || !shortcuts.any()
        ? new LinearScorer(this, design, names, width, noise, words)
        : new ShortcutScorer(this, design, names, width, words);
  }

  /** The option that leaves out the shortcuts asks for an exact search too. */
  @Override
  public boolean allowsApproximateSearch() {
    return shortcuts.any();
  }

  @Override
  public void write(TransitionModel parser, SectionWriter out) {
    boolean extras = shortcuts.any() || parser.rules().any();
    out.writeString(extras ? KIND_WITH_EXTRAS : KIND);
    parser.design().write(out);
    if (ratings != null) {
      ratings.write(out);
    }
    parser.labels().write(out);
    transitions.write(out);
    labels.write(out);
    arcs.write(out);
    if (extras) {
      shortcuts.write(out);
      parser.rules().write(out);
    }
  }

  /** Reads a parser, after the name of its kind. */
  public static TransitionModel read(SectionReader in, boolean extras, WordClusters clusters) {
    TransitionDesign design = TransitionDesign.read(in, clusters);
    ByteWeights ratings = design.templates().readsRatings() ? ByteWeights.read(in, 1) : null;
    Labels labels = Labels.read(in);
    LinearModel weights =
        new LinearModel(
            ByteWeights.read(in, design.system().size()),
            ByteWeights.read(in, labels.size()),
            ByteWeights.read(in, 1),
            ratings,
            extras ? Shortcuts.read(in, design.templates()) : Shortcuts.NONE);
    return new TransitionModel(
        design, labels, weights, extras ? LabelRules.read(in) : LabelRules.NONE);
  }
}
