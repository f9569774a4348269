package org.planaria.internal.train.tagger;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.tagger.Lexicon;
import org.planaria.internal.tagger.TagSet;
import org.planaria.internal.weights.KeyedLists;

/** Counts the tags of words, and makes lexicons of all examples or of all but some. */
final class LexiconCounts {
  private final TagSet tags;
  private final WordClusters clusters;
  private final Tally uses = new Tally();
  private final Map<Integer, List<Integer>> entries = new HashMap<>();

  /** Adds the examples to the counts of an earlier lexicon, if there is one. */
  LexiconCounts(
      List<TagExample> examples, TagSet tags, WordClusters clusters, @Nullable Lexicon earlier) {
    this.clusters = clusters;
    this.tags = tags;
    if (earlier != null) {
      for (int key : earlier.entries().keys()) {
        for (int entry : earlier.entries().get(key)) {
          uses.add(key, Lexicon.tagOf(entry), Lexicon.usesOf(entry));
        }
      }
    }
    count(examples, 1, key -> {});
    uses.keys().forEach(key -> entries.put(key, entriesOf(key)));
  }

  /** The lexicon as it would be without some of the examples. */
  Lexicon without(List<TagExample> some) {
    Set<Integer> changed = new HashSet<>();
    count(some, -1, changed::add);
    Map<Integer, List<Integer>> rest = new HashMap<>(entries);
    changed.forEach(key -> rest.put(key, entriesOf(key)));
    count(some, 1, key -> {});
    return new Lexicon(tags, KeyedLists.of(rest), clusters);
  }

  private void count(List<TagExample> examples, int times, Consumer<Integer> keys) {
    for (TagExample example : examples) {
      for (int word = 0; word < example.size(); word++) {
        if (example.tags[word] >= 0) {
          int spelled = Lexicon.spellingKey(example.words[word]);
          for (int key : new int[] {spelled, Lexicon.wordKey(example.words[word])}) {
            uses.add(key, example.tags[word], times);
            keys.accept(key);
          }
        }
      }
    }
  }

  private List<Integer> entriesOf(int key) {
    List<Integer> ranked = uses.ranked(key);
    int most = ranked.isEmpty() ? 0 : uses.count(key, ranked.get(0));
    double scale = Math.min(1, (double) Lexicon.MOST_USES / Math.max(1, most));
    return ranked.stream()
        .limit(Lexicon.MOST_TAGS)
        .map(tag -> Lexicon.entry(tag, Math.max(1, (int) (uses.count(key, tag) * scale))))
        .toList();
  }
}
