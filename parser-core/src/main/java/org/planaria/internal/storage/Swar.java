package org.planaria.internal.storage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/**
 * Passes over bytes that test eight at once within a long.
 *
 * <p>The bytes are first copied to an array of longs, a piece at a time. Loops over such an array
 * need no bounds checks, can be vectorised, and are quick long before the JIT has done its best; a
 * VarHandle would also cost start-up time. A pass reads up to 63 bytes beyond its range.
 */
public final class Swar {
  private static final long TOP_BITS = 0x8080808080808080L;
  private static final long ONES = 0x0101010101010101L;

  /** Longs in a piece. Matches are summed in lanes of one byte, so it must stay below 256. */
  private static final int PIECE = 128;

  private Swar() {}

  /** Counts the line feeds in a range that zeros follow, or returns -1 if it holds a CR. */
  public static int countLinesUnlessReturn(byte[] bytes, int from, int to) {
    int longs = (to - from + 7) >>> 3;
    LongBuffer source = view(bytes, from, longs);
    long[] piece = new long[PIECE];
    int lines = 0;
    for (int done = 0; done < longs; done += PIECE) {
      int count = Math.min(PIECE, longs - done);
      source.get(piece, 0, count);
      int found = countPiece(piece, count);
      if (found < 0) {
        return -1;
      }
      lines += found;
    }
    return lines;
  }

  private static int countPiece(long[] piece, int count) {
    long lanes = 0;
    long returns = 0;
    for (int i = 0; i < count; i++) {
      lanes += equalTo(piece[i], '\n') >>> 7;
      returns |= equalTo(piece[i], '\r');
    }
    long pairs = (lanes & 0x00FF00FF00FF00FFL) + ((lanes >>> 8) & 0x00FF00FF00FF00FFL);
    return returns != 0 ? -1 : (int) ((pairs * 0x0001000100010001L) >>> 48);
  }

  /** Returns the top bit of each byte that is the given character. */
  private static long equalTo(long eight, char ascii) {
    long difference = eight ^ (ONES * ascii);
    return ~(((difference & ~TOP_BITS) + ~TOP_BITS) | difference) & TOP_BITS;
  }

  /**
   * Returns a set of bits, indexed as the bytes are, that marks the spaces, control characters and
   * bytes beyond ASCII in a range. Bits outside the range mean nothing.
   */
  public static long[] markUnprintable(byte[] bytes, int from, int to) {
    long[] marks = new long[(to + 63) >>> 6];
    int first = from >>> 6;
    LongBuffer source = view(bytes, first << 6, 8 * (marks.length - first));
    long[] piece = new long[PIECE];
    for (int stretch = first; stretch < marks.length; stretch += PIECE / 8) {
      int count = Math.min(PIECE, source.remaining());
      source.get(piece, 0, count);
      flagUnprintable(piece);
      gather(piece, count, marks, stretch);
    }
    return marks;
  }

  private static void flagUnprintable(long[] piece) {
    for (int i = 0; i < piece.length; i++) {
      long eight = piece[i];
      piece[i] = ((((eight & ~TOP_BITS) + ONES * (0x7F - ' ')) ^ -1L) | eight) & TOP_BITS;
    }
  }

  /** Packs the top bits of 64 bytes into each long: interleaved at first, then transposed. */
  private static void gather(long[] flags, int count, long[] marks, int first) {
    for (int i = 0; i < count; i += 8) {
      long bits = flags[i] >>> 7 | flags[i + 1] >>> 6 | flags[i + 2] >>> 5 | flags[i + 3] >>> 4;
      bits |= flags[i + 4] >>> 3 | flags[i + 5] >>> 2 | flags[i + 6] >>> 1 | flags[i + 7];
      // As an 8 by 8 matrix: swap across the diagonal in blocks of one, two and four.
      long swap = (bits ^ (bits >>> 7)) & 0x00AA00AA00AA00AAL;
      bits ^= swap | (swap << 7);
      swap = (bits ^ (bits >>> 14)) & 0x0000CCCC0000CCCCL;
      bits ^= swap | (swap << 14);
      swap = (bits ^ (bits >>> 28)) & 0x00000000F0F0F0F0L;
      marks[first + (i >>> 3)] = bits ^ (swap | (swap << 28));
    }
  }

  private static LongBuffer view(byte[] bytes, int from, int longs) {
    return ByteBuffer.wrap(bytes, from, 8 * longs).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
  }
}
