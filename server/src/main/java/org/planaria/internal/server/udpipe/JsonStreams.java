package org.planaria.internal.server.udpipe;

import java.io.IOException;
import java.io.OutputStream;

/**
 * Streams that put UTF-8 output inside a JSON value, without making strings of it. The caller
 * writes the quotes or brackets.
 */
public final class JsonStreams {
  private JsonStreams() {}

  /** Escapes text as the content of a string. */
  public static OutputStream inString(OutputStream out) {
    return new StringContent(out);
  }

  /** Turns lines that are each a JSON value into the content of an array. */
  static OutputStream inArray(OutputStream out) {
    return new ArrayContent(out);
  }

  private static final class StringContent extends OutputStream {
    private static final int LONGEST_ESCAPE = 6;

    private final OutputStream out;
    private final byte[] escaped = new byte[1 << 12];

    StringContent(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      int step = escaped.length / LONGEST_ESCAPE;
      for (int from = offset; from < offset + length; from += step) {
        out.write(escaped, 0, escape(bytes, from, Math.min(from + step, offset + length)));
      }
    }

    private int escape(byte[] bytes, int from, int to) {
      int size = 0;
      for (int at = from; at < to; at++) {
        int next = bytes[at] & 0xFF;
        if (next >= ' ' && next != '"' && next != '\\') {
          escaped[size++] = (byte) next;
          continue;
        }
        escaped[size++] = '\\';
        if (next >= ' ' || next == '\t' || next == '\n') {
          escaped[size++] = (byte) (next == '\t' ? 't' : next == '\n' ? 'n' : next);
        } else {
          escaped[size++] = 'u';
          for (int shift = 12; shift >= 0; shift -= 4) {
            escaped[size++] = (byte) Character.forDigit(next >> shift & 15, 16);
          }
        }
      }
      return size;
    }
  }

  private static final class ArrayContent extends OutputStream {
    private final OutputStream out;
    private boolean afterLine;

    ArrayContent(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int at = offset; at < offset + length; ) {
        if (afterLine) {
          out.write(',');
        }
        int from = at;
        do {
          afterLine = bytes[at++] == '\n';
        } while (!afterLine && at < offset + length);
        out.write(bytes, from, at - from);
      }
    }
  }
}
