package org.planaria.internal.tokenizer;

import static org.planaria.internal.weights.KeyTable.mix;

import java.text.Normalizer;

/**
 * A line of text as the characters that a reader sees: a letter with its accents, or an emoji with
 * its modifiers, is one, and is never cut. Composed and decomposed accents look alike here.
 */
public final class Line {
  static final int SPACE = ' ';
  static final int CAPITAL = 'A';
  static final int SMALL = 'a';
  static final int CASELESS = 'c';
  static final int DIGIT = '9';

  /** What lies beyond either end of the line. */
  static final int EDGE = 0;

  private static final int JOINER = 0x200d;
  private static final int FIRST_MARK = 0x300;
  private static final int MOST_MARKS = 200;
  private static final int SHAPE_RUNS = 5;

  private final String text;
  private final int[] starts;
  private final int[] codes;
  private final int[] kinds;
  private final int size;

  public Line(String text) {
    this.text = text;
    starts = new int[text.length() + 1];
    codes = new int[text.length()];
    kinds = new int[text.length()];
    int count = 0;
    for (int at = 0; at < text.length(); count++) {
      int first = text.codePointAt(at);
      int afterFirst = at + Character.charCount(first);
      int end = isSpace(first) ? afterFirst : characterEnd(first, afterFirst);
      if (end > afterFirst) {
        first = Normalizer.normalize(text.substring(at, end), Normalizer.Form.NFC).codePointAt(0);
      }
      codes[count] = plain(first);
      kinds[count] = kindOf(first);
      at = end;
      starts[count + 1] = end;
    }
    size = count;
  }

  private int characterEnd(int first, int from) {
    int at = from;
    int previous = first;
    while (at < text.length() && text.charAt(at) >= FIRST_MARK && at - from < MOST_MARKS) {
      int next = text.codePointAt(at);
      boolean flag = at == from && isFlagHalf(first) && isFlagHalf(next);
      if (isSpace(next) || !(flag || previous == JOINER || extendsCharacter(next))) {
        break;
      }
      previous = next;
      at += Character.charCount(next);
    }
    return at;
  }

  private static boolean isFlagHalf(int c) {
    return c >= 0x1f1e6 && c <= 0x1f1ff;
  }

  private static boolean extendsCharacter(int c) {
    int type = Character.getType(c);
    boolean hangulTail = c >= 0x1160 && c <= 0x11ff;
    boolean skinTone = c >= 0x1f3fb && c <= 0x1f3ff;
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || hangulTail
        || skinTone;
  }

  static boolean isSpace(int c) {
    return c <= ' ' || (c >= 0x7f && (Character.isSpaceChar(c) || Character.isISOControl(c)));
  }

  /** Drops the differences that typography makes, which a treebank seldom shows in full. */
  private static int plain(int c) {
    return switch (c) {
      case '‘', '’' -> '\'';
      case '“', '”', '„' -> '"';
      default -> isSpace(c) ? SPACE : Character.toLowerCase(c);
    };
  }

  private static int kindOf(int c) {
    if (Character.isLetter(c)) {
      return Character.isLowerCase(c) ? SMALL : Character.isUpperCase(c) ? CAPITAL : CASELESS;
    }
    return Character.isDigit(c) ? DIGIT : plain(c);
  }

  static boolean isAlphanumeric(int kind) {
    return kind == SMALL || kind == CAPITAL || kind == CASELESS || kind == DIGIT;
  }

  public int size() {
    return size;
  }

  /** A character in lower case. */
  int code(int i) {
    return i >= 0 && i < size ? codes[i] : EDGE;
  }

  /** The class of a letter, digit or space; any other character stands for itself. */
  int kind(int i) {
    return i >= 0 && i < size ? kinds[i] : EDGE;
  }

  /** The first character from {@code from} on that is no space, or else the line's size. */
  public int skipSpaces(int from) {
    int at = from;
    while (kind(at) == SPACE) {
      at++;
    }
    return at;
  }

  /** The first space from {@code from} on, or else the line's size. */
  int nextSpace(int from) {
    int at = from;
    while (at < size && kinds[at] != SPACE) {
      at++;
    }
    return at;
  }

  /** Where a character starts in the line's string. */
  public int start(int i) {
    return starts[i];
  }

  String text(int from, int to) {
    return text.substring(starts[from], starts[to]);
  }

  /** Hashes from the last character back, so that one pass gives the hash of every suffix. */
  int hash(int from, int to) {
    int hash = 0;
    for (int i = to - 1; i >= from; i--) {
      hash = mix(hash, code(i));
    }
    return hash;
  }

  /** Hashes the kinds of the first few runs of characters. */
  int shape(int from, int to) {
    int hash = 0;
    for (int i = from, runs = 0; i < to && runs < SHAPE_RUNS; i++) {
      if (i == from || kind(i) != kind(i - 1)) {
        hash = mix(hash, kind(i));
        runs++;
      }
    }
    return hash;
  }
}
