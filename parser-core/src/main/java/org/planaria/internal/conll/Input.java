package org.planaria.internal.conll;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.internal.storage.ColumnLayout;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.Limits;
import org.planaria.internal.storage.Lines;
import org.planaria.internal.storage.Swar;
import org.planaria.internal.storage.Utf8;
import org.planaria.internal.streams.DecodedInput;
import org.planaria.internal.streams.LineEndings;
import org.planaria.internal.streams.StrayBytes;

/**
 * One file or stream, cut into blocks of whole sentences or of whole lines.
 *
 * <p>This is the only sequential stage of reading, so it does just what needs order: it counts
 * lines, mends their ends and enforces the limits. It never waits for input while it has something
 * to hand over.
 */
public final class Input implements SentenceSource {
  private static final int READ_BYTES = 1 << 16;
  private static final int SHORTEST_READ = 1 << 12;
  private static final int LONGEST_CHARACTER = 4;
  private static final int SLACK = Block.PADDING + LineEndings.MAX_HELD + 1;

  private final DecodedInput in;
  private final String name;
  private final ReadOptions options;
  private final StrayBytes strayBytes;
  private final LineEndings lineEndings = new LineEndings();

  // Bytes before `start` belong to blocks. Up to `complete` lie whole lines, then part of one.
  private byte[] bytes = new byte[0];
  private int start;
  private int complete;
  private int filled;

  /** No sentence ends between {@code start} and here. */
  private int searched;

  /** Whether the lines from {@code start} to {@code searched} hold more than comments. */
  private boolean rowSeen;

  private long startLine = 1;
  private long filledLine = 1;

  /** The first line that is over the limit, or 0. Only running text may have such lines. */
  private long longLine;

  private boolean ended;
  private boolean unterminated;
  private @Nullable Dialect dialect;

  /** Reads nothing yet. The stream is closed with this input. */
  public Input(InputStream in, String name, ReadOptions options) {
    this.strayBytes = new StrayBytes(name, options);
    this.in = new DecodedInput(in, name, options, strayBytes);
    this.name = name;
    this.options = options;
  }

  public static Input open(Path file, ReadOptions options) throws IOException {
    return new Input(InputFiles.open(file), file.toString(), options);
  }

  /**
   * Takes this input for a part of a file, and reads it in the encoding and dialect of {@code
   * start}. That must be the same file, not compressed, and read as far as its first sentence.
   */
  public Input following(Input start) {
    in.follow(start.in);
    dialect = start.dialect;
    return this;
  }

  public String name() {
    return name;
  }

  /** Reads the input as a treebank. */
  @Override
  public @Nullable Batch next() throws IOException {
    lineEndings.forget();
    refuseLongLine();
    int cut = lastSentenceEnd();
    while (cut < 0 && fillWithinLimit()) {
      dropBlankLines();
      cut = lastSentenceEnd();
    }
    Block block = take(cut < 0 ? complete : cut);
    if (block == null) {
      return null;
    }
    if (cut < 0 && !rowSeen) {
      warnOfMissingSentence(block);
    }
    if (dialect == null) {
      dialect = Dialect.of(block);
    }
    return new TreebankBatch(block, dialect);
  }

  /** Comments at the end are kept, but some of them suggest that a sentence should follow. */
  private void warnOfMissingSentence(Block comments) {
    long line = comments.firstLine();
    for (int at = comments.start(); at < comments.end(); at = Lines.end(bytes, at) + 1, line++) {
      String text = comments.looseLine(at).strip();
      if (text.startsWith("#")
          && ColumnLayout.declaredBy(text) == null
          && (dialect == null
              || Fields.commentValue(text, "sent_id") != null
              || Fields.commentValue(text, "text") != null)) {
        String doubt = dialect == null ? "the input has no sentence" : "the file may be cut off";
        options.warnings().accept(name + ":" + line + ": no words follow this comment; " + doubt);
        return;
      }
    }
  }

  /** Returns whole lines that have arrived, at least one; null at the end. */
  public @Nullable Block nextLines() throws IOException {
    refuseLongLine();
    while (complete == start) {
      if (!fillWithinLimit()) {
        return null;
      }
    }
    if (complete - start <= 2 * READ_BYTES) {
      return take(complete);
    }
    // Looking ahead may have read far more than a caller should hold at once.
    int end = Lines.start(bytes, start, start + READ_BYTES);
    return take(end > start ? end : Lines.end(bytes, start) + 1);
  }

  /** Shows the start of the whole lines that have arrived, and uses nothing up. */
  public String peek() {
    return new String(bytes, start, Math.min(complete - start, READ_BYTES / 4), UTF_8);
  }

  /**
   * Lets lines be of any length, if it is called before each {@link #nextLines} until it gives
   * null. It returns the next part of a long line, or null when the rest of that line has arrived.
   */
  public @Nullable String nextPartOfLine() throws IOException {
    boolean more = true;
    while (more && complete == start && filled - start < READ_BYTES) {
      more = fill();
    }
    longLine = 0;
    if ((complete > start ? Lines.end(bytes, start) : filled) - start < READ_BYTES) {
      return null;
    }
    // The rest must start with a whole character, and not with what would be taken for a mark.
    int end = characterStart(start + READ_BYTES - LONGEST_CHARACTER);
    while (Lines.isByteOrderMark(bytes, end) && end - start > READ_BYTES / 2) {
      end = characterStart(end - 1);
    }
    String part = block(end).text(start, end, startLine);
    start = end;
    complete = Math.max(complete, end);
    searched = Math.max(searched, end);
    return part;
  }

