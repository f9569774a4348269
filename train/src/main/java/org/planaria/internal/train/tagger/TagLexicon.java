package org.planaria.internal.train.tagger;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planaria.internal.tagger.TagSet;
import org.planaria.internal.tagger.TaggingState;
import org.planaria.internal.weights.KeyTable;

/** Sums up, by hashed word, the tags that words had in training. */
final class TagLexicon {
  /** A UPOS that a word has less often than this may be a slip, and is left out. */
  private static final int ONE_USE_IN = 20;

  private TagLexicon() {}

  /** The entries of an earlier lexicon stay, since its weights were learned for them. */
  static KeyTable of(List<TagExample> examples, TagSet tags, KeyTable earlier) {
    Map<Integer, Map<Integer, Integer>> options = new HashMap<>();
    Map<Integer, Map<Integer, Integer>> usual = new HashMap<>();
    for (TagExample example : examples) {
      for (int word = 1; word <= example.size(); word++) {
        int tag = example.tags[word];
        if (tag >= 0) {
          String form = example.forms[word];
          TagInventory.count(options, TaggingState.optionsKey(form), tags.parts(tag)[0]);
          TagInventory.count(usual, TaggingState.usualKey(form), tag);
        }
      }
    }
    Map<Integer, Integer> entries = new HashMap<>();
    options.forEach((key, counts) -> entries.put(key, hashOfSet(counts)));
    usual.forEach(
        (key, counts) ->
            entries.put(
                key,
                1 + Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
    entries.putAll(earlier.entries());
    return KeyTable.of(entries);
  }

  private static int hashOfSet(Map<Integer, Integer> counts) {
    int most = Collections.max(counts.values());
    int hash = 0;
    for (Map.Entry<Integer, Integer> upos : counts.entrySet()) {
      hash += (long) upos.getValue() * ONE_USE_IN >= most ? KeyTable.mix(1, upos.getKey()) : 0;
    }
    return hash;
  }
}
