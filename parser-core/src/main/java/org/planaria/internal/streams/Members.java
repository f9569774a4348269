package org.planaria.internal.streams;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of gzip or bzip2 members that follow one another. Zeros after a member are passed
 * over, since tapes and block devices pad files with them. Any other bytes must start a member.
 */
abstract class Members extends InputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream file;
  private final BufferedInputStream compressed;
  private @Nullable InputStream member;
  private boolean ended;

  Members(InputStream file) {
    this.file = file;
    this.compressed =
        new BufferedInputStream(file, BUFFER_BYTES) {
          @Override
          public void close() {
            // A member is closed to free its memory, while the file goes on.
          }
        };
  }

  /** Starts to read one member, at whose end the stream must stand just after it. */
  abstract InputStream open(InputStream compressed) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public final int read(byte[] target, int offset, int length) throws IOException {
    while (!ended) {
      if (member == null) {
        member = open(compressed);
      }
      int count = member.read(target, offset, length);
      if (count >= 0) {
        return count;
      }
      member.close();
      member = null;
      ended = !skipPadding();
    }
    return -1;
  }

  /** Tells whether anything follows the zeros. */
  private boolean skipPadding() throws IOException {
    int next;
    do {
      compressed.mark(1);
      next = compressed.read();
    } while (next == 0);
    compressed.reset();
    return next > 0;
  }

  @Override
  public final void close() throws IOException {
    try (file) {
      if (member != null) {
        member.close();
      }
    }
  }
}
