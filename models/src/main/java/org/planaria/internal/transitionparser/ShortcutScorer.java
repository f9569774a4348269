package org.planaria.internal.transitionparser;

import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.TemplateSet;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.search.Scorer;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.weights.KeyTable;
import org.planaria.internal.weights.Shortcut;
import org.planaria.internal.weights.Weights;

/** Asks a {@link Shortcut} for the transition first, and the full scorer only if it is unsure. */
public final class ShortcutScorer implements Scorer {
  /** The shortlists of the masks below this are looked up once. That covers most systems. */
  private static final int SMALL_MASKS = 64;

  private final int[] shortlists = new int[SMALL_MASKS];
  private final Shortcut shortcut;
  private final Extractor extractor;
  private final Scorer full;

  ShortcutScorer(Shortcut shortcut, TemplateFile templates, WordTable words, Scorer full) {
    this.shortcut = shortcut;
    TemplateSet section = templates.section(Section.TRANSITIONS);
    extractor = new Extractor(section.subset(shortcut.templates()), words);
    this.full = full;
    for (int legal = 0; legal < SMALL_MASKS; legal++) {
      shortlists[legal] = shortcut.shortlist(key(legal));
    }
  }

  /** The key of the shortlist for a mask of legal transitions. */
  public static int key(int legal) {
    return KeyTable.mix(0, legal);
  }

  private int sure(Configuration configuration, int legal) {
    if ((legal & legal - 1) == 0) {
      return Integer.numberOfTrailingZeros(legal);
    }
    int shortlist =
        legal > 0 && legal < SMALL_MASKS ? shortlists[legal] : shortcut.shortlist(key(legal));
    int transition = shortcut.decideAmong(shortlist, extractor.ofConfiguration(configuration));
    // The check costs little, and keeps a damaged model from making an illegal move.
    return transition >>> 5 == 0 && (legal & 1 << transition) != 0 ? transition : Shortcut.UNSURE;
  }

  @Override
  public int best(Configuration configuration, int legal, float[] scratch) {
    int transition = sure(configuration, legal);
    return transition >= 0 ? transition : full.best(configuration, legal, scratch);
  }

  /** The sure move is lifted to the top, so that a list of parses starts with the greedy one. */
  @Override
  public void score(Configuration configuration, int legal, float[] scores) {
    full.score(configuration, legal, scores);
    int transition = sure(configuration, legal);
    int best = Weights.best(scores, legal);
    if (transition >= 0 && transition != best) {
      scores[transition] = scores[best] + 1;
    }
  }

  @Override
  public int reach() {
    return full.reach();
  }
}
