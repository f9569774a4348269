package org.planaria.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.planaria.core.DataException;

/** Whole lines of one input, each ended by a line feed. The bytes never change. */
public final class Block {
  /** Readable bytes after the end, which let a scanner work 64 bytes at a time. */
  static final int PADDING = 128;

  final byte[] bytes;
  final int start;
  final int end;

  /** Whether the input is not UTF-8 and is taken for Latin-1. */
  final boolean latin1;

  /** Whether the input ends here, and its last line had no line end. */
  final boolean unterminated;

  private final String source;
  private final long firstLine;

  Block(
      byte[] bytes,
      int start,
      int end,
      String source,
      long firstLine,
      boolean latin1,
      boolean unterminated) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.source = source;
    this.firstLine = firstLine;
    this.latin1 = latin1;
    this.unterminated = unterminated;
  }

  public String source() {
    return source;
  }

  public long firstLine() {
    return firstLine;
  }

  /** Returns the lines without their ends, or throws if one is not text in the input's encoding. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    int at = start;
    while (at < end) {
      int lineEnd = Lines.end(bytes, at);
      lines.add(text(at, lineEnd, firstLine + lines.size()));
      at = lineEnd + 1;
    }
    return lines;
  }

  /** Decodes one line, or throws rather than garble it. */
  String text(int from, int to, long line) {
    int malformed = Utf8.firstMalformed(bytes, from, to);
    String text = looseText(Lines.isByteOrderMark(bytes, from) ? from + 3 : from, to);
    if (text.indexOf(0) >= 0) {
      throw new DataException(source, line, "the line holds a zero byte, so it is not text");
    }
    if (latin1 && malformed < 0 && Utf8.firstNonAscii(bytes, from, to) >= 0) {
      throw new DataException(
          source,
          line,
          "this line is UTF-8 but an earlier one is not; mend the file, or name its encoding with"
              + " --encoding");
    }
    if (!latin1 && malformed >= 0) {
      String value = Integer.toHexString(bytes[malformed] & 0xFF);
      throw new DataException(
          source,
          line,
          "byte 0x"
              + value
              + " is not valid in UTF-8 text; mend the line, or name the file's encoding with"
              + " --encoding");
    }
    return text;
  }

  /** Decodes without checking. */
  String looseText(int from, int to) {
    if (!latin1) {
      return new String(bytes, from, to - from, UTF_8);
    }
    // Windows-1252 has signs where Latin-1 has control codes, but leaves five bytes undefined.
    char[] text = new String(bytes, from, to - from, ISO_8859_1).toCharArray();
    for (int i = 0; i < text.length; i++) {
      if (text[i] >= 0x80 && text[i] < 0xA0) {
        char sign = new String(bytes, from + i, 1, Charset.forName("windows-1252")).charAt(0);
        text[i] = sign == 0xFFFD ? text[i] : sign;
      }
    }
    return new String(text);
  }
}
