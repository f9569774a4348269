package org.planaria.internal.transitionparser;

import java.util.Objects;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.search.BeamSearch;
import org.planaria.internal.search.EasyFirstSearch;
import org.planaria.internal.search.GreedySearch;
import org.planaria.internal.search.Search;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.transform.LiftMarks;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.models.ParseOptions;

/**
 * All of a transition parser that is chosen and not learned.
 *
 * @param beam the width with which it parses by default
 * @param reversed whether it reads sentences from the last word to the first
 */
public record TransitionDesign(
    TransitionSystem system,
    TemplateFile templates,
    int beam,
    Scoring scoring,
    boolean reversed,
    LiftMarks liftMarks) {

  /** Whether it learns from lifted trees, and lowers their arcs after parsing. */
  public boolean pseudoProjective() {
    return liftMarks != LiftMarks.NONE;
  }

  /** What the scores were trained for. Model files store the order of these. */
  public enum Scoring {
    /** To rank the moves of one configuration. */
    LOCAL,
    /** To rank whole derivations. Earlier releases trained every beam so. */
    GLOBAL,
    /** To rank whole derivations, in a beam that merges equivalent items. */
    MERGING
  }

  /** Whether it is trained on whole derivations, so that their scores compare. */
  public boolean global() {
    return scoring != Scoring.LOCAL;
  }

  /** The same design, whose templates read these clusters. */
  public TransitionDesign with(WordClusters clusters) {
    return with(templates.with(clusters));
  }

  /** The same design with other templates. */
  public TransitionDesign with(TemplateFile others) {
    return new TransitionDesign(system, others, beam, scoring, reversed, liftMarks);
  }

  /** Turns a position in the sentence into one in reading order, and back. The root stays 0. */
  public int position(int word, int words) {
    return reversed && word > 0 ? words + 1 - word : word;
  }

  /** Makes the search that suits the system and a beam of this width. */
  public Search search(boolean singleRoot, int width) {
    if (width > 1) {
      return beamSearch(singleRoot, width);
    }
    return system.hasSites()
        ? new EasyFirstSearch(system, singleRoot)
        : new GreedySearch(system, singleRoot);
  }

  /** Makes a beam that compares and merges items as it did in training. */
  public BeamSearch beamSearch(boolean singleRoot, int width) {
    BeamSearch search = new BeamSearch(system, singleRoot, width, !global());
    if (scoring == Scoring.MERGING) {
      search.merge();
    }
    return search;
  }

  void write(SectionWriter out) {
    out.writeString(system.name());
    out.writeString(system.definition());
    out.writeString(templates.stored());
    out.writeInt(beam);
    out.writeEnum(scoring);
    out.writeBoolean(reversed);
    out.writeEnum(liftMarks);
    if (templates.readsRatings()) {
      ((LinearRater) Objects.requireNonNull(templates.rater())).weights().write(out);
    }
  }

  static TransitionDesign read(SectionReader in, WordClusters clusters) {
    TransitionSystem system = TransitionSystem.restore(in.readString(), in.readString());
    TemplateFile templates =
        TemplateFile.ofStored(in.readString(), "the model's templates").with(clusters);
    int beam = in.readInt();
    if (beam < 1 || beam > ParseOptions.MAX_BEAM) {
      throw in.damaged("its beam width is " + beam);
    }
    Scoring scoring = in.readEnum(Scoring.values());
    boolean reversed = in.readBoolean();
    LiftMarks marks = in.readEnum(LiftMarks.values());
    if (templates.readsRatings()) {
      templates = templates.with(new LinearRater(ByteWeights.read(in, 1)));
    }
    return new TransitionDesign(system, templates, beam, scoring, reversed, marks);
  }
}
