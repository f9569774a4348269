package org.planaria.core;

/** Input that cannot be used. The message reads {@code source:line: cause}. */
public class DataException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The name of the input. */
  private final String source;

  /** The line of the fault, or 0. */
  private final long line;

  /** What is wrong. */
  private final String reason;

  /**
   * Reports a fault on one line.
   *
   * @param source the name of the file or stream
   * @param line the line, counted from 1, or 0 if the fault has none
   * @param cause what is wrong, in words for the user
   */
  public DataException(String source, long line, String cause) {
    super(line > 0 ? source + ":" + line + ": " + cause : source + ": " + cause);
    this.source = source;
    this.line = line;
    this.reason = cause;
  }

  /**
   * Reports a fault of a whole input.
   *
   * @param source the name of the file or stream
   * @param cause what is wrong, in words for the user
   */
  public DataException(String source, String cause) {
    this(source, 0, cause);
  }

  /** {@return the name of the file or stream} */
  public String source() {
    return source;
  }

  /** {@return the line of the fault, or 0 if it has none} */
  public long line() {
    return line;
  }

  /** {@return what is wrong, without the source and line} */
  public String reason() {
    return reason;
  }
}
