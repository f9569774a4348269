package org.planaria.internal.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Tests eight bytes at once within a long. A result has the top bit of each matching byte set.
 *
 * <p>The longs come from a ByteBuffer, since a VarHandle would cost start-up time.
 */
final class Swar {
  private static final long TOP_BITS = 0x8080808080808080L;
  private static final long ONES = 0x0101010101010101L;

  private Swar() {}

  static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static long equalTo(long eight, char ascii) {
    long difference = eight ^ (ONES * ascii);
    return ~(((difference & ~TOP_BITS) + ~TOP_BITS) | difference) & TOP_BITS;
  }

  /** Matches spaces, control characters and everything beyond ASCII. */
  static long notPrintable(long eight) {
    return (~((eight & ~TOP_BITS) + ONES * (0x7F - ' ')) | eight) & TOP_BITS;
  }

  /** Gathers a result into eight bits, with the first byte lowest. */
  static long gather(long matches) {
    return (matches * 0x0002040810204081L) >>> 56;
  }
}
