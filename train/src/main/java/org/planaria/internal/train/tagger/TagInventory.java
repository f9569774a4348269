package org.planaria.internal.train.tagger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.tagger.Candidates;
import org.planaria.internal.tagger.EditRule;
import org.planaria.internal.tagger.Tag;
import org.planaria.internal.tagger.TagSet;
import org.planaria.internal.tagger.TaggerDesign;
import org.planaria.internal.tagger.TaggingState;

/** Gathers a treebank's tags and lemma rules, after those of an earlier tagger if there is one. */
final class TagInventory {
  /** A lemma rule that was needed once would seldom help, and may spell out a whole word. */
  private static final int FEWEST_USES = 2;

  private final Map<Tag, Integer> tags = new LinkedHashMap<>();
  private final Map<String, Integer> xpos = new LinkedHashMap<>();
  private final Map<EditRule, Integer> rules = new LinkedHashMap<>();
  private final Map<Integer, Map<Integer, Integer>> xposUses = new LinkedHashMap<>();
  private final Map<Integer, Map<Integer, Integer>> ruleUses = new LinkedHashMap<>();

  private TagInventory() {}

  /** Designs a tagger for the examples, and writes the numbers of their right answers in them. */
  static TaggerDesign design(List<TagExample> examples, @Nullable TaggerDesign earlier) {
    TagInventory inventory = new TagInventory();
    if (earlier != null) {
      earlier.tags().tags().forEach(tag -> number(inventory.tags, tag));
      earlier.xpos().forEach(value -> number(inventory.xpos, value));
      earlier.rules().forEach(rule -> number(inventory.rules, rule));
    }
    inventory.gather(examples);
    return new TaggerDesign(
        earlier == null ? TaggingState.defaultTemplates() : earlier.templates(),
        new TagSet(List.copyOf(inventory.tags.keySet())),
        List.copyOf(inventory.xpos.keySet()),
        menus(inventory.xposUses, earlier == null ? null : earlier.xposMenus()),
        List.copyOf(inventory.rules.keySet()),
        menus(inventory.ruleUses, earlier == null ? null : earlier.ruleMenus()));
  }

  private void gather(List<TagExample> examples) {
    boolean anyUpos = tags.keySet().stream().anyMatch(tag -> isGiven(tag.upos()));
    Map<List<String>, EditRule> derived = new HashMap<>();
    Map<EditRule, Integer> uses = new HashMap<>();
    for (TagExample example : examples) {
      String[] lemmas = TaggingState.column(example.sentence, Column.LEMMA);
      anyUpos |= any(example, word -> isGiven(example.sentence.upos(word)));
      for (int word = 1; word <= example.size(); word++) {
        if (isGiven(lemmas[word])) {
          EditRule rule =
              derived.computeIfAbsent(
                  List.of(example.forms[word], lemmas[word]),
                  pair -> EditRule.between(pair.get(0), pair.get(1)));
          uses.merge(rule, 1, Integer::sum);
        }
      }
    }
    derived.values().removeIf(rule -> uses.getOrDefault(rule, 0) < FEWEST_USES);
    for (TagExample example : examples) {
      annotate(example, anyUpos, derived);
    }
  }

  private void annotate(TagExample example, boolean anyUpos, Map<List<String>, EditRule> derived) {
    String[] lemmas = TaggingState.column(example.sentence, Column.LEMMA);
    String[] upos = TaggingState.column(example.sentence, Column.UPOS);
    String[] fine = TaggingState.column(example.sentence, Column.XPOS);
    String[] feats = TaggingState.column(example.sentence, Column.FEATS);
    boolean anyXpos = any(example, word -> isGiven(fine[word]));
    for (int word = 1; word <= example.size(); word++) {
      if (anyUpos && !isGiven(upos[word])) {
        continue;
      }
      Tag tag = new Tag(upos[word], feats[word]);
      example.tags[word] = number(tags, tag);
      if (anyXpos) {
        example.xpos[word] = number(xpos, fine[word]);
        count(xposUses, TaggingState.xposKey(tag), example.xpos[word]);
      }
      EditRule rule = derived.get(List.of(example.forms[word], lemmas[word]));
      if (rule != null) {
        example.rules[word] = number(rules, rule);
        count(ruleUses, TaggingState.ruleKey(tag, example.forms[word]), example.rules[word]);
      }
    }
  }

  /** An earlier menu keeps its order, as its weights go by place. The commonest others follow. */
  private static Candidates menus(
      Map<Integer, Map<Integer, Integer>> uses, @Nullable Candidates earlier) {
    Map<Integer, List<Integer>> menus = new LinkedHashMap<>();
    if (earlier != null) {
      for (int key : earlier.keys()) {
        for (int answer : earlier.get(key)) {
          menus.computeIfAbsent(key, unused -> new ArrayList<>()).add(answer);
        }
      }
    }
    uses.forEach(
        (key, counts) -> {
          List<Integer> menu = menus.computeIfAbsent(key, unused -> new ArrayList<>());
          menu.addAll(
              counts.entrySet().stream()
                  .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                  .map(Map.Entry::getKey)
                  .filter(answer -> !menu.contains(answer))
                  .limit((long) Candidates.LONGEST - menu.size())
                  .toList());
        });
    return Candidates.of(menus);
  }

  static void count(Map<Integer, Map<Integer, Integer>> uses, int key, int answer) {
    uses.computeIfAbsent(key, unused -> new LinkedHashMap<>(2)).merge(answer, 1, Integer::sum);
  }

  private static <T> int number(Map<T, Integer> numbers, T item) {
    return numbers.computeIfAbsent(item, unused -> numbers.size());
  }

  private static boolean any(TagExample example, IntPredicate test) {
    return IntStream.rangeClosed(1, example.size()).anyMatch(test);
  }

  private static boolean isGiven(String field) {
    return !field.strip().equals(Fields.EMPTY);
  }
}
