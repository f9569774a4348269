package org.planaria.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.search.Graph.Route;

/**
 * The search of one sentence, by backtracking. It counts steps, so a runaway stops in one place.
 */
final class Matching {
  private static final int MAX_STEPS = 10_000_000;
  private static final int MAX_MATCHES = 100_000;

  private final Graph graph;
  private final List<String> nodes;
  private final int[] words;
  private final boolean[] taken;
  private final List<Match> found = new ArrayList<>();
  private int steps;

  /** The first slots are for the pattern's nodes, and the others for those of its filters. */
  Matching(Sentence sentence, List<String> nodes, int slots) {
    this.graph = new Graph(sentence);
    this.nodes = nodes;
    this.words = new int[slots];
    this.taken = new boolean[sentence.size() + 1];
  }

  List<Match> findAll(Plan.Goal goal) {
    if (goal.pursue(this)) {
      throw fault("the request has over 100,000 matches in this sentence; tie its nodes together");
    }
    found.sort((one, other) -> Arrays.compare(one.words, other.words));
    return found;
  }

  /** Keeps the words in hand as a match, and tells whether that is one too many. */
  boolean keep() {
    found.add(new Match(graph, nodes, Arrays.copyOf(words, nodes.size())));
    return found.size() > MAX_MATCHES;
  }

  boolean passes(Plan.Test test, int firstSlot, int secondSlot) {
    step();
    return test.holds(this, words[firstSlot], words[secondSlot]);
  }

  /** Tries in a slot each word on a route from another. Injective slots share no word. */
  boolean tryWords(int slot, boolean injective, Route route, int fromSlot, Plan.Goal then) {
    return anyOn(
        route,
        words[fromSlot],
        word -> {
          boolean wasTaken = taken[word];
          words[slot] = word;
          taken[word] |= injective;
          boolean ended = !(injective && wasTaken) && then.pursue(this);
          taken[word] = wasTaken;
          return ended;
        });
  }

  boolean anyOn(Route route, int from, IntPredicate wanted) {
    for (int word = graph.first(route, from); word >= 0; word = graph.next(route, word)) {
      step();
      if (wanted.test(word)) {
        return true;
      }
    }
    return false;
  }

  /** The head of a word, or a negative number if it has none. */
  int head(int word) {
    return graph.first(Route.UP, word);
  }

  @Nullable String value(int word, String feature) {
    step();
    return Features.of(graph.sentence, word, feature);
  }

  void step() {
    if (++steps > MAX_STEPS) {
      throw fault(
          "the request takes over 10 million steps on this sentence; tie its nodes together, or"
              + " simplify its regular expressions");
    }
  }

  DataException fault(String cause) {
    return new DataException(graph.sentence.source(), graph.sentence.line(), cause);
  }
}
