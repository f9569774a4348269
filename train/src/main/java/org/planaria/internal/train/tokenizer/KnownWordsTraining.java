package org.planaria.internal.train.tokenizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planaria.internal.tokenizer.model.KnownWords;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.weights.KeyTable;

/** Counts the words of a treebank with their tags, in each stretch of its text. */
final class KnownWordsTraining {
  private static final int STRETCHES = 10;

  /** Stands for the tag of a multiword token. */
  private static final int MULTIWORD = 0;

  private final long stretch;

  /** For each spelling and tag, the uses in each stretch. */
  private final Map<Integer, Map<Integer, int[]>> counts = new HashMap<>();

  private final Map<String, Integer> tags = new HashMap<>();

  KnownWordsTraining(GoldText gold) {
    stretch = gold.text.length / STRETCHES + 1L;
    Line line = new Line();
    int place = 0;
    for (GoldText.Written token : gold.tokens) {
      for (int i = 0; i < token.words().size(); i++) {
        int tag = tags.computeIfAbsent(token.tags().get(i), unused -> tags.size() + 1);
        count(line.read(token.words().get(i)), Math.min(tag, KnownWords.LAST_TAG), place);
      }
      if (token.words().size() > 1) {
        count(line.read(token.form()), MULTIWORD, place);
      }
      place = gold.next(gold.tokenStarts, place);
    }
  }

  private void count(Line word, int tag, int place) {
    Map<Integer, int[]> byTag =
        counts.computeIfAbsent(word.spelling(0, word.size()), key -> new HashMap<>(2));
    byTag.computeIfAbsent(tag, key -> new int[STRETCHES])[(int) (place / stretch)]++;
  }

  /** What a model knows. */
  KnownWords all() {
    return new KnownWords(without(-1));
  }

  /** What its classifiers are trained with. */
  KnownWords heldOut() {
    List<KeyTable> tables = new ArrayList<>();
    while (tables.size() < STRETCHES) {
      tables.add(without(tables.size()));
    }
    return new KnownWords(tables, stretch);
  }

  private KeyTable without(int leftOut) {
    Map<Integer, Integer> entries = new HashMap<>();
    counts.forEach((word, byTag) -> entries.put(word, entry(byTag, leftOut)));
    for (String tag : KnownWords.NAMED_TAGS) {
      entries.put(tag.hashCode(), Math.min(tags.getOrDefault(tag, 0), KnownWords.LAST_TAG));
    }
    entries.values().removeIf(entry -> entry == 0);
    return KeyTable.of(entries);
  }

  private static int entry(Map<Integer, int[]> byTag, int leftOut) {
    int splits = 0;
    int commonest = 0;
    int most = 0;
    int all = 0;
    for (Map.Entry<Integer, int[]> tag : byTag.entrySet()) {
      int uses = 0;
      for (int i = 0; i < STRETCHES; i++) {
        uses += i == leftOut ? 0 : tag.getValue()[i];
      }
      if (tag.getKey() == MULTIWORD) {
        splits = uses;
        continue;
      }
      all += uses;
      if (uses > most || (uses == most && tag.getKey() < commonest)) {
        commonest = tag.getKey();
        most = uses;
      }
    }
    return KnownWords.entry(commonest, all, splits);
  }
}
