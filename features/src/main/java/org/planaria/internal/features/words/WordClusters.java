package org.planaria.internal.features.words;

import java.util.Map;
import java.util.TreeMap;
import org.planaria.internal.storage.Fields;

/**
 * The classes of words that are used alike, by the hash of each word. An entry holds a fine class,
 * a coarse one, and how often the word has a capital. Immutable; callers must not change the
 * arrays.
 *
 * @param keys in rising order
 * @param entries two bytes for each key
 */
@SuppressWarnings("ArrayRecordComponent") // Clusters are never compared.
public record WordClusters(int[] keys, byte[] entries) {
  /** The number of fine classes. */
  public static final int FINE = 256;

  /** The number of coarse classes. */
  public static final int COARSE = 48;

  /** What a model without clusters has. */
  public static final WordClusters NONE = new WordClusters(new int[0], new byte[0]);

  private static final int UNKNOWN = -1;

  /** Copies a map from {@link #key} to {@link #entry}. */
  public static WordClusters of(Map<Integer, Integer> words) {
    int[] keys = new int[words.size()];
    byte[] entries = new byte[2 * keys.length];
    int next = 0;
    for (Map.Entry<Integer, Integer> word : new TreeMap<>(words).entrySet()) {
      entries[2 * next] = word.getValue().byteValue();
      entries[2 * next + 1] = (byte) (word.getValue() >> 8);
      keys[next++] = word.getKey();
    }
    return new WordClusters(keys, entries);
  }

  /**
   * The key of a word. Case and the values of digits do not count, nor does a stop after a last
   * letter, which a tokeniser keeps or parts by what it knows of abbreviations. Model files depend
   * on the result.
   */
  public static int key(Spelling word) {
    char[] chars = word.lower().toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] >= '0' && chars[i] <= '9' ? '0' : chars[i];
    }
    int length = chars.length;
    boolean stop = length > 1 && chars[length - 1] == '.' && Character.isLetter(chars[length - 2]);
    return Spelling.hash(new String(chars, 0, stop ? length - 1 : length));
  }

  /** The key that a word from a file will have in a sentence. */
  public static int keyOfForm(String word) {
    return key(Spelling.of(Fields.composed(word)));
  }

  /**
   * Packs classes that count from 0.
   *
   * @param capitals from 0 if the word seldom has a capital inside a sentence to 3 if it nearly
   *     always has
   */
  public static int entry(int fine, int coarse, int capitals) {
    return capitals << 14 | coarse << 8 | fine;
  }

  /** The entry of a word, or a value for which the three methods below give 0. */
  public int find(Spelling word) {
    return keys.length == 0 ? UNKNOWN : find(key(word));
  }

  /** The same for a word's {@link #key}. */
  public int find(int key) {
    int at = indexOf(key);
    return at < 0 ? UNKNOWN : (entries[2 * at + 1] & 0xff) << 8 | (entries[2 * at] & 0xff);
  }

  /**
   * The place of a key, or -1. Keys are spread evenly, so two guesses come within a few places of
   * it, where a binary search would wait for memory a dozen times.
   */
  private int indexOf(int key) {
    if (keys.length == 0) {
      return -1;
    }
    int at = guess(key, guess(key, 0));
    while (at > 0 && keys[at] > key) {
      at--;
    }
    while (at < keys.length - 1 && keys[at] < key) {
      at++;
    }
    return keys[at] == key ? at : -1;
  }

  private int guess(int key, int from) {
    long places = (((long) key - keys[from]) * keys.length) >> Integer.SIZE;
    return (int) Math.max(0, Math.min(keys.length - 1, from + places));
  }

  /** An entry's fine class, from 1. */
  public static int fine(int entry) {
    return entry == UNKNOWN ? 0 : 1 + (entry & 0xff);
  }

  /** An entry's coarse class, from 1. */
  public static int coarse(int entry) {
    return entry == UNKNOWN ? 0 : 1 + (entry >> 8 & 0x3f);
  }

  /** An entry's grade of capitals, from 1. */
  public static int capitals(int entry) {
    return entry == UNKNOWN ? 0 : 1 + (entry >> 14);
  }

  /** False only for {@link #NONE}: a very short text gives clusters that hold no word. */
  @SuppressWarnings("ReferenceEquality")
  public boolean exist() {
    return this != NONE;
  }
}
