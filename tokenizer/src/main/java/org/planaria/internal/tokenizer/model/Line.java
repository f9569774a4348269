package org.planaria.internal.tokenizer.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.planaria.internal.weights.KeyTable.mix;

import java.util.Arrays;
import org.planaria.internal.features.words.Normalisation;
import org.planaria.internal.unicode.CharacterType;
import org.planaria.internal.unicode.Graphemes;
import org.planaria.internal.unicode.Unicode;

/**
 * A line of UTF-8 as the characters that a reader sees: a letter with its accents, or an emoji with
 * its modifiers, is one, and is never cut. An invisible character inside a word belongs to the
 * letter before it, and anywhere else is a space. One object serves for line after line.
 *
 * <p>Each character has a code, which is its normal form in lower case, and a kind. The kind of a
 * letter, digit or space is its class, and that of any other character, a sign, is its code.
 */
public final class Line {
  public static final int SPACE = ' ';
  public static final int CAPITAL = 'A';
  public static final int SMALL = 'a';
  public static final int CASELESS = 'c';
  public static final int DIGIT = '9';

  /** What lies beyond either end of the line. */
  public static final int EDGE = 0;

  /** The kind of a dash that has a hyphen's code. It parts words that a hyphen would join. */
  private static final int DASH = '—';

  /** The kind of every emoji, as no treebank has enough of them to tell them apart. */
  public static final int EMOJI = 0x1F600;

  /** The shapes of a word in lower case, and of one that starts with a capital. */
  static final int SMALL_SHAPE = mix(0, SMALL);

  public static final int CAPITALISED_SHAPE = mix(mix(0, CAPITAL), SMALL);

  static final int SUFFIXES = 5;

  private static final int KEYCAP = 0x20E3;
  private static final int SHAPE_RUNS = 5;
  private static final int MOST_FORMAT_BYTES = 32;

  /** For each ASCII character, its kind in the low byte and its code in the next. */
  private static final char[] ASCII = new char[128];

  static {
    for (int c = 0; c < ASCII.length; c++) {
      int kind = kindOf(Unicode.type(c), c);
      ASCII[c] = (char) ((kind == SPACE ? SPACE : Unicode.toLowerCase(c)) << 8 | kind);
    }
  }

  /**
   * Scratch space for the hashes of a token's suffixes, by their length. The last is for longer.
   */
  final int[] suffixes = new int[SUFFIXES + 1];

  private final int version;
  private byte[] bytes = new byte[0];
  private int[] starts = new int[1];
  private int[] codes = new int[0];
  private int[] kinds = new int[0];

  /** For each caseless letter, its code together with its marks. */
  private int[] spellings = new int[0];

  private boolean hasMarks;
  private int size;
  private long origin;

  /** An empty line for a tokeniser that is trained now. */
  public Line() {
    this(TokenizerModel.VERSION);
  }

  /** An empty line that sees characters as a tokeniser of some format version does. */
  public Line(int version) {
    this.version = version;
  }

  public Line read(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    return read(encoded, 0, encoded.length, 0);
  }

  /** Takes valid UTF-8, which starts at {@code place} in its text. */
  public Line read(byte[] text, int from, int to, long place) {
    if (to - from > codes.length) {
      int room = to - from + (to - from) / 2;
      starts = new int[room + 1];
      codes = new int[room];
      kinds = new int[room];
      spellings = new int[room];
    }
    bytes = text;
    origin = place - from;
    size = 0;
    hasMarks = false;
    for (int at = readAscii(from, to); at < to; at = readAscii(at, to)) {
      // What follows may be the accent of the last character.
      boolean again = size > 0 && starts[size - 1] == at - 1 && kinds[size - 1] != SPACE;
      int next = again ? readCharacter(starts[--size], to) : at;
      at = next == at ? readCharacter(at, to) : next;
    }
    starts[size] = to;
    return this;
  }

  /** Leaves out the white space at the end. */
  public void trimEnd() {
    while (kind(size - 1) == SPACE) {
      size--;
    }
  }

  /** Lets the characters before one count as white space. */
  public void blank(int to) {
    Arrays.fill(kinds, 0, to, SPACE);
    Arrays.fill(codes, 0, to, SPACE);
  }

  private int readAscii(int from, int to) {
    int shift = size - from;
    int at = from;
    for (; at < to && bytes[at] >= 0; at++) {
      int both = ASCII[bytes[at] & 0x7F];
      starts[at + shift] = at;
      codes[at + shift] = both >> 8;
      kinds[at + shift] = both & 0xFF;
    }
    size = at + shift;
    return at;
  }

  private int readCharacter(int from, int limit) {
    int c = Graphemes.codePoint(bytes, from);
    CharacterType type = Unicode.type(c);
    int end = from + Graphemes.width(bytes, from);
    int kind = kindOf(type, c);
    if (kind != SPACE && end < limit && (bytes[end] < 0 || c >= ASCII.length)) {
      int first = end;
      end = visibleEnd(first, Graphemes.end(bytes, from, limit));
      if (end > first) {
        c = Graphemes.composed(bytes, from, end);
        boolean keycap = end - first >= 3 && bytes[end - 3] == (byte) 0xE2;
        kind = keycap && Graphemes.codePoint(bytes, end - 3) == KEYCAP ? EMOJI : kind;
      }
      end = isAlphanumeric(kind) ? afterFormatInWord(end, limit) : end;
    }
    int code = kind == SPACE ? SPACE : normalised(c);
    if (code != c && kind != SPACE) {
      kind = type == CharacterType.DASH ? DASH : code;
    } else if (kind != SPACE) {
      code = Unicode.toLowerCase(c);
    }
    if (kind == CASELESS) {
      spellings[size] = c == Graphemes.codePoint(bytes, from) ? withMarks(code, from, end) : code;
    }
    starts[size] = from;
    codes[size] = code;
    kinds[size++] = kind;
    return end;
  }

