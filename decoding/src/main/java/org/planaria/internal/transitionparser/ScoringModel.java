package org.planaria.internal.transitionparser;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.tagger.TaggerModel;
import org.planaria.internal.weights.Noise;

/** What a transition parser has learnt, linear or neural. It hands out scorers. Immutable. */
public interface ScoringModel {
  /** Makes a scorer for one thread, for a search with a beam of this width. */
  Scorer newScorer(TransitionDesign design, Labels labels, int width, Noise noise);

  /**
   * Whether its search may save time in ways that seldom change a tree: a beam then merges items,
   * and an easy-first voter scores only the nearest sites again.
   */
  boolean allowsApproximateSearch();

  /** Whether its label rules include UD's guidelines. Released models must parse as they did. */
  default boolean followsGuidelines() {
    return false;
  }

  /** A tagger that shares these weights, and is stored with them. */
  default @Nullable TaggerModel tagger() {
    return null;
  }

  /** The input columns that it reads beside those of its templates. */
  default List<Column> columns() {
    return List.of();
  }

  /** Writes a parser that has these scores, starting with the name of its kind. */
  void write(TransitionModel parser, SectionWriter out);
}
