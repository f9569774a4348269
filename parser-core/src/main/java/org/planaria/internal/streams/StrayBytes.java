package org.planaria.internal.streams;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.concurrent.atomic.AtomicBoolean;
import org.planaria.core.ReadOptions;
import org.planaria.internal.faults.FaultKind;
import org.planaria.internal.faults.KnownFault;
import org.planaria.internal.storage.Utf8;

/**
 * What becomes of an input's lines that are not UTF-8. Thread-safe.
 *
 * <p>Unless the input is declared to be UTF-8, they are read as Latin-1. The choice is made line by
 * line, since real treebanks mix the two, and Latin-1 text is hardly ever valid UTF-8 by chance.
 */
public final class StrayBytes {
  private final String source;
  private final ReadOptions options;
  private final AtomicBoolean warned = new AtomicBoolean();
  private volatile boolean refused;

  public StrayBytes(String source, ReadOptions options) {
    this.source = source;
    this.options = options;
  }

  /** Notes that the input is declared to be UTF-8. */
  void refuse() {
    refused = true;
  }

  /** Refuses a line with such a byte, or warns of the first unless Latin-1 was asked for. */
  public void found(byte value, long line) {
    if (refused) {
      String cause = "byte 0x%x is not valid in UTF-8 text; mend the line, or ".formatted(value);
      throw new KnownFault(source, line, cause, FaultKind.ENCODING);
    }
    if (options.encoding() == null && warned.compareAndSet(false, true)) {
      FaultKind.ENCODING.warn(
          options.warnings(),
          source
              + ":"
              + line
              + ": this line is not UTF-8, so it and others like it are read as ISO-8859-1"
              + " (Latin-1, with the signs of Windows-1252); if that is wrong, "
              + FaultKind.ENCODING.ending());
    }
  }

  /** Decodes text that may have such bytes. If most is sound UTF-8, only the rest is Latin-1. */
  public static String decode(byte[] bytes, int from, int to) {
    if (Utf8.firstMalformed(bytes, from, to) < 0) {
      return new String(bytes, from, to - from, UTF_8);
    }
    StringBuilder mixed = new StringBuilder();
    int surplus = 0;
    int at = from;
    while (at < to) {
      int stray = Utf8.firstMalformed(bytes, at, to);
      int end = stray < 0 ? to : stray;
      for (int i = at; i < end; i++) {
        surplus += (bytes[i] & 0xC0) == 0xC0 ? 1 : 0;
      }
      mixed.append(new String(bytes, at, end - at, UTF_8));
      if (stray >= 0) {
        mixed.append(latin1(bytes, stray, stray + 1));
        surplus--;
      }
      at = end + 1;
    }
    return surplus > 0 ? mixed.toString() : latin1(bytes, from, to);
  }

  /** Windows-1252 has signs where Latin-1 has control codes, but leaves five bytes undefined. */
  private static String latin1(byte[] bytes, int from, int to) {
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
