package org.planaria.internal.tokenizer;

/** A stretch of a line that is written as one token. */
public final class Token {
  /** Stands before the first token and after the last. */
  static final Token NONE = new Token(new Line(""), 0, 0);

  public final Line line;
  public final int from;
  final int to;
  public final int hash;
  final int shape;

  /** The white space up to the next token. */
  public String after = "";

  /** The number of the token's line. */
  long lineNumber;

  /** How many code points of the input come before the token. */
  long offset;

  public Token(Line line, int from, int to) {
    this.line = line;
    this.from = from;
    this.to = to;
    hash = line.hash(from, to);
    shape = line.shape(from, to);
  }

  public String form() {
    return line.text(from, to);
  }

  /** Where the token starts in its line's string. */
  int start() {
    return line.start(from);
  }

  /** The length of {@link #form}. */
  int chars() {
    return line.start(to) - line.start(from);
  }

  public int length() {
    return to - from;
  }

  int firstKind() {
    return line.kind(from);
  }

  int lastKind() {
    return line.kind(to - 1);
  }

  /** The hash of the last few characters. */
  public int suffix(int length) {
    return line.hash(Math.max(from, to - length), to);
  }
}
