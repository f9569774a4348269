package org.planaria.internal.transitionparser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planaria.core.Arc;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.transitions.TransitionSystem;

/**
 * What a graph system should build for a sentence: its basic tree, lifted if need be, and as many
 * enhanced arcs as fit beside it. The tree comes first, so the graph is always connected. A
 * sentence without DEPS has its tree for its enhanced graph. Positions are in reading order.
 *
 * @param tree the arc of each word in turn, with a {@link GraphLabel} name as its label
 * @param arcs the tree's arcs and then the others
 * @param unreached the enhanced arcs between words that are left out
 */
public record GraphGold(List<Arc> tree, List<Arc> arcs, List<Arc> unreached) {
  /** Fits a sentence to a design's system and direction of reading. */
  public static GraphGold of(TransitionDesign design, Sentence sentence, Tree basic) {
    TransitionSystem system = design.system();
    int words = basic.size();
    List<Arc> given = new ArrayList<>();
    for (int node = 1; node <= words; node++) {
      int word = design.position(node, words);
      given.add(turn(new Arc(basic.head(word), word, basic.label(word)), words, design));
    }
    List<Arc> enhanced =
        sentence.enhancedArcs().stream().map(arc -> turn(arc, words, design)).toList();
    Map<List<Integer>, String> enhancedLabels = new HashMap<>();
    enhanced.forEach(arc -> enhancedLabels.putIfAbsent(ends(arc), arc.label()));

    int[] heads = new int[words + 1];
    given.forEach(arc -> heads[arc.dependent()] = arc.head());
    int[] fitted = system.fit(heads);
    List<Arc> tree = new ArrayList<>();
    for (Arc arc : given) {
      int head = fitted[arc.dependent()];
      String inDeps =
          enhancedLabels.getOrDefault(List.of(head, arc.dependent()), GraphLabel.ABSENT);
      GraphLabel label =
          enhanced.isEmpty() ? GraphLabel.inBoth(arc.label()) : new GraphLabel(inDeps, arc.label());
      tree.add(new Arc(head, arc.dependent(), label.name()));
    }
    List<Arc> others = new ArrayList<>();
    for (Arc arc : enhanced) {
      if (arc.head() != 0) {
        GraphLabel label = new GraphLabel(arc.label(), GraphLabel.ABSENT);
        others.add(new Arc(arc.head(), arc.dependent(), label.name()));
      }
    }
    List<Arc> arcs = system.extend(words, tree, others);

    Map<List<Integer>, GraphLabel> built = new HashMap<>();
    arcs.forEach(arc -> built.put(ends(arc), GraphLabel.named(arc.label())));
    List<Arc> unreached = new ArrayList<>();
    for (Arc arc : enhanced.isEmpty() ? given : enhanced) {
      GraphLabel label = built.get(ends(arc));
      if (label == null || !(enhanced.isEmpty() || label.enhanced().equals(arc.label()))) {
        unreached.add(arc);
      }
    }
    return new GraphGold(tree, arcs, unreached);
  }

  private static List<Integer> ends(Arc arc) {
    return List.of(arc.head(), arc.dependent());
  }

  private static Arc turn(Arc arc, int words, TransitionDesign design) {
    return new Arc(
        design.position(arc.head(), words), design.position(arc.dependent(), words), arc.label());
  }
}
