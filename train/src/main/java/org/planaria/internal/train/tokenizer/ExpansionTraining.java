package org.planaria.internal.train.tokenizer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.planaria.internal.tokenizer.CutSentence;
import org.planaria.internal.tokenizer.model.Candidates;
import org.planaria.internal.tokenizer.model.Classifier;
import org.planaria.internal.tokenizer.model.Expansion;
import org.planaria.internal.tokenizer.model.Expansions;
import org.planaria.internal.tokenizer.model.Features;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.weights.KeyTable;

/**
 * Learns the multiword tokens of format version 2. It serves only to resume that version's
 * checkpoints, whose word clusters come from raw text as this mechanism cut it.
 */
final class ExpansionTraining {
  private static final int FEWEST_TOKENS_OF_A_SUFFIX = 3;
  private static final int ONE_ENDING_IN = 10;

  private ExpansionTraining() {}

  static Expansions learn(List<GoldText.Written> tokens, Classifier classifier) {
    Map<Integer, List<Expansion>> byToken = new LinkedHashMap<>();
    Map<Integer, List<Expansion>> bySuffix = new LinkedHashMap<>();
    // How many different tokens have each ending.
    Map<Integer, Integer> endings = new HashMap<>();
    Set<Integer> seen = new HashSet<>();
    Line line = new Line();
    Line scratch = new Line();
    for (GoldText.Written token : tokens) {
      int length = line.read(token.form()).size();
      int hash = line.hash(0, length);
      if (seen.add(hash)) {
        for (int i = 1; i < length && i <= Candidates.LONGEST_SUFFIX; i++) {
          endings.merge(line.hash(length - i, length), 1, Integer::sum);
        }
      }
      if (token.words().size() > 1 && token.words().size() <= Expansions.MAX_WORDS) {
        Expansion rule = Expansion.of(line, token.words(), scratch);
        if (!byToken.containsKey(hash) && rule.cut() > 0 && rule.cut() < length) {
          int suffix = line.hash(length - rule.cut(), length);
          bySuffix.computeIfAbsent(suffix, key -> new ArrayList<>()).add(rule);
        }
        byToken.computeIfAbsent(hash, key -> new ArrayList<>()).add(rule);
      }
    }
    bySuffix
        .entrySet()
        .removeIf(
            suffix ->
                suffix.getValue().size() < FEWEST_TOKENS_OF_A_SUFFIX
                    || suffix.getValue().size() * ONE_ENDING_IN
                        < endings.getOrDefault(suffix.getKey(), 0));
    Map<Expansion, Integer> numbers = new LinkedHashMap<>();
    KeyTable tokenRules = commonest(byToken, numbers);
    KeyTable suffixRules = commonest(bySuffix, numbers);
    return new Expansions(
        List.copyOf(numbers.keySet()),
        new Candidates(tokenRules, suffixRules, Candidates.Others.NONE),
        classifier);
  }

  /** Asks the rules about each token, and fits the classifier that they were made with. */
  static Expansions fit(Expansions unfitted, List<CutSentence> text, ClassifierLearner learner) {
    Features features = new Features();
    for (CutSentence sentence : text) {
      for (int at = 0; at < sentence.tokens().size(); at++) {
        unfitted.applies(sentence.tokens(), at, features);
      }
    }
    return new Expansions(unfitted.rules(), unfitted.candidates(), learner.fit());
  }

  private static KeyTable commonest(
      Map<Integer, List<Expansion>> seen, Map<Expansion, Integer> numbers) {
    Map<Integer, Integer> table = new HashMap<>();
    seen.forEach(
        (key, rules) -> {
          Map<Expansion, Integer> counts = new LinkedHashMap<>();
          rules.forEach(rule -> counts.merge(rule, 1, Integer::sum));
          Expansion best =
              Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
          numbers.putIfAbsent(best, numbers.size() + 1);
          table.put(key, numbers.get(best));
        });
    return KeyTable.of(table);
  }
}
