package org.planaria.internal.storage;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules for single fields and comments of a treebank. */
public final class Fields {
  /** A field without a value. */
  public static final String EMPTY = "_";

  /** The key of the comment that holds the mean confidence of a sentence's arcs. */
  public static final String CONFIDENCE = "sent_confidence";

  /** How many columns a word has. */
  public static final int COLUMNS = 10;

  private static final int QUOTED_CHARACTERS = 40;

  private Fields() {}

  /** Returns a value as a field, and refuses one that would break the lines around it. */
  public static String checked(@Nullable String value) {
    if (value == null || value.isEmpty()) {
      return EMPTY;
    }
    if (value.indexOf('\t') >= 0 || breaksLine(value)) {
      throw new IllegalArgumentException(
          "a field cannot hold a tab or a line break: " + quoted(value));
    }
    return value;
  }

  public static int checkedWord(int word, int size) {
    if (word < 1 || word > size) {
      throw new IndexOutOfBoundsException("word " + word + " is not between 1 and " + size);
    }
    return word;
  }

  /** A label without its subtype, such as {@code nsubj} for {@code nsubj:pass}. */
  public static String withoutSubtype(String label) {
    int colon = label.indexOf(':');
    return colon < 0 ? label : label.substring(0, colon);
  }

  /**
   * A text in NFC, in which fields are compared, so that an accent matches however it was typed.
   */
  public static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      // Nothing below the combining marks changes under NFC, and loading Normalizer takes time.
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  public static String commentLine(String comment) {
    if (breaksLine(comment)) {
      throw new IllegalArgumentException("a comment cannot hold a line break: " + quoted(comment));
    }
    return comment.startsWith("#") ? comment : "# ".concat(comment);
  }

  /**
   * Escapes control characters and line separators as JSON does, so that a comment can hold text.
   */
  public static String onOneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (Character.isISOControl(next) || next == 0x2028 || next == 0x2029) {
        line.append("\\u").append(Integer.toHexString(0x10000 | next), 1, 5);
      } else {
        line.append(next);
      }
    }
    return line.toString();
  }

  private static boolean breaksLine(String text) {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }

  /** Returns the value of {@code # key = value}, or null for any other comment. */
  public static @Nullable String commentValue(String comment, String key) {
    int equals = comment.indexOf('=');
    return equals > 0 && comment.substring(1, equals).trim().equals(key)
        ? comment.substring(equals + 1).trim()
        : null;
  }

  public static String[] emptyRow(String id) {
    String[] row = new String[COLUMNS];
    Arrays.fill(row, EMPTY);
    row[0] = id;
    return row;
  }

  /** Returns the value of up to nine ASCII digits, or -1 for anything else. */
  public static int number(String text) {
    if (text.isEmpty() || text.length() > 9) {
      return -1;
    }
    int value = 0;
    for (int i = 0; i < text.length(); i++) {
      char digit = text.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      value = 10 * value + digit - '0';
    }
    return value;
  }

  /** Splits at every separator, and keeps empty parts. */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      parts.add(text.substring(start, end));
      start = end + 1;
    }
    parts.add(text.substring(start));
    return parts;
  }

  /** Quotes a user's text for a message: shortened, and with control characters made visible. */
  public static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("'");
    int at = 0;
    for (int shown = 0; at < text.length() && shown < QUOTED_CHARACTERS; shown++) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      if (Character.isISOControl(character)) {
        quoted.append(character < 16 ? "\\x0" : "\\x").append(Integer.toHexString(character));
      } else {
        quoted.appendCodePoint(character);
      }
    }
    return quoted.append(at < text.length() ? "...'" : "'").toString();
  }
}
