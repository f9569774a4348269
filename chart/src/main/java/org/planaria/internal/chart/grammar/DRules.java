package org.planaria.internal.chart.grammar;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.chart.engine.ArcScores;

/** Covington's (1990) D-rules, as lines {@code HEAD... -> DEPENDENT...} over words or tags. */
public final class DRules implements Grammar {
  private static final String ROOT = "ROOT";
  private static final String ARROW = "->";

  private final Map<String, Set<String>> headsOf = new HashMap<>();

  private DRules() {}

  /**
   * Reads a grammar.
   *
   * @throws DataException with the line and cause of the first fault
   */
  public static DRules parse(String source, String text) {
    DRules rules = new DRules();
    for (GrammarLine line : GrammarLine.split(source, text, '#')) {
      List<String> words = GrammarLine.words(line.text());
      int arrow = words.indexOf(ARROW);
      if (arrow < 1 || arrow == words.size() - 1 || arrow != words.lastIndexOf(ARROW)) {
        throw line.error("expected a D-rule such as 'VERB -> NOUN ADV', with spaces round '->'");
      }
      for (String dependent : words.subList(arrow + 1, words.size())) {
        if (dependent.equals(ROOT)) {
          throw line.error(
              "ROOT cannot be a dependent; the head comes first, as in 'ROOT -> VERB'");
        }
        rules
            .headsOf
            .computeIfAbsent(dependent, d -> new HashSet<>())
            .addAll(words.subList(0, arrow));
      }
    }
    if (rules.headsOf.values().stream().noneMatch(heads -> heads.contains(ROOT))) {
      throw new DataException(source, "no rule says what may head a sentence; add 'ROOT -> ...'");
    }
    return rules;
  }

  @Override
  public boolean knows(Sentence sentence, int word) {
    return Grammar.names(sentence, word).stream().anyMatch(headsOf::containsKey);
  }

  /** Returns the arcs that the rules permit in a sentence. One word hangs from the root. */
  public ArcScores arcs(Sentence sentence) {
    int n = sentence.size();
    float[] scores = new float[(n + 1) * (n + 1)];
    Arrays.fill(scores, Float.NEGATIVE_INFINITY);
    for (int d = 1; d <= n; d++) {
      Set<String> heads = new HashSet<>();
      for (String name : Grammar.names(sentence, d)) {
        heads.addAll(headsOf.getOrDefault(name, Set.of()));
      }
      if (heads.remove(ROOT)) {
        scores[d] = 0;
      }
      for (int h = 1; h <= n; h++) {
        if (!Collections.disjoint(heads, Grammar.names(sentence, h))) {
          scores[h * (n + 1) + d] = 0;
        }
      }
    }
    return new ArcScores(scores, n, true);
  }
}
