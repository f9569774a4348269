package org.planaria.internal.train;

import java.util.List;
import org.planaria.internal.features.templates.DefaultTemplates;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.data.Treebank;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.transform.Lifting;

/**
 * The label templates that look for the true head of a lifted word. Every arc pays for them, so a
 * pseudo-projective parser only gets them if its treebank has many lifts.
 */
final class LiftTemplates {
  private static final double LEAST_SHARE_OF_ARCS = 0.0075;

  private LiftTemplates() {}

  /** Returns a design with these templates after its default ones, if they pay. */
  static TransitionDesign addTo(TransitionDesign design, List<Gold> golds) {
    if (!design.pseudoProjective() || lifts(golds) < LEAST_SHARE_OF_ARCS * Treebank.words(golds)) {
      return design;
    }
    return design.with(DefaultTemplates.withLifts(design.templates()));
  }

  private static long lifts(List<Gold> golds) {
    long lifts = 0;
    for (Gold gold : golds) {
      if (gold.isWhole()) {
        int[] heads = gold.tree().heads();
        int[] lifted = Lifting.projective(heads);
        for (int word = 1; word < heads.length; word++) {
          lifts += lifted[word] == heads[word] ? 0 : 1;
        }
      }
    }
    return lifts;
  }
}
