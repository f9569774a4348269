package org.planaria.internal.features.words;

import java.util.Locale;

/**
 * One word type in the three spellings that a tagger looks up. Model files depend on the hashes.
 *
 * @param normal after {@link Normalisation}
 * @param lower the normal spelling in lower case, which has the same length
 */
public record Spelling(String written, String normal, String lower) {
  private static final int LONGEST_SHAPE = 7;

  /** Spells a form that is not empty. */
  public static Spelling of(String written) {
    String normal = Normalisation.of(written);
    return new Spelling(written, normal, lowerCase(normal));
  }

  /** A text in lower case, character for character: only İ would otherwise become two. */
  public static String lowerCase(String text) {
    return text.replace('İ', 'i').toLowerCase(Locale.ROOT);
  }

  /** The hash of a whole text. */
  public static int hash(String text) {
    return hash(0, text, 0, text.length());
  }

  /** Adds part of a text to a hash, so that hashing two parts equals hashing them joined. */
  public static int hash(int start, String text, int from, int to) {
    int hash = start;
    for (int i = from; i < to; i++) {
      hash = Integer.rotateLeft((hash + text.charAt(i)) * 0x9e3779b1, 15);
    }
    return hash;
  }

  /** The hash of the first characters in lower case, or of all if there are fewer. */
  public int prefix(int length) {
    return hash(0, lower, 0, Math.min(length, lower.length()));
  }

  /** The hash of the last characters in lower case, or of all if there are fewer. */
  public int suffix(int length) {
    return hash(0, lower, Math.max(0, lower.length() - length), lower.length());
  }

  /**
   * The hash of the classes of the first few characters: "Xx-99" for "Covid-19". A run counts once,
   * but one of capitals up to twice, and one of digits up to four times.
   */
  public int shape() {
    int hash = 0;
    int previous = -1;
    int run = 0;
    for (int i = 0, length = 0; i < normal.length() && length < LONGEST_SHAPE; ) {
      int c = normal.codePointAt(i);
      i += Character.charCount(c);
      int kind = kind(c);
      run = kind == previous ? run + 1 : 1;
      if (run <= (kind == '9' ? 4 : kind == 'X' ? 2 : 1)) {
        hash = hash * 1_000_003 + kind;
        length++;
      }
      previous = kind;
    }
    return hash;
  }

  /** 0 without capitals, 1 for "Paris", 2 for "USA", 3 for "LONDON" and 4 for "iPhone". */
  public int capitals() {
    if (normal.equals(lower)) {
      return 0;
    }
    if (normal.regionMatches(1, lower, 1, lower.length() - 1)) {
      return 1;
    }
    for (int i = 0; i < normal.length(); i++) {
      if (Character.isLowerCase(normal.charAt(i))) {
        return 4;
      }
    }
    return normal.length() <= 4 ? 2 : 3;
  }

  /** The class of the first character: X, x, 9, or else the character or one of its kind. */
  public int initial() {
    return kind(normal.codePointAt(0));
  }

  /** Whether the word holds a digit. */
  public boolean hasDigit() {
    for (int i = 0; i < normal.length(); i++) {
      if (Character.isDigit(normal.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the word holds a letter. */
  public boolean hasLetter() {
    for (int i = 0; i < normal.length(); i++) {
      if (Character.isLetter(normal.codePointAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the word is emoji or other pictures, such as ♥ or a digit on a key. */
  public boolean isPicture() {
    if (normal.endsWith("\u20e3")) {
      return true;
    }
    boolean picture = initial() == '©' || normal.startsWith("\ufe0f", 1);
    for (int i = 0; picture && i < normal.length(); i++) {
      picture = !Character.isLetterOrDigit(normal.charAt(i));
    }
    return picture;
  }

  private static int kind(int c) {
    // This range is set aside for emoji, of which each Java knows a different number.
    if (c >= 0x1f000 && c <= 0x1faff) {
      return '©';
    }
    return switch (Character.getType(c)) {
      case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> 'X';
      case Character.LOWERCASE_LETTER, Character.MODIFIER_LETTER, Character.OTHER_LETTER -> 'x';
      case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK -> 'x';
      case Character.DECIMAL_DIGIT_NUMBER, Character.OTHER_NUMBER -> '9';
      case Character.CURRENCY_SYMBOL -> '$';
      case Character.OTHER_SYMBOL -> '©';
      default -> c;
    };
  }
}
