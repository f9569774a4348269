package org.planaria.internal.features.words;

/**
 * What a model sees in place of typographic variants: {@code '} for every apostrophe and single
 * quote, {@code "} for every other quote, {@code -} for every dash, and nothing for characters that
 * only steer line breaks or the direction of writing. Joiners stay, as they are part of the
 * spelling of Persian, Indic scripts and emoji. ASCII never changes.
 *
 * <p>Model files depend on this mapping, so it lists its characters and does not ask Java, whose
 * Unicode tables grow.
 */
public final class Normalisation {
  /** The result of {@link #of(int)} for a character that a model does not see. */
  public static final int DROPPED = -1;

  private Normalisation() {}

  /** The character that stands for a code point: itself, one of ASCII, or {@link #DROPPED}. */
  public static int of(int c) {
    if (c < 0xab) {
      return c;
    }
    return switch (c) {
      case 0xb4, 0x2bc, 0x2018, 0x2019, 0x201a, 0x201b, 0x275b, 0x275c, 0xff07 -> '\'';
      case 0xab, 0xbb, 0x201c, 0x201d, 0x201e, 0x201f, 0x2039, 0x203a, 0x275d, 0x275e -> '"';
      case 0x2e42, 0x300c, 0x300d, 0x300e, 0x300f, 0x301d, 0x301e, 0x301f, 0xff02 -> '"';
      case 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2015, 0x2212 -> '-';
      case 0x2e3a, 0x2e3b, 0xfe31, 0xfe32, 0xfe58, 0xfe63, 0xff0d -> '-';
      case 0xad, 0x61c, 0x200b, 0x200e, 0x200f, 0xfeff -> DROPPED;
      default -> (c >= 0x202a && c <= 0x202e) || (c >= 0x2060 && c <= 0x206f) ? DROPPED : c;
    };
  }

  /** A word as a model sees it. One that would vanish altogether stays as it is. */
  public static String of(String word) {
    int first = 0;
    // All that changes is in the basic plane, so surrogates pass through.
    while (first < word.length() && of(word.charAt(first)) == word.charAt(first)) {
      first++;
    }
    if (first == word.length()) {
      return word;
    }
    StringBuilder seen = new StringBuilder(word.length()).append(word, 0, first);
    for (int i = first; i < word.length(); i++) {
      int c = of(word.charAt(i));
      if (c != DROPPED) {
        seen.append((char) c);
      }
    }
    return seen.length() == 0 ? word : seen.toString();
  }
}
