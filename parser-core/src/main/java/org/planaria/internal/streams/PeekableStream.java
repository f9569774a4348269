package org.planaria.internal.streams;

import java.io.IOException;
import java.io.InputStream;

/**
 * A stream whose first bytes can be looked at, without waiting for more than the question needs.
 */
final class PeekableStream extends BulkStream {
  private static final int CAPACITY = 1 << 15;

  /** The bytes seen so far, followed by at least one zero. */
  final byte[] head = new byte[CAPACITY + 1];

  private int seen;
  private int position;
  private boolean ended;

  PeekableStream(InputStream in) {
    super(in);
  }

  /** Waits until {@code count} bytes have come or the stream ends, and returns how many have. */
  int see(int count) throws IOException {
    while (seen < count && !ended) {
      int read = in.read(head, seen, CAPACITY - seen);
      ended = read < 0;
      seen += Math.max(read, 0);
    }
    return seen;
  }

  /** Compares the first bytes with characters from 0 to 255. */
  boolean startsWith(String signature) throws IOException {
    for (int i = 0; i < signature.length(); i++) {
      if (see(i + 1) <= i || head[i] != (byte) signature.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Drops a signature if the stream starts with it. */
  boolean skipPrefix(String signature) throws IOException {
    boolean found = startsWith(signature);
    position = found ? signature.length() : position;
    return found;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (position == seen) {
      return ended ? -1 : in.read(target, offset, length);
    }
    int count = Math.min(length, seen - position);
    System.arraycopy(head, position, target, offset, count);
    position += count;
    return count;
  }
}
