package org.planaria.internal.transitionparser;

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
import org.planaria.models.ParseOptions;

/**
 * All of a transition parser that is chosen and not learned.
 *
 * @param beam the width with which it parses by default
 * @param global whether it is trained on whole derivations, so that their scores compare
 * @param reversed whether it reads sentences from the last word to the first
 */
public record TransitionDesign(
    TransitionSystem system,
    TemplateFile templates,
    int beam,
    boolean global,
    boolean reversed,
    LiftMarks liftMarks) {

  /** Whether it learns from lifted trees, and lowers their arcs after parsing. */
  public boolean pseudoProjective() {
    return liftMarks != LiftMarks.NONE;
  }

  /** The same design, whose templates read these clusters. */
  public TransitionDesign with(WordClusters clusters) {
    return with(templates.with(clusters));
  }

  /** The same design with other templates. */
  public TransitionDesign with(TemplateFile others) {
    return new TransitionDesign(system, others, beam, global, reversed, liftMarks);
  }

  /** Turns a position in the sentence into one in reading order, and back. The root stays 0. */
  public int position(int word, int words) {
    return reversed && word > 0 ? words + 1 - word : word;
  }

  /** Makes the search that suits the system and a beam of this width. */
  public Search search(boolean singleRoot, int width) {
    if (width > 1) {
      return new BeamSearch(system, singleRoot, width, !global);
    }
    return system.hasSites()
        ? new EasyFirstSearch(system, singleRoot)
        : new GreedySearch(system, singleRoot);
  }

  void write(SectionWriter out) {
    out.writeString(system.name());
    out.writeString(system.definition());
    out.writeString(templates.stored());
    out.writeInt(beam);
    out.writeBoolean(global);
    out.writeBoolean(reversed);
    out.writeEnum(liftMarks);
  }

  static TransitionDesign read(SectionReader in, WordClusters clusters) {
    TransitionSystem system = TransitionSystem.restore(in.readString(), in.readString());
    TemplateFile templates =
        TemplateFile.ofStored(in.readString(), "the model's templates").with(clusters);
    int beam = in.readInt();
    if (beam < 1 || beam > ParseOptions.MAX_BEAM) {
      throw in.damaged("its beam width is " + beam);
    }
    return new TransitionDesign(
        system,
        templates,
        beam,
        in.readBoolean(),
        in.readBoolean(),
        in.readEnum(LiftMarks.values()));
  }
}
