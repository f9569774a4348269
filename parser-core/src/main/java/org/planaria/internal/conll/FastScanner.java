package org.planaria.internal.conll;

import static org.planaria.internal.storage.RawSentence.STRIDE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.Limits;
import org.planaria.internal.storage.Rows;
import org.planaria.internal.storage.Swar;
import org.planaria.internal.storage.Utf8;

/**
 * Indexes flawless ten-column sentences where they lie, with no copy and no Strings.
 *
 * <p>One pass marks, eight bytes at a time, every byte that is not printable ASCII. In most lines
 * those are nine tabs and a line feed, so a field costs one bit scan and no unpredictable branch.
 * At anything doubtful it gives up and leaves the sentence to {@link LenientScanner}, which defines
 * what is accepted and words every error.
 */
final class FastScanner {
  private static final int GIVE_UP = -1;

  private final Block block;
  private final byte[] bytes;

  /** One bit for each byte. */
  private final long[] marks;

  private int[] offsets = new int[64 * STRIDE];
  private int words;
  private int lastSpannedWord;
  private long lastEmptyNode;
  private boolean composed;

  FastScanner(Block block) {
    this.block = block;
    this.bytes = block.bytes();
    this.marks = Swar.markUnprintable(bytes, block.start(), block.end());
  }

  /** Reads the sentence at the cursor and moves past it, or returns null and moves nothing. */
  @Nullable Rows scan(LinePosition cursor) {
    words = 0;
    lastSpannedWord = 0;
    lastEmptyNode = 0;
    composed = true;
    int at = cursor.at;
    int lines = 0;
    int linesBeforeWords = 0;
    while (at < block.end() && bytes[at] != '\n') {
      at = bytes[at] == '#' ? comment(at) : row(at);
      if (at == GIVE_UP) {
        return null;
      }
      lines++;
      linesBeforeWords = words == 0 ? lines : linesBeforeWords;
    }
    if (words == 0 || lastSpannedWord > words || at >= block.end()) {
      return null;
    }
    Rows.Origin origin =
        new Rows.Origin(block.source(), cursor.line, cursor.line + linesBeforeWords, null);
    Rows rows =
        new Rows(bytes, cursor.at, at, Arrays.copyOf(offsets, words * STRIDE), composed, origin);
    cursor.at = at + 1;
    cursor.line += lines + 1;
    return rows;
  }

  /** Each of these methods takes the start of a line and returns the start of the next. */
  private int row(int start) {
    int at = start;
    int id = 0;
    for (int digit; (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
      id = 10 * id + digit;
    }
    if (at == start || at - start > 5 || words == Limits.SENTENCE_WORDS) {
      return GIVE_UP;
    }
    if (offsets.length == words * STRIDE) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    int next = fields(start, words * STRIDE);
    if (bytes[at] == '\t' && id == words + 1) {
      words++;
      return next;
    }
    return isRangeOrEmptyNode(id, at) ? next : GIVE_UP;
  }

  private boolean isRangeOrEmptyNode(int first, int separator) {
    int at = separator + 1;
    int second = 0;
    for (int digit; (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
      second = 10 * second + digit;
    }
    if (bytes[at] != '\t' || at - separator > 6 || second == 0) {
      return false;
    }
    if (bytes[separator] == '-' && first == words + 1 && first > lastSpannedWord) {
      lastSpannedWord = second;
      return second >= first;
    }
    long previous = lastEmptyNode;
    lastEmptyNode = (long) first << 32 | second;
    return bytes[separator] == '.' && first == words && lastEmptyNode > previous;
  }

  private int fields(int start, int slot) {
    int at = start;
    int stretch = at >>> 6;
    long ahead = marks[stretch] & (-1L << at);
    for (int column = 0; column < Fields.COLUMNS; column++) {
      offsets[slot + column] = at;
      while (ahead == 0) {
        ahead = marks[++stretch];
      }
      int end = (stretch << 6) + Long.numberOfTrailingZeros(ahead);
      ahead &= ahead - 1;
      // A tab, or for the last column the line feed, which is the next character code.
      int separator = '\t' + ((column + 7) >>> 4);
      if (bytes[end] != separator || end == at) {
        end = richFieldEnd(at, end, separator);
        if (end == GIVE_UP) {
          return GIVE_UP;
        }
        stretch = end >>> 6;
        ahead = marks[stretch] & (-2L << end);
      }
      at = end + 1;
    }
    offsets[slot + Fields.COLUMNS] = at;
    return at;
  }

  /**
   * Finds the end of a field that has spaces or characters beyond ASCII, from the first of them.
   */
  private int richFieldEnd(int start, int firstMark, int separator) {
    int at = firstMark;
    while (bytes[at] < 0 || bytes[at] >= ' ') {
      int length = bytes[at] < 0 ? Utf8.sequenceLength(bytes, at) : 1;
      if (length == 0) {
        return GIVE_UP;
      }
      composed &= length == 1 || Utf8.isStable(bytes, at);
      at += length;
    }
    boolean padded = at == start || bytes[start] == ' ' || bytes[at - 1] == ' ';
    return bytes[at] != separator || padded ? GIVE_UP : at;
  }

  private int comment(int start) {
    int key = start + 1;
    while (bytes[key] == ' ') {
      key++;
    }
    // This may be the global.columns of CoNLL-U Plus.
    if ((bytes[key] >= 0 && bytes[key] < ' ') || (bytes[key] == 'g' && bytes[key + 7] == 'c')) {
      return GIVE_UP;
    }
    int at = nextMark(key);
    while (bytes[at] != '\n') {
      int length = bytes[at] == ' ' ? 1 : Utf8.sequenceLength(bytes, at);
      if (length == 0) {
        return GIVE_UP;
      }
      at = nextMark(at + length);
    }
    return at + 1;
  }

  private int nextMark(int from) {
    int stretch = from >>> 6;
    long ahead = marks[stretch] & (-1L << from);
    while (ahead == 0) {
      ahead = marks[++stretch];
    }
    return (stretch << 6) + Long.numberOfTrailingZeros(ahead);
  }
}
