package org.planaria.internal.streams;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers how a stream failed. A decompressor above it throws the same types for damaged data,
 * and may wrap or swallow what comes from below, so only this can tell the two apart.
 */
final class WatchedStream extends BulkStream {
  private @Nullable Exception failure;

  WatchedStream(InputStream in) {
    super(in);
  }

  /** Throws the very exception that the stream threw, if it has. */
  void rethrowFailure() throws IOException {
    if (failure instanceof IOException e) {
      throw e;
    } else if (failure instanceof RuntimeException e) {
      throw e;
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    try {
      return in.read(target, offset, length);
    } catch (IOException | RuntimeException e) {
      failure = e;
      throw e;
    }
  }
}
