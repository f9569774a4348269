package org.planaria.internal.train.clusters;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.hash.TIntIntHashMap;
import gnu.trove.map.hash.TLongIntHashMap;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.features.words.TextHash;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.storage.RawSentence;

/** A text as a series of numbers, one for each word type, in four bytes a word. */
final class NumberedText {
  /** Rarer words have too few neighbours to be clustered. */
  private static final int FEWEST_USES = 3;

  private static final int MOST_TYPES = 200_000;
  private static final int BOUNDARY = -1;

  /** The words that share a key. */
  static final class Type {
    final int key;
    private int uses;
    private int inside;
    private int capitalInside;

    private Type(int key) {
      this.key = key;
    }

    /** How often it has a capital where it does not start the sentence, from 0 to 3. */
    int capitals() {
      double share = (capitalInside + 0.5) / (inside + 1);
      return share < 0.15 ? 0 : share < 0.5 ? 1 : share < 0.85 ? 2 : 3;
    }
  }

  /** By the hash of a spelling: twice the number of its type, plus 1 if it has a capital. */
  private final TLongIntHashMap spellings = new TLongIntHashMap(1 << 10, 0.5f, 0, -1);

  private final TIntIntHashMap numbers = new TIntIntHashMap(1 << 10, 0.5f, 0, -1);
  private final List<Type> types = new ArrayList<>();
  private final TIntArrayList text = new TIntArrayList();
  private long words;

  void add(Sentence sentence) {
    byte[] bytes = RawSentence.bytes(sentence);
    int[] offsets = RawSentence.offsets(sentence);
    for (int word = 0; word < sentence.size(); word++) {
      int at = word * RawSentence.STRIDE + Column.FORM.index();
      int spelling = spelling(bytes, offsets[at], offsets[at + 1] - 1);
      Type type = types.get(spelling >> 1);
      type.uses++;
      if (word > 0) {
        type.inside++;
        type.capitalInside += spelling & 1;
      }
      text.add(spelling >> 1);
    }
    text.add(BOUNDARY);
    words += sentence.size();
  }

  private int spelling(byte[] bytes, int from, int to) {
    long hash = TextHash.of(bytes, from, to, 0);
    int known = spellings.get(hash);
    if (known < 0) {
      Spelling word = Spelling.of(new String(bytes, from, to - from, StandardCharsets.UTF_8));
      int key = WordClusters.key(word);
      if (!numbers.containsKey(key)) {
        numbers.put(key, types.size());
        types.add(new Type(key));
      }
      known = 2 * numbers.get(key) + (word.capitals() > 0 ? 1 : 0);
      spellings.put(hash, known);
    }
    return known;
  }

  long words() {
    return words;
  }

  /** The types that get a cluster, the commonest first. */
  List<Type> vocabulary() {
    return types.stream()
        .filter(type -> type.uses >= FEWEST_USES)
        .sorted(Comparator.comparingInt(type -> -type.uses))
        .limit(MOST_TYPES)
        .toList();
  }

  /**
   * The text as places in a vocabulary. The number after the last place stands for all other words,
   * and the next for the end of a sentence.
   */
  int[] ranked(List<Type> vocabulary) {
    int[] ranks = new int[types.size()];
    Arrays.fill(ranks, vocabulary.size());
    for (int rank = 0; rank < vocabulary.size(); rank++) {
      ranks[numbers.get(vocabulary.get(rank).key)] = rank;
    }
    int[] ranked = text.toArray();
    for (int i = 0; i < ranked.length; i++) {
      ranked[i] = ranked[i] == BOUNDARY ? vocabulary.size() + 1 : ranks[ranked[i]];
    }
    return ranked;
  }
}
