package org.planaria.internal.transitionparser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.planaria.core.Arc;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.search.BeamSearch;
import org.planaria.internal.search.TransitionScorer;
import org.planaria.internal.transitions.Derivation.Action;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.transform.PseudoProjective;

/** Notes the actions and arcs of the derivation that a search finds. */
final class DerivationRecorder {
  private DerivationRecorder() {}

  /** Runs a search, and adds the actions that won to a list. */
  static Configuration record(
      BeamSearch beam, int words, TransitionScorer scorer, Labeler labeler, List<Action> actions) {
    beam.run(words, scorer, labeler);
    beam.replay(beam.item(0), 0, (c, transition) -> actions.add(new Action(transition, c.top())));
    Collections.reverse(actions);
    // Replaying has wound the winner back.
    return beam.run(words, scorer, labeler);
  }

  /** Lists the arcs of a finished configuration by their words' places in the sentence. */
  static List<Arc> arcs(Configuration c, TransitionDesign design, Labels labels) {
    List<Arc> arcs = new ArrayList<>();
    boolean graph = design.system().buildsGraphs();
    int size = c.words();
    for (int i = 0; i < (graph ? c.arcCount() : size); i++) {
      int head = graph ? c.arcHead(i) : c.head(i + 1);
      if (head != 0) {
        int dependent = graph ? c.arcDependent(i) : i + 1;
        String label =
            PseudoProjective.readable(labels.name(graph ? c.arcLabel(i) : c.label(i + 1)));
        arcs.add(new Arc(design.position(head, size), design.position(dependent, size), label));
      }
    }
    return arcs;
  }

  /** Adds the arcs of the final tree that the derivation lacks: roots, joined and lowered words. */
  static void addMissing(List<Arc> arcs, Sentence parsed) {
    Set<List<Integer>> built = new HashSet<>();
    arcs.forEach(arc -> built.add(List.of(arc.head(), arc.dependent())));
    Tree tree = parsed.tree();
    for (int word = 1; word <= tree.size(); word++) {
      if (!built.contains(List.of(tree.head(word), word))) {
        arcs.add(new Arc(tree.head(word), word, tree.label(word)));
      }
    }
  }
}
