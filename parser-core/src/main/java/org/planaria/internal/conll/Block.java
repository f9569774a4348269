package org.planaria.internal.conll;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.planaria.internal.faults.FaultKind;
import org.planaria.internal.faults.KnownFault;
import org.planaria.internal.storage.Lines;
import org.planaria.internal.storage.Utf8;
import org.planaria.internal.streams.StrayBytes;

/**
 * Whole lines of one input, each ended by a line feed. The bytes never change.
 *
 * @param unterminated whether the input ends here, and its last line had no line end
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one.
public record Block(
    byte[] bytes,
    int start,
    int end,
    String source,
    long firstLine,
    StrayBytes strayBytes,
    boolean unterminated) {
  /** Readable bytes after the end, which let a scanner work 64 bytes at a time. */
  static final int PADDING = 128;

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

  /** Returns a block for each line, so that a line that is not text spoils no other. */
  public List<Block> eachLine() {
    List<Block> lines = new ArrayList<>();
    for (int at = start; at < end; ) {
      int next = Lines.end(bytes, at) + 1;
      lines.add(
          new Block(
              bytes,
              at,
              next,
              source,
              firstLine + lines.size(),
              strayBytes,
              unterminated && next == end));
      at = next;
    }
    return lines;
  }

  /** Decodes the line that starts at a position without complaint. */
  public String looseLine(int lineStart) {
    return looseText(lineStart, Lines.end(bytes, lineStart));
  }

  /** Takes a line without its end, as valid UTF-8 that it must not change. */
  public interface LineSink {
    void line(byte[] bytes, int from, int to, long number);
  }

  /** Hands over what {@link #lines} returns, but decodes only the lines that need mending. */
  public void forEachLine(LineSink sink) {
    long number = firstLine;
    for (int from = start; from < end; number++) {
      int at = from;
      for (int width = 1; width > 0; at += width) {
        while (bytes[at] > '\n') {
          at++;
        }
        boolean stops = bytes[at] == '\n' || bytes[at] == 0;
        width = bytes[at] < 0 ? Utf8.sequenceLength(bytes, at) : stops ? 0 : 1;
      }
      int to = Lines.end(bytes, at);
      if (at == to && !Lines.isByteOrderMark(bytes, from)) {
        sink.line(bytes, from, to, number);
      } else {
        byte[] mended = text(from, to, number).getBytes(UTF_8);
        sink.line(mended, 0, mended.length, number);
      }
      from = to + 1;
    }
  }

  /** Decodes one line, and never garbles it silently. */
  String text(int from, int to, long line) {
    String text = looseText(from, to);
    if (text.indexOf(0) >= 0) {
      throw new KnownFault(
          source,
          line,
          "the line holds a zero byte, so it is UTF-16 or no text; ",
          FaultKind.ENCODING);
    }
    int malformed = Utf8.firstMalformed(bytes, from, to);
    if (malformed >= 0) {
      strayBytes.found(bytes[malformed], line);
    }
    return text;
  }

  /** Decodes one line without complaint. */
  String looseText(int lineStart, int to) {
    int from = lineStart;
    while (Lines.isByteOrderMark(bytes, from)) {
      from += 3;
    }
    return StrayBytes.decode(bytes, from, to);
  }
}
