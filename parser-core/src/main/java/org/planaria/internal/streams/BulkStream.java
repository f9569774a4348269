package org.planaria.internal.streams;

import java.io.IOException;
import java.io.InputStream;

/** A stream over another, which it closes. A subclass need only say how to read into an array. */
abstract class BulkStream extends InputStream {
  final InputStream in;

  BulkStream(InputStream in) {
    this.in = in;
  }

  @Override
  public abstract int read(byte[] target, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
