package org.planaria.internal.storage;

/** What kind of line starts at a position. Each line must be ended by a line feed. */
public final class Lines {
  /** The mark with which DOS tools end a file. */
  private static final byte CONTROL_Z = 0x1A;

  private Lines() {}

  /** Skips blanks, and the byte-order marks that joining files leaves at the start of a line. */
  static int contentStart(byte[] bytes, int lineStart) {
    int at = lineStart;
    while (true) {
      byte next = bytes[at];
      if (next == ' ' || next == '\t' || next == '\f' || next == CONTROL_Z) {
        at++;
      } else if (isByteOrderMark(bytes, at)) {
        at += 3;
      } else {
        return at;
      }
    }
  }

  public static boolean isByteOrderMark(byte[] bytes, int at) {
    return bytes[at] == (byte) 0xEF && bytes[at + 1] == (byte) 0xBB && bytes[at + 2] == (byte) 0xBF;
  }

  /** Also true of a spreadsheet's row of empty cells in quotes. */
  public static boolean isBlank(byte[] bytes, int lineStart) {
    int at = contentStart(bytes, lineStart);
    while (bytes[at] == '"' && bytes[at + 1] == '"' && bytes[at + 2] != '"') {
      at = contentStart(bytes, at + 2);
    }
    return bytes[at] == '\n';
  }

  /** Also true of a comment that a spreadsheet has put in quotes. */
  public static boolean isComment(byte[] bytes, int lineStart) {
    int at = contentStart(bytes, lineStart);
    return bytes[at] == '#' || (bytes[at] == '"' && bytes[at + 1] == '#');
  }

  /** Returns the start of the line that holds a position, looking back no further than a limit. */
  public static int start(byte[] bytes, int limit, int position) {
    int at = position;
    while (at > limit && bytes[at - 1] != '\n') {
      at--;
    }
    return at;
  }

  /** Returns the position of the next line feed. */
  public static int end(byte[] bytes, int position) {
    int at = position;
    while (bytes[at] != '\n') {
      at++;
    }
    return at;
  }

  public static int count(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += bytes[at] == '\n' ? 1 : 0;
    }
    return count;
  }
}
