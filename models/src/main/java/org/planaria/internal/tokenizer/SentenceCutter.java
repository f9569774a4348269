package org.planaria.internal.tokenizer;

import static org.planaria.internal.weights.KeyTable.mix;

import java.util.List;

/** Finds where sentences end in a run of tokens, asking a judge wherever one might. */
public final class SentenceCutter {
  /** How many tokens a decision needs after the one that might be a sentence's last. */
  static final int LOOKAHEAD = 3;

  /** Text without any sign of an end is cut after this many tokens, to bound memory. */
  static final int LONGEST = 1000;

  /** Or after this many characters, so that its text fits on a line of CoNLL-U. */
  private static final int MOST_CHARS = 250_000;

  private static final String STOPS = ".。．।॥۔։።";
  private static final String CRIES = "!?！？؟";
  private static final String CLOSERS = "\"')]»」』）";

  private final Classifier judge;
  private final boolean unmarkedEnds;
  private final Features features = new Features();
  private int length;
  private int chars;
  private int firstHash;
  private int firstKind;
  private int brackets;
  private int quotes;
  private int smallWords;

  /**
   * The judge is asked whether a token is the last of its sentence.
   *
   * @param unmarkedEnds whether sentences may end where neither punctuation nor a capital shows it
   */
  public SentenceCutter(Classifier judge, boolean unmarkedEnds) {
    this.judge = judge;
    this.unmarkedEnds = unmarkedEnds;
  }

  public static boolean isUnmarked(Token last, Token next) {
    return last.lastKind() == Line.SMALL
        && !last.after.isEmpty()
        && last.shape == next.shape
        && next.firstKind() == Line.SMALL;
  }

  /**
   * Tells whether a line ends its sentence whatever the next line holds. Such a sentence can be
   * answered at once. The stop of an abbreviation is no token of its own, and so does not count.
   */
  static boolean endsFirmly(List<Token> line) {
    int last = line.size() - 1;
    if (isOneOf(line.get(last), CRIES)) {
      return true;
    }
    while (last > 0 && isOneOf(line.get(last), CLOSERS)) {
      last--;
    }
    return isOneOf(line.get(last), STOPS);
  }

  private static boolean isOneOf(Token token, String signs) {
    return token.length() == 1 && signs.indexOf(token.firstKind()) >= 0;
  }

  /** Starts a sentence. */
  public void restart() {
    length = 0;
    chars = 0;
  }

  /** Takes the next token of the sentence, which has a successor, and tells if it is the last. */
  public boolean endsAt(List<Token> tokens, int at) {
    Token last = tokens.get(at);
    note(last);
    Token next = tokens.get(at + 1);
    boolean mayEnd =
        last.after.isEmpty()
            ? !Line.isAlphanumeric(last.lastKind())
            : unmarkedEnds || !isUnmarked(last, next);
    return length >= LONGEST
        || chars >= MOST_CHARS
        || (mayEnd && judge.holds(describe(tokens, at), at));
  }

  private void note(Token token) {
    chars += token.chars() + token.after.length();
    int kind = token.firstKind();
    if (length++ == 0) {
      firstHash = token.hash;
      firstKind = kind;
      brackets = 0;
      quotes = 0;
      smallWords = 0;
    }
    if (kind == '(' || kind == '[' || kind == '«') {
      brackets = 1;
    } else if (kind == ')' || kind == ']' || kind == '»') {
      brackets = 0;
    }
    quotes ^= kind == '"' ? 1 : 0;
    smallWords += kind == Line.SMALL ? 1 : 0;
  }

  private Features describe(List<Token> tokens, int at) {
    Token third = length > 2 ? tokens.get(at - 2) : Token.NONE;
    Token second = length > 1 ? tokens.get(at - 1) : Token.NONE;
    Token last = tokens.get(at);
    Token next = tokens.get(at + 1);
    Token then = at + 2 < tokens.size() ? tokens.get(at + 2) : Token.NONE;
    Token later = at + LOOKAHEAD < tokens.size() ? tokens.get(at + LOOKAHEAD) : Token.NONE;
    int gap = last.after.isEmpty() ? 0 : 1;
    int ending = mix(last.shape, gap);
    int meeting = mix(ending, next.firstKind());
    int opening = mix(next.hash, next.firstKind());
    int span = 32 - Integer.numberOfLeadingZeros(length);
    return features
        .start(0)
        .add(ending)
        .add(next.shape, gap)
        .add(meeting)
        .add(last.hash, gap)
        .add(opening)
        .add(last.hash, next.shape)
        .add(ending, opening)
        .add(second.hash, last.hash)
        .add(second.hash, meeting)
        .add(second.shape, meeting)
        .add(second.shape, Math.min(second.length(), 4), meeting)
        .add(third.shape, second.shape, meeting)
        .add(opening, then.hash)
        .add(meeting, then.hash)
        .add(meeting, then.shape, next.after.isEmpty() ? 0 : 1)
        .add(meeting, then.shape, later.shape)
        .add(last.suffix(2), last.firstKind(), next.firstKind())
        .add(next.suffix(3), next.firstKind(), last.lastKind())
        .add(meeting, span)
        .add(meeting, firstHash)
        .add(meeting, firstKind, Math.min(smallWords, 3))
        .add(meeting, brackets, quotes);
  }
}