  private int characterStart(int position) {
    int at = position;
    while (position - at < LONGEST_CHARACTER - 1 && Utf8.continues(bytes[at])) {
      at--;
    }
    return at;
  }

  /** Returns what ended a line of {@link #nextLines} in the input. Ask once for each line. */
  public String takeEnding(long line) {
    return unterminated && line == filledLine - 1 ? "" : lineEndings.take(line);
  }

  /**
   * Looks ahead, without using anything up, to the first line that is neither blank nor a comment,
   * and tells whether it is a treebank's. A damaged row counts, so that it gets a treebank's error.
   * So does an input without such a line, unless its comments read as headings or hashtags.
   */
  boolean looksLikeTreebank() throws IOException {
    int offset = 0;
    boolean commented = false;
    boolean keyed = false;
    do {
      for (; start + offset < complete; offset = Lines.end(bytes, start + offset) + 1 - start) {
        int at = start + offset;
        if (!Lines.isBlank(bytes, at) && !Lines.isComment(bytes, at)) {
          return Dialect.startsTreebank(block(Lines.end(bytes, at) + 1));
        } else if (!keyed && !Lines.isBlank(bytes, at)) {
          commented = true;
          keyed = Dialect.hasKey(block(complete).looseLine(at));
        }
      }
    } while (longLine == 0 && fill());
    return longLine == 0 ? keyed || !commented : startsLikeTreebank();
  }

  /** Judges an input by the start of its first long line, which only comments come before. */
  private boolean startsLikeTreebank() {
    int at = start;
    for (long line = startLine; line < longLine; line++) {
      at = Lines.end(bytes, at) + 1;
    }
    return Dialect.startsLongLine(
        block(complete).looseText(at, characterStart(at + SHORTEST_READ)));
  }

  /** Blank lines before a sentence must not count towards its size. */
  private void dropBlankLines() {
    for (; start < complete && Lines.isBlank(bytes, start); startLine++) {
      start = Lines.end(bytes, start) + 1;
    }
    searched = Math.max(searched, start);
  }

  /** Returns the position after the last blank line that ends a sentence, or -1. */
  private int lastSentenceEnd() {
    int cut = -1;
    int afterBlank = -1;
    boolean rowAfterBlank = false;
    int at = complete;
    while (at > searched && cut < 0) {
      int lineStart = Lines.start(bytes, searched, at - 1);
      if (Lines.isBlank(bytes, lineStart)) {
        afterBlank = at;
      } else if (!Lines.isComment(bytes, lineStart)) {
        cut = afterBlank;
        rowAfterBlank |= afterBlank < 0;
      }
      at = lineStart;
    }
    if (cut < 0 && rowSeen) {
      cut = afterBlank;
    }
    rowSeen = rowAfterBlank || (rowSeen && cut < 0);
    searched = complete;
    return cut;
  }

  private @Nullable Block take(int end) {
    if (end == start) {
      return null;
    }
    Block block = block(end);
    start = end;
    searched = Math.max(searched, end);
    startLine = filledLine - Lines.count(bytes, end, complete);
    return block;
  }

  private Block block(int end) {
    return new Block(
        bytes, start, end, name, startLine, strayBytes, unterminated && end == complete);
  }

  private boolean fillWithinLimit() throws IOException {
    boolean more = fill();
    refuseLongLine();
    return more;
  }

  private void refuseLongLine() {
    if (longLine > 0) {
      throw new DataException(name, longLine, Limits.LINE_TOO_LONG);
    }
  }

  /** Reads once. Returns false if the input had ended before. */
  private boolean fill() throws IOException {
    if (ended) {
      return false;
    }
    if (filled - start > Limits.SENTENCE_BYTES) {
      throw new DataException(name, startLine, Limits.SENTENCE_TOO_LONG);
    }
    makeRoom();
    int from = filled;
    lineEndings.line = filledLine;
    int read = in.read(bytes, from, Math.min(bytes.length - SLACK - from, READ_BYTES), filledLine);
    if (read < 0) {
      ended = true;
      filled = lineEndings.release(bytes, from);
      unterminated = filled == from && filled > complete;
      if (unterminated) {
        bytes[filled++] = '\n';
      }
    } else {
      filled += read;
    }
    long line = filledLine;
    int lines = countLines(from);
    if (lines < 0 || lineEndings.isPending()) {
      filled = lineEndings.convert(Arrays.copyOfRange(bytes, from, filled), bytes, from);
      lines = countLines(from);
    }
    filledLine += lines;
    // A read is shorter than the limit, so only a line that began before it can be too long.
    int firstEnd = lines > 0 ? Lines.end(bytes, from) : filled;
    if (firstEnd - complete > Limits.LINE_BYTES) {
      longLine = line;
    }
    if (lines > 0) {
      complete = Lines.start(bytes, from, filled);
    }
    return true;
  }

  /** Counts the line feeds that have just been read, or returns -1 if a CR is among them. */
  private int countLines(int from) {
    Arrays.fill(bytes, filled, filled + Long.BYTES, (byte) 0);
    return Swar.countLinesUnlessReturn(bytes, from, filled);
  }

  /** Moves on to a new buffer when this one is full, since sentences still point into it. */
  private void makeRoom() {
    if (bytes.length - SLACK - filled >= SHORTEST_READ) {
      return;
    }
    int kept = filled - start;
    byte[] next = new byte[kept + Math.max(READ_BYTES, kept / 2) + SLACK];
    System.arraycopy(bytes, start, next, 0, kept);
    bytes = next;
    complete -= start;
    searched -= start;
    filled = kept;
    start = 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
