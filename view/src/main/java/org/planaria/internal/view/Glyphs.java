package org.planaria.internal.view;

import java.lang.Character.UnicodeScript;

/** What drawing needs to know about text: its width, its direction, and how to make it harmless. */
public final class Glyphs {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  /** The first and last code point of each main block that terminals draw two cells wide. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3, 0xF900, 0xFAFF,
    0xFE10, 0xFE19, 0xFE30, 0xFE6F, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680,
    0x1F6FF, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
  };

  private Glyphs() {}

  /**
   * Replaces each character that would act on a terminal, break a line, reorder the text around it
   * or be illegal in XML.
   */
  public static String visible(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints().map(Glyphs::visible).forEach(safe::appendCodePoint);
    return safe.toString();
  }

  private static int visible(int c) {
    if (c < ' ') {
      return CONTROL_PICTURES + c;
    }
    boolean lineBreakOrBidiControl = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    boolean illegal = c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE;
    return Character.isISOControl(c) || lineBreakOrBidiControl || illegal ? REPLACEMENT : c;
  }

  /** Returns text that stays text in an XML or HTML element or a double-quoted attribute. */
  static String markup(String text) {
    return visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Returns the number of terminal cells that the text takes. */
  public static int cells(String text) {
    return text.codePoints().map(Glyphs::cells).sum();
  }

  private static int cells(int c) {
    int type = Character.getType(c);
    boolean joinsHangulSyllable = c >= 0x1160 && c <= 0x11FF;
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || joinsHangulSyllable) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && c >= WIDE[i]; i += 2) {
      if (c <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }

  /** Estimates the width in a sans-serif font. The reader's font is unknown, so it errs wide. */
  static int pixels(String text, int fontSize) {
    return (int) Math.ceil(fontSize * text.codePoints().mapToDouble(Glyphs::ems).sum());
  }

  private static double ems(int c) {
    int cells = cells(c);
    if (cells != 1) {
      return cells * (c > Character.MAX_VALUE ? 0.65 : 0.52);
    } else if ("fijlrtI.,:;!'|() ".indexOf(c) >= 0) {
      return 0.38;
    } else if ("mwMW@%&<>=+#~—…".indexOf(c) >= 0) {
      return 0.97;
    }
    return switch (UnicodeScript.of(c)) {
      case LATIN, GREEK, CYRILLIC, ARABIC, HEBREW, COMMON -> Character.isUpperCase(c) ? 0.76 : 0.64;
      default -> 0.9;
    };
  }

  /** Returns 1 if the first letter runs left to right, -1 if right to left, and 0 without one. */
  static int direction(String text) {
    return text.codePoints().map(Glyphs::direction).filter(d -> d != 0).findFirst().orElse(0);
  }

  static boolean hasRightToLeft(String text) {
    return text.codePoints().anyMatch(c -> direction(c) < 0);
  }

  private static int direction(int c) {
    return switch (Character.getDirectionality(c)) {
      case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> 1;
      case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC ->
          -1;
      default -> 0;
    };
  }
}
