package org.planaria.internal.tokenizer.model;

import static org.planaria.internal.weights.KeyTable.mix;

import org.jspecify.annotations.Nullable;

/** A stretch of text that is written as one token, with all that decisions need to know of it. */
public final class Token {
  /** What rules have found a token to be. */
  public enum Role {
    PLAIN,
    ABBREVIATION,
    /** Part of the bullet or number with which a list item or a heading starts. */
    MARKER,
    /** Part of a footnote mark, or a closing guillemet that spaces set off. */
    NOTE,
    /** An opening guillemet that spaces set off. */
    OPENING
  }

  /** Stands before the first token and after the last. */
  public static final Token NONE = new Token(new Line(), 0, 0, Candidates.NONE);

  /** The token's place in the text, in bytes. */
  public long start;

  public long end;

  /** The form of a word that was broken at the end of a line, and so is not as written. */
  public @Nullable String joined;

  /** The number of characters. */
  public final int length;

  public final int hash;
  public final int spelling;
  public final int shape;
  public final int firstKind;
  public final int lastKind;

  // The hashes of the last one to four characters.
  public final int suffix1;
  public final int suffix2;
  public final int suffix3;
  final int suffix4;

  /** The number that {@link Candidates} gives a token that may hold several words, or 0. */
  public int expansion;

  public Role role = Role.PLAIN;

  /** Whether white space follows. */
  public boolean spaced;

  /** Whether a rule has found that a sentence starts here. */
  public boolean opensSentence;

  public long lineNumber;

  public Token(Line line, int from, int to, Candidates candidates) {
    this(line, from, to, line.shape(from, to), candidates);
  }

  public Token(Line line, int from, int to, int shape, Candidates candidates) {
    start = line.place(from);
    end = line.place(to);
    length = to - from;
    firstKind = line.kind(from);
    lastKind = line.kind(to - 1);
    this.shape = shape;
    int[] suffixes = line.suffixes;
    int suffix = 0;
    int rule = candidates.takes(shape, firstKind) ? 1 : 0;
    for (int taken = 1; taken <= length; taken++) {
      suffix = mix(suffix, line.code(to - taken));
      suffixes[Math.min(taken, Line.SUFFIXES)] = suffix;
      if (candidates.mayHave(suffix)) {
        rule = candidates.number(suffix, taken, length, rule);
      }
    }
    hash = suffix;
    spelling = line.hasMarks() ? line.spelling(from, to) : suffix;
    suffix1 = suffixes[Math.min(length, 1)];
    suffix2 = suffixes[Math.min(length, 2)];
    suffix3 = suffixes[Math.min(length, 3)];
    suffix4 = suffixes[Math.min(length, 4)];
    expansion = rule;
  }

  /** Shortens an abbreviation by its last byte, and returns that stop as a token. */
  public Token giveUpStop() {
    end--;
    joined = joined == null ? null : joined.substring(0, joined.length() - 1);
    expansion = 0;
    Line stop = new Line().read(new byte[] {'.'}, 0, 1, end);
    return new Token(stop, 0, 1, Candidates.NONE);
  }

  /** Tells whether the token is this one sign. */
  public boolean is(int sign) {
    return length == 1 && firstKind == sign;
  }
}
