package org.planaria.internal.transitions.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.planaria.core.Arc;
import org.planaria.internal.graph.Crossings;

/**
 * Chooses arcs of a graph that a system can build together. It takes them greedily, those with few
 * crossings and then short ones first, until no other single arc can be added.
 */
public final class GraphFitter {
  private final GraphOracles oracles;
  private final Goal goal;
  private final boolean[] kept;

  private GraphFitter(GraphOracles oracles, Goal goal) {
    this.oracles = oracles;
    this.goal = goal;
    kept = new boolean[goal.size()];
  }

  /** Keeps the first {@code settled} arcs, which the system must be able to build together. */
  public static List<Arc> fit(GraphOracles oracles, int words, List<Arc> arcs, int settled) {
    Set<Long> seen = new HashSet<>();
    List<Arc> simple = new ArrayList<>();
    for (Arc arc : arcs) {
      if (arc.head() != arc.dependent() && seen.add(Goal.key(arc.head(), arc.dependent()))) {
        simple.add(arc);
      }
    }
    GraphFitter fitter = new GraphFitter(oracles, Goal.of(words, simple));
    for (Arc arc : arcs.subList(0, settled)) {
      if (arc.head() != 0) {
        fitter.kept[fitter.goal.find(arc.head(), arc.dependent())] = true;
      }
    }
    Goal fitted = fitter.largest();
    simple.removeIf(arc -> arc.head() != 0 && fitted.find(arc.head(), arc.dependent()) < 0);
    return simple;
  }

  public static Goal fit(GraphOracles oracles, Goal goal) {
    return new GraphFitter(oracles, goal).largest();
  }

  private Goal largest() {
    if (oracles.builds(goal)) {
      return goal;
    }
    Crossings crossings = goal.crossings();
    int[] degree = IntStream.range(0, goal.size()).map(crossings::degree).toArray();
    List<Integer> left = new ArrayList<>(IntStream.range(0, goal.size()).boxed().toList());
    left.removeIf(arc -> kept[arc]);
    left.sort(
        Comparator.<Integer>comparingInt(arc -> degree[arc])
            .thenComparingInt(arc -> goal.right(arc) - goal.left(arc)));
    // An arc may be refused for covering a word whose head is added later, so go round again.
    do {
      add(left);
    } while (left.removeIf(arc -> kept[arc]) && !left.isEmpty());
    return goal.subset(kept);
  }

  /** Adds all the arcs at once if it can, and otherwise each half in turn. */
  private void add(List<Integer> arcs) {
    arcs.forEach(arc -> kept[arc] = true);
    if (!oracles.builds(goal.subset(kept))) {
      arcs.forEach(arc -> kept[arc] = false);
      if (arcs.size() > 1) {
        add(arcs.subList(0, arcs.size() / 2));
        add(arcs.subList(arcs.size() / 2, arcs.size()));
      }
    }
  }
}
