package org.planaria.internal.features.words;

/**
 * The key of a field's bytes in a cache. A short text has a key of its own. Longer texts may share
 * one, so a cache must compare their bytes too. No key is 0, and no model file holds one.
 */
public final class WordKey {
  private static final int SHORT = 7;

  private WordKey() {}

  /** Eight bytes past {@code to} must be readable. The lowest bit is set for a long text. */
  public static long of(byte[] bytes, int from, int to) {
    int length = to - from;
    if (length > SHORT) {
      return TextHash.of(bytes, from, to, 0) | 1;
    }
    long text = (long) TextHash.LONGS.get(bytes, from) & ((1L << (length * Byte.SIZE)) - 1);
    // The number fits 60 bits, and multiplying by an odd number permutes those of 63 bits.
    return ((text << 4 | (length + 1)) * 0x9e3779b97f4a7c15L) << 1;
  }

  /** Whether no other text has this key. */
  public static boolean isUnique(long key) {
    return (key & 1) == 0;
  }
}
