package org.planaria.internal.linear;

import org.jspecify.annotations.Nullable;
import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.TemplateSet;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.weights.KeyTable;
import org.planaria.internal.weights.Noise;
import org.planaria.internal.weights.Shortcut;
import org.planaria.internal.weights.Weights;

/** Asks a {@link Shortcut} for a transition or label first, and scores in full if it is unsure. */
public final class ShortcutScorer extends LinearScorer {
  /** The shortlists of the masks below this are looked up once. That covers most systems. */
  private static final int SMALL_MASKS = 64;

  private record Stage(Shortcut shortcut, Extractor extractor) {}

  private final int[] shortlists = new int[SMALL_MASKS];
  private final @Nullable Stage ofTransitions;
  private final @Nullable Stage ofLabels;
  private final Labels labels;

  /** A beam needs the score of every transition, so only greedy search has that shortcut. */
  ShortcutScorer(
      LinearModel model, TransitionDesign design, Labels labels, int width, WordTable words) {
    super(model, design, labels, width, Noise.NONE, words);
    TemplateFile templates = design.templates();
    Shortcut transitions = width == 1 ? model.shortcuts().transitions() : null;
    ofTransitions = stage(transitions, templates.section(Section.TRANSITIONS), words);
    ofLabels = stage(model.shortcuts().labels(), templates.section(Section.LABELS), words);
    this.labels = labels;
    for (int legal = 0; transitions != null && legal < SMALL_MASKS; legal++) {
      shortlists[legal] = transitions.shortlist(key(legal));
    }
  }

  private static @Nullable Stage stage(
      @Nullable Shortcut shortcut, TemplateSet all, WordTable words) {
    return shortcut == null
        ? null
        : new Stage(shortcut, new Extractor(all.subset(shortcut.templates()), words));
  }

  /** The key of the shortlist for a mask of legal transitions. */
  public static int key(int legal) {
    return KeyTable.mix(0, legal);
  }

  private int sure(Configuration configuration, int legal) {
    if ((legal & legal - 1) == 0) {
      return Integer.numberOfTrailingZeros(legal);
    } else if (ofTransitions == null) {
      return Shortcut.UNSURE;
    }
    Shortcut shortcut = ofTransitions.shortcut;
    int[] features = ofTransitions.extractor.ofConfiguration(configuration);
    int transition = shortcut.decideAmong(shortlist(shortcut, legal), features);
    // The check costs little, and keeps a damaged model from making an illegal move.
    return transition >>> 5 == 0 && (legal & 1 << transition) != 0 ? transition : Shortcut.UNSURE;
  }

  private int shortlist(Shortcut shortcut, int legal) {
    return legal > 0 && legal < SMALL_MASKS ? shortlists[legal] : shortcut.shortlist(key(legal));
  }

  @Override
  public int best(Configuration configuration, int legal, float[] scratch) {
    int transition = sure(configuration, legal);
    return transition >= 0 ? transition : super.best(configuration, legal, scratch);
  }

  /** The sure move is lifted to the top, so that a list of parses starts with the greedy one. */
  @Override
  public void score(Configuration configuration, int legal, float[] scores) {
    super.score(configuration, legal, scores);
    int transition = sure(configuration, legal);
    if (transition >= 0) {
      int best = Weights.best(scores, legal);
      scores[transition] = scores[best] + (transition == best ? 0 : 1);
    }
  }

  @Override
  public int label(Configuration configuration, int head, int dependent) {
    if (ofLabels != null) {
      int[] features = ofLabels.extractor.ofArc(configuration, head, dependent);
      int label = ofLabels.shortcut.decide(features[0], features);
      if (label >= 0 && labels.choices(head).allows(label)) {
        return label;
      }
    }
    return super.label(configuration, head, dependent);
  }
}
