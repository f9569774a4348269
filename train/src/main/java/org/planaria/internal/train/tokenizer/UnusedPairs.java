package org.planaria.internal.train.tokenizer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Knows which common words a treebank never has side by side, such as Portuguese "o por". */
final class UnusedPairs {
  /** A missing pair says something only if chance would have made it this often. */
  private static final int EXPECTED = 10;

  private final Map<String, Integer> lefts = new HashMap<>();
  private final Map<String, Integer> rights = new HashMap<>();
  private final Set<List<String>> pairs = new HashSet<>();
  private final int size;

  UnusedPairs(List<GoldText.Written> tokens) {
    size = tokens.size();
    for (int i = 1; i < size; i++) {
      List<String> pair = pair(tokens.get(i - 1), tokens.get(i));
      lefts.merge(pair.get(0), 1, Integer::sum);
      rights.merge(pair.get(1), 1, Integer::sum);
      pairs.add(pair);
    }
  }

  /** Whether the first word of one token cannot follow another token. */
  boolean rulesOut(GoldText.Written left, GoldText.Written right) {
    List<String> pair = pair(left, right);
    long product = (long) lefts.getOrDefault(pair.get(0), 0) * rights.getOrDefault(pair.get(1), 0);
    return product >= (long) EXPECTED * size && !pairs.contains(pair);
  }

  private static List<String> pair(GoldText.Written left, GoldText.Written right) {
    return List.of(AffixRules.plain(left.form()), AffixRules.plain(right.words().get(0)));
  }
}