  /** The sign that stands for one beyond ASCII. Version 1 normalised only curly quotes. */
  private int normalised(int c) {
    int normal = Normalisation.of(c);
    return normal == c || version > 1 || "‘’“”„".indexOf(c) >= 0 ? normal : c;
  }

  private int withMarks(int code, int from, int end) {
    int hash = code;
    for (int at = from + Graphemes.width(bytes, from); at < end; at += Graphemes.width(bytes, at)) {
      int mark = Graphemes.codePoint(bytes, at);
      hash = Unicode.type(mark) == CharacterType.FORMAT ? hash : mix(hash, mark);
    }
    hasMarks |= hash != code;
    return hash;
  }

  /** A cluster may take in a space after a prefix such as the Arabic number sign, but no token. */
  private int visibleEnd(int from, int clusterEnd) {
    int at = from;
    while (at < clusterEnd && Unicode.type(Graphemes.codePoint(bytes, at)) != CharacterType.SPACE) {
      at += Graphemes.width(bytes, at);
    }
    return at;
  }

  private int afterFormatInWord(int from, int limit) {
    for (int at = from; at < limit && at - from < MOST_FORMAT_BYTES; ) {
      CharacterType type = Unicode.type(Graphemes.codePoint(bytes, at));
      if (type != CharacterType.FORMAT) {
        return isAlphanumeric(kindOf(type, EDGE)) ? at : from;
      }
      at += Graphemes.width(bytes, at);
    }
    return from;
  }

  private static int kindOf(CharacterType type, int c) {
    return switch (type) {
      case SPACE, FORMAT -> SPACE;
      case SMALL_LETTER -> SMALL;
      case CAPITAL_LETTER -> CAPITAL;
      case CASELESS_LETTER -> CASELESS;
      case DIGIT -> DIGIT;
      case PICTOGRAPH -> EMOJI;
      default -> c;
    };
  }

  /** Whether a character counts as white space when it stands between words. */
  public static boolean isSpace(int c) {
    return kindOf(Unicode.type(c), c) == SPACE;
  }

  /** Whether a character is punctuation that may stand inside a token, between its words. */
  public static boolean isSign(int c) {
    CharacterType type = Unicode.type(c);
    return type == CharacterType.HYPHEN || type == CharacterType.QUOTE;
  }

  public static boolean isLetter(int kind) {
    return kind == SMALL || kind == CAPITAL || kind == CASELESS;
  }

  public static boolean isAlphanumeric(int kind) {
    return isLetter(kind) || kind == DIGIT;
  }

  public int size() {
    return size;
  }

  public int code(int i) {
    return i >= 0 && i < size ? codes[i] : EDGE;
  }

  public int kind(int i) {
    return i >= 0 && i < size ? kinds[i] : EDGE;
  }

  /** The first character from {@code from} on that is no space, or else the line's size. */
  public int skipSpaces(int from) {
    return skip(SPACE, from);
  }

  /** The first character from {@code from} on that is of another kind. */
  public int skip(int kind, int from) {
    int at = from;
    while (at < size && kinds[at] == kind) {
      at++;
    }
    return at;
  }

  /** The first space from {@code from} on, or else the line's size. */
  public int nextSpace(int from) {
    int at = from;
    while (at < size && kinds[at] != SPACE) {
      at++;
    }
    return at;
  }

  /** Where the letters and digits that end at {@code from} start, but not before a limit. */
  public int runStart(int from, int limit) {
    int at = from;
    while (at > limit && isAlphanumeric(kind(at - 1))) {
      at--;
    }
    return at;
  }

  /** Where the letters and digits that start at {@code from} end, but not after a limit. */
  public int runEnd(int from, int limit) {
    int at = from;
    while (at < limit && isAlphanumeric(kind(at))) {
      at++;
    }
    return at;
  }

  /** Tells whether the characters between two places are one ordinary space. */
  public boolean isOneSpace(int from, int to) {
    return to == from + 1 && bytes[starts[from]] == ' ';
  }

  /** The first code point of a character, as it is written. */
  public int written(int i) {
    return Graphemes.codePoint(bytes, starts[i]);
  }

  /** Some characters, as they are written. */
  public String text(int from, int to) {
    return new String(bytes, starts[from], starts[to] - starts[from], UTF_8);
  }

  /** How many bytes of the text come before a character. */
  public long place(int i) {
    return origin + starts[i];
  }

  /** Hashes from the last character back, so that one pass gives the hash of every suffix. */
  public int hash(int from, int to) {
    int hash = 0;
    for (int i = to - 1; i >= from; i--) {
      hash = mix(hash, code(i));
    }
    return hash;
  }

  /** Like a code, but with the marks of a caseless letter, such as Thai and Hindi vowel signs. */
  public int spelling(int i) {
    return kind(i) == CASELESS ? spellings[i] : code(i);
  }

  /** Like {@link #hash}, with those marks. */
  public int spelling(int from, int to) {
    int hash = 0;
    for (int i = to - 1; i >= from; i--) {
      hash = mix(hash, spelling(i));
    }
    return hash;
  }

  /** False means that spellings are the same as hashes. */
  boolean hasMarks() {
    return hasMarks;
  }

  /** Hashes the kinds of the first few runs of characters. */
  public int shape(int from, int to) {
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
