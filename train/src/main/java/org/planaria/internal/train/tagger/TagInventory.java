package org.planaria.internal.train.tagger;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.lemmatizer.Lemmatizer;
import org.planaria.internal.lemmatizer.Tag;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.WordColumns;
import org.planaria.internal.tagger.TagOutputs;
import org.planaria.internal.tagger.TagSet;
import org.planaria.internal.tagger.XposChoices;
import org.planaria.internal.weights.KeyTable;
import org.planaria.internal.weights.KeyedLists;

/** Gathers a treebank's tags and XPOS values, after those of an earlier tagger if there is one. */
public final class TagInventory {
  /** The tags of words with at most this many uses show which tags new words take. */
  private static final int RARE = 3;

  private static final int MOST_OPEN_TAGS = 384;

  /** A tag that fewer rare words than one in this many have is never guessed. */
  private static final int ONE_WORD_IN = 4000;

  /** A word that had one XPOS with a tag this often, and no other, always gets it. */
  private static final int SETTLED_USES = 4;

  /** The logarithm of the number of weights for ranking lemmas. */
  private static final int LEMMA_BITS = 17;

  private TagInventory() {}

  /** Gathers a treebank's tags and learns its lemmas, for a tagger that has scores of its own. */
  public static TagOutputs outputs(
      List<Sentence> treebank, WordKnowledge words, @Nullable TagOutputs earlier, long seed) {
    return outputs(TagExample.of(treebank), words, earlier, LEMMA_BITS, seed);
  }

  /** Does the same for examples, with a table of 2^{@code bits} weights for lemmas. */
  static TagOutputs outputs(
      List<TagExample> examples,
      WordKnowledge words,
      @Nullable TagOutputs earlier,
      int bits,
      long seed) {
    TagSet tags = tags(examples, earlier, words.version());
    Lemmatizer before = earlier == null ? null : earlier.lemmatizer();
    Lemmatizer lemmatizer = LemmaTraining.learn(examples, tags, words, before, bits, seed);
    return new TagOutputs(tags, xpos(examples, tags, earlier), lemmatizer);
  }

  /** Numbers the tags, and writes the right ones in the examples. */
  private static TagSet tags(List<TagExample> examples, @Nullable TagOutputs earlier, int version) {
    boolean anyUpos =
        (earlier != null && earlier.tags().hasUpos())
            || examples.stream().anyMatch(one -> WordColumns.hasValues(one.sentence, Column.UPOS));
    Map<Tag, Integer> uses = new LinkedHashMap<>();
    for (TagExample example : examples) {
      for (int word = 0; word < example.size(); word++) {
        uses.merge(example.tag(word), 1, Integer::sum);
      }
    }
    uses.keySet().removeIf(tag -> anyUpos && !isGiven(tag.upos()));
    Map<Tag, Integer> numbers = new LinkedHashMap<>();
    if (earlier != null) {
      earlier.tags().tags().forEach(tag -> KeyCounts.number(numbers, tag));
    }
    // Common tags come first, so that most words have their classes close together.
    uses.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEachOrdered(use -> KeyCounts.number(numbers, use.getKey()));
    List<Tag> tags = List.copyOf(numbers.keySet());
    numbers.keySet().retainAll(uses.keySet());
    examples.forEach(example -> example.numberTags(numbers));
    return new TagSet(tags, open(examples, earlier, version));
  }

  private static int[] open(List<TagExample> examples, @Nullable TagOutputs earlier, int version) {
    Map<String, Integer> uses = new HashMap<>();
    for (TagExample example : examples) {
      for (Spelling word : example.words) {
        uses.merge(word.lower(), 1, Integer::sum);
      }
    }
    KeyCounts rare = new KeyCounts();
    int total = 0;
    for (TagExample example : examples) {
      for (int word = 0; word < example.size(); word++) {
        if (example.tags[word] >= 0 && uses.getOrDefault(example.words[word].lower(), 0) <= RARE) {
          rare.add(0, example.tags[word], 1);
          total++;
        }
      }
    }
    Set<Integer> open = new LinkedHashSet<>();
    if (earlier != null) {
      IntStream.of(earlier.tags().open()).forEach(open::add);
    }
    int fewest = total / ONE_WORD_IN;
    // In a small treebank even function words are rare, so an earlier tagger's classes stay closed.
    // A run that a release began did not keep them so.
    int firstNew =
        earlier == null || version < ModelFile.VERSION ? 0 : earlier.tags().tags().size();
    rare.ranked(0).stream()
        .filter(tag -> tag >= firstNew && rare.count(0, tag) > fewest)
        .limit(MOST_OPEN_TAGS)
        .forEach(open::add);
    return open.isEmpty() ? new int[1] : open.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Numbers the XPOS values of tagged examples, and writes the right ones in them. */
  private static XposChoices xpos(
      List<TagExample> examples, TagSet tags, @Nullable TagOutputs earlier) {
    Map<String, Integer> values = new LinkedHashMap<>();
    Map<Integer, Integer> settled = new HashMap<>();
    if (earlier != null) {
      earlier.xpos().values().forEach(value -> KeyCounts.number(values, value));
      settled.putAll(earlier.xpos().settled().entries());
    }
    KeyCounts byTag = new KeyCounts();
    KeyCounts byWord = new KeyCounts();
    for (TagExample example : examples) {
      boolean hasXpos = WordColumns.hasValues(example.sentence, Column.XPOS);
      for (int word = 0; hasXpos && word < example.size(); word++) {
        int tag = example.tags[word];
        if (tag >= 0) {
          int value = KeyCounts.number(values, example.get(Column.XPOS, word));
          example.xpos[word] = value;
          byTag.add(tag, value, 1);
          byWord.add(XposChoices.key(Spelling.hash(example.words[word].lower()), tag), value, 1);
        }
      }
    }
    for (int key : byWord.keys()) {
      List<Integer> seen = byWord.ranked(key);
      int usual = seen.get(0);
      if (seen.size() == 1 && byWord.count(key, usual) >= SETTLED_USES) {
        settled.put(key, usual + 1);
      } else if (seen.size() > 1 || settled.getOrDefault(key, 0) != usual + 1) {
        settled.remove(key);
      }
    }
    Map<Integer, List<Integer>> lists = new HashMap<>();
    for (int tag = 0; tag < tags.tags().size(); tag++) {
      // An earlier list keeps its order, as its weights are indexed by position.
      Set<Integer> list = new LinkedHashSet<>();
      if (earlier != null && tag < earlier.tags().tags().size()) {
        IntStream.of(earlier.xpos().of(tag)).forEach(list::add);
      }
      list.addAll(byTag.ranked(tag));
      lists.put(tags.hash(tag), list.stream().limit(XposChoices.MOST).toList());
    }
    return new XposChoices(
        tags, List.copyOf(values.keySet()), KeyedLists.of(lists), KeyTable.of(settled));
  }

  static boolean isGiven(String field) {
    return !field.strip().equals(Fields.EMPTY);
  }
}
