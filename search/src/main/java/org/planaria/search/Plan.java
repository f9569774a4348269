package org.planaria.search;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.planaria.search.Graph.Route;

/**
 * Chooses the order in which to match a block, so that each clause is tested as early as it can be.
 *
 * @param nodes the pattern's and then the block's own; a node's word is in the slot of its number
 * @param edges the name of each edge, with that of its dependent
 */
record Plan(List<String> nodes, Map<String, String> edges, Goal last) {
  /** What remains to be matched. It tries each way on, and tells whether one ended the search. */
  interface Goal {
    boolean pursue(Matching matching);
  }

  /** A condition on two words. One on a single word gets it twice. */
  interface Test {
    boolean holds(Matching matching, int first, int second);
  }

  /** A condition on two names. It can hold only where its routes lead from each to the other. */
  record Clause(String first, String second, Route there, Route back, Test test) {}

  private String node(String name) {
    return edges.getOrDefault(name, name);
  }

  /** Finds words for the free nodes, and then pursues the last goal. It uses both arguments up. */
  Goal goal(List<Clause> clauses, Set<String> free) {
    for (int i = 0; i < clauses.size(); i++) {
      Clause clause = clauses.get(i);
      if (!free.contains(node(clause.first)) && !free.contains(node(clause.second))) {
        clauses.remove(i);
        int first = nodes.indexOf(node(clause.first));
        int second = nodes.indexOf(node(clause.second));
        Goal then = goal(clauses, free);
        return matching -> matching.passes(clause.test, first, second) && then.pursue(matching);
      }
    }
    // A node that is tied to a known word has few words to try.
    for (Clause clause : clauses) {
      if (clause.there != Route.ANYWHERE && !free.contains(clause.first)) {
        return choice(clause.second, clause.there, clause.first, clauses, free);
      } else if (clause.back != Route.ANYWHERE && !free.contains(clause.second)) {
        return choice(clause.first, clause.back, clause.second, clauses, free);
      }
    }
    String any = free.stream().findFirst().orElse(null);
    return any == null ? last : choice(any, Route.ANYWHERE, any, clauses, free);
  }

  private Goal choice(String node, Route route, String from, List<Clause> rest, Set<String> free) {
    free.remove(node);
    int slot = nodes.indexOf(node);
    int start = nodes.indexOf(from);
    boolean injective = !node.endsWith("$");
    Goal then = goal(rest, free);
    return matching -> matching.tryWords(slot, injective, route, start, then);
  }
}
