package org.planaria.internal.storage;

/** Checks on UTF-8 bytes that need no decoder. */
public final class Utf8 {
  private Utf8() {}

  /**
   * Returns the length of the multibyte character at a position, or 0 if it is malformed, overlong,
   * a surrogate or beyond U+10FFFF. It reads no further than the first byte that does not fit.
   */
  public static int sequenceLength(byte[] bytes, int at) {
    int lead = bytes[at] & 0xFF;
    if (lead < 0xC2 || lead > 0xF4 || !continues(bytes[at + 1])) {
      return 0;
    }
    if (lead < 0xE0) {
      return 2;
    }
    int second = bytes[at + 1] & 0xFF;
    if (!continues(bytes[at + 2])) {
      return 0;
    }
    if (lead < 0xF0) {
      return (lead == 0xE0 && second < 0xA0) || (lead == 0xED && second > 0x9F) ? 0 : 3;
    }
    boolean inRange = (lead != 0xF0 || second >= 0x90) && (lead != 0xF4 || second < 0x90);
    return inRange && continues(bytes[at + 3]) ? 4 : 0;
  }

  public static boolean continues(byte value) {
    return (value & 0xC0) == 0x80;
  }

  public static boolean isAscii(byte[] bytes) {
    int all = 0;
    for (byte next : bytes) {
      all |= next;
    }
    return all >= 0;
  }

  /** Counts the code points of valid text. */
  public static int codePoints(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += continues(bytes[at]) ? 0 : 1;
    }
    return count;
  }

  /**
   * Returns the position of the first malformed byte, or -1. An ASCII byte must follow the range.
   */
  public static int firstMalformed(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to) {
      int length = bytes[at] >= 0 ? 1 : sequenceLength(bytes, at);
      if (length == 0) {
        return at;
      }
      at += length;
    }
    return -1;
  }

  /** Tells whether valid text is surely in NFC. False means that only a normaliser can say. */
  static boolean isComposed(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      if (bytes[at] < 0 && !continues(bytes[at]) && !isStable(bytes, at)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Tells whether the multibyte character at a position is in one of the common ranges that NFC
   * never changes, reorders or joins to the character before. This spares most text the normaliser.
   */
  public static boolean isStable(byte[] bytes, int at) {
    int lead = bytes[at] & 0xFF;
    if (lead < 0xE0) {
      int code = (lead & 0x1F) << 6 | (bytes[at + 1] & 0x3F);
      return code < 0x300 // Latin
          || (code >= 0x388 && code <= 0x482) // Greek, Cyrillic
          || (code >= 0x48A && code <= 0x590) // Cyrillic, Armenian
          || (code >= 0x5D0 && code <= 0x60F) // Hebrew letters
          || (code >= 0x61B && code <= 0x64A); // Arabic letters
    }
    if (lead >= 0xF0) {
      return lead == 0xF0 && bytes[at + 1] == (byte) 0x9F; // emoji
    }
    int code = (lead & 0x0F) << 12 | (bytes[at + 1] & 0x3F) << 6 | (bytes[at + 2] & 0x3F);
    return (code >= 0x1E00 && code <= 0x1EFF) // Vietnamese
        || (code >= 0x2002 && code <= 0x20CF) // punctuation, currencies
        || (code >= 0x3000 && code <= 0x3029) // CJK punctuation
        || (code >= 0x3030 && code <= 0x3098) // hiragana
        || (code >= 0x309B && code <= 0x9FFF) // katakana, ideographs
        || (code >= 0xAC00 && code <= 0xD7A3) // Hangul syllables
        || (code >= 0xFF00 && code <= 0xFFFD); // full-width forms
  }
}
