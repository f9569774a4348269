package org.planaria.internal.streams;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of gzip or bzip2 members that follow one another. Zeros after a member are passed
 * over, since tapes and block devices pad files with them. Any other bytes must start a member.
 */
final class MemberStream extends BulkStream {
  interface Decompressor {
    /** Starts to read one member, at whose end the stream must stand just after it. */
    InputStream open(InputStream compressed) throws IOException;
  }

  private static final int BUFFER_BYTES = 1 << 16;

  private final Decompressor decompressor;
  private final BufferedInputStream compressed;
  private @Nullable InputStream member;
  private boolean ended;

  MemberStream(InputStream file, Decompressor decompressor) {
    super(file);
    this.decompressor = decompressor;
    this.compressed =
        new BufferedInputStream(file, BUFFER_BYTES) {
          @Override
          public void close() {
            // A member is closed to free its memory, while the file goes on.
          }
        };
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (!ended) {
      if (member == null) {
        member = decompressor.open(compressed);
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
  public void close() throws IOException {
    try (in) {
      if (member != null) {
        member.close();
      }
    }
  }
}
