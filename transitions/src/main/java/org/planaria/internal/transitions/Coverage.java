package org.planaria.internal.transitions;

import java.util.List;
import org.planaria.core.Arc;
import org.planaria.core.Column;
import org.planaria.core.Sentence;

/**
 * How much of a treebank a system can build. Arcs from the root count, and are built by leaving
 * their word without a head.
 */
public record Coverage(long sentences, long wholeSentences, long arcs, long builtArcs) {
  /** The coverage of no sentences. */
  public static final Coverage EMPTY = new Coverage(0, 0, 0, 0);

  /** Returns the coverage of one tree. */
  public static Coverage ofTree(TransitionSystem system, int[] heads) {
    int[] fitted = system.fit(heads);
    int built = 0;
    for (int word = 1; word < heads.length; word++) {
      built += fitted[word] == heads[word] ? 1 : 0;
    }
    return of(heads.length - 1, built);
  }

  /**
   * Returns the coverage of the arcs in the DEPS column of a sentence's words, or {@link #EMPTY} if
   * there are none. Those from an empty node count, though no system builds them.
   */
  public static Coverage ofEnhanced(TransitionSystem system, Sentence sentence) {
    List<Arc> arcs = sentence.enhancedArcs();
    if (arcs.isEmpty()) {
      return EMPTY;
    }
    int all = 0;
    for (int word = 1; word <= sentence.size(); word++) {
      String deps = sentence.get(Column.DEPS, word);
      all += deps.indexOf(':') < 0 ? 0 : 1 + (int) deps.chars().filter(c -> c == '|').count();
    }
    return of(all, system.fit(sentence.size(), arcs).size());
  }

  private static Coverage of(int arcs, int built) {
    return new Coverage(1, built == arcs ? 1 : 0, arcs, built);
  }

  /** Returns the coverage of both parts together. */
  public Coverage plus(Coverage other) {
    return new Coverage(
        sentences + other.sentences,
        wholeSentences + other.wholeSentences,
        arcs + other.arcs,
        builtArcs + other.builtArcs);
  }
}
