package org.planaria.internal.streams;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A file or standard input, whose failures say what could not be read. */
public final class NamedInput extends FilterInputStream {
  /** The system could not deliver bytes. That says nothing about the data. */
  public static final class ReadFailure extends IOException {
    private static final long serialVersionUID = 1;

    private ReadFailure(String name, IOException cause) {
      super(name + ": cannot read: " + (cause.getMessage() == null ? cause : cause.getMessage()));
      initCause(cause);
    }
  }

  private final String name;

  public NamedInput(InputStream in, String name) {
    super(in);
    this.name = name;
  }

  @Override
  public int read() throws IOException {
    try {
      return in.read();
    } catch (IOException e) {
      throw new ReadFailure(name, e);
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    try {
      return in.read(target, offset, length);
    } catch (IOException e) {
      throw new ReadFailure(name, e);
    }
  }
}
