package org.planaria.internal.train.tagger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.lemmatizer.LemmaEvidence;
import org.planaria.internal.lemmatizer.LemmaEvidence.Homographs;
import org.planaria.internal.lemmatizer.LemmaKeys;
import org.planaria.internal.lemmatizer.TaggedWord;
import org.planaria.internal.lemmatizer.WordContext;
import org.planaria.internal.weights.FloatWeights;
import org.planaria.internal.weights.KeyedLists;

/** Finds the words that have several lemmas with one UPOS, and learns to choose by the context. */
final class HomographTraining {
  /** A lemma with fewer uses, or with a smaller share of them, may be an annotation error. */
  private static final int FEWEST_USES = 3;

  private static final int ONE_USE_IN = 50;

  /** The logarithm of the number of weights, which grows with the number of homographs. */
  private static final int FEWEST_BITS = 11;

  private static final int MOST_BITS = 19;

  /** Where a homograph has a lemma less often, other words with that lemma make up the number. */
  private static final int ENOUGH_USES = 50;

  /** With small steps, what its few examples share outweighs what is peculiar to each. */
  private static final RankingPerceptron PERCEPTRON = new RankingPerceptron(40, 1f / 200);

  /** A word of a sentence, with its lemma and the rule that gives that. */
  private record Occurrence(List<TaggedWord> sentence, int place, String lemma, int rule) {
    List<Object> lexeme() {
      return List.of(lemma, sentence.get(place).upos());
    }

    int key() {
      return LemmaKeys.ofWord(sentence.get(place).spelling(), sentence.get(place).upos());
    }
  }

  private final List<Occurrence> occurrences = new ArrayList<>();
  private final KeyCounts counts = new KeyCounts();

  void add(List<TaggedWord> sentence, int place, String lemma, int rule) {
    Occurrence occurrence = new Occurrence(sentence, place, lemma, rule);
    occurrences.add(occurrence);
    counts.add(occurrence.key(), rule, 1);
  }

  /** Learns from what was added, on top of any earlier homographs. */
  Homographs learn(@Nullable Homographs earlier, long seed) {
    KeyedLists rules = rules(earlier == null ? KeyedLists.NONE : earlier.rules());
    int bits = Math.min(MOST_BITS, FEWEST_BITS + 32 - Integer.numberOfLeadingZeros(rules.size()));
    FloatWeights start = earlier == null ? new FloatWeights(bits, 1) : earlier.weights().expand(1);
    return new Homographs(rules, PERCEPTRON.learn(instances(rules), start, seed));
  }

  private KeyedLists rules(KeyedLists earlier) {
    Map<Integer, List<Integer>> lists = new HashMap<>();
    earlier.keys().forEach(key -> lists.put(key, IntStream.of(earlier.get(key)).boxed().toList()));
    for (int key : counts.keys()) {
      List<Integer> ranked = counts.ranked(key);
      int fewest = Math.max(FEWEST_USES, counts.count(key, ranked.get(0)) / ONE_USE_IN);
      List<Integer> rules = new ArrayList<>(lists.getOrDefault(key, List.of()));
      ranked.stream().filter(rule -> counts.count(key, rule) >= fewest).forEach(rules::add);
      rules = rules.stream().distinct().limit(LemmaEvidence.MOST_CHOICES).toList();
      if (rules.size() > 1) {
        lists.put(key, rules);
      }
    }
    return KeyedLists.of(lists);
  }

  /** For each use of a homograph, the features of its rules, with the right one first. */
  private List<List<int[]>> instances(KeyedLists homographs) {
    Map<List<Object>, List<Occurrence>> unambiguous = new HashMap<>();
    Map<Integer, Map<Integer, Occurrence>> firstUses = new TreeMap<>();
    List<List<int[]>> instances = new ArrayList<>();
    for (Occurrence use : occurrences) {
      int[] rules = homographs.get(use.key());
      if (rules.length == 0) {
        unambiguous.computeIfAbsent(use.lexeme(), lexeme -> new ArrayList<>()).add(use);
      } else if (IntStream.of(rules).anyMatch(rule -> rule == use.rule)) {
        instances.add(instance(use, use, rules));
        firstUses.computeIfAbsent(use.key(), key -> new TreeMap<>()).putIfAbsent(use.rule, use);
      }
    }
    firstUses.forEach(
        (key, uses) -> instances.addAll(borrowed(uses.values(), unambiguous, homographs.get(key))));
    return instances;
  }

  /**
   * Lets "'d" learn from the contexts of "had" and "would" too. Other words must have each of its
   * lemmas often, or they would only tilt the choice.
   */
  private List<List<int[]>> borrowed(
      Collection<Occurrence> uses, Map<List<Object>, List<Occurrence>> unambiguous, int[] rules) {
    List<List<int[]>> instances = new ArrayList<>();
    for (Occurrence use : uses) {
      List<Occurrence> others = unambiguous.getOrDefault(use.lexeme(), List.of());
      if (others.size() < ENOUGH_USES) {
        return List.of();
      }
      others.stream()
          .limit(Math.max(0, ENOUGH_USES - counts.count(use.key(), use.rule)))
          .forEach(other -> instances.add(instance(use, other, rules)));
    }
    return instances;
  }

  private static List<int[]> instance(Occurrence use, Occurrence setting, int[] rules) {
    WordContext context = new WordContext(setting.sentence, setting.place);
    List<int[]> instance = new ArrayList<>();
    for (int rule : rules) {
      int[] features = context.featuresOf(use.key(), rule);
      // The first feature is the word's own tag, which another word cannot stand in for.
      int[] shared = Arrays.copyOfRange(features, setting.equals(use) ? 0 : 1, features.length);
      instance.add(rule == use.rule ? 0 : instance.size(), shared);
    }
    return instance;
  }
}
