package org.planaria.internal.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/**
 * Text in any encoding, as UTF-8. Unlike a Reader, it hands over everything before a malformed byte
 * and only then fails, so that the fault has a line.
 */
final class Transcoder extends BulkStream {
  private static final int CAPACITY = 1 << 14;

  private final CharsetDecoder decoder;
  private final CharsetEncoder encoder = UTF_8.newEncoder();
  private final ByteBuffer undecoded = ByteBuffer.allocate(CAPACITY).flip();
  private final CharBuffer decoded = CharBuffer.allocate(CAPACITY);
  private final ByteBuffer ready = ByteBuffer.allocate(3 * CAPACITY).flip();
  private CoderResult state = CoderResult.UNDERFLOW;
  private boolean ended;

  Transcoder(InputStream in, Charset charset) {
    super(in);
    this.decoder = charset.newDecoder();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, ready.remaining());
    ready.get(target, offset, count);
    return count;
  }

  // The buffer is allocated here, so its array starts at offset 0.
  @SuppressWarnings("ByteBufferBackingArray")
  private boolean fill() throws IOException {
    while (!ready.hasRemaining()) {
      if (state.isError()) {
        state.throwException();
      }
      if (state.isUnderflow()) {
        if (ended) {
          return false;
        }
        undecoded.compact();
        int read = in.read(undecoded.array(), undecoded.position(), undecoded.remaining());
        ended = read < 0;
        undecoded.position(undecoded.position() + Math.max(read, 0)).flip();
      }
      state = decoder.decode(undecoded, decoded, ended);
      CoderResult encoded = encoder.encode(decoded.flip(), ready.clear(), false);
      decoded.compact();
      ready.flip();
      state = encoded.isError() ? encoded : state;
    }
    return true;
  }
}
