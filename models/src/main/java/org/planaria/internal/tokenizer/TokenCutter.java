package org.planaria.internal.tokenizer;

import static org.planaria.internal.weights.KeyTable.mix;

import java.util.ArrayList;
import java.util.List;

/** Cuts lines into tokens, left to right, asking a judge wherever a token might end. */
public final class TokenCutter {
  /** No feature looks further than this, which keeps the time linear in a line's length. */
  private static final int REACH = 20;

  /** A token is cut at about this length, so that its row of CoNLL-U stays within the limit. */
  private static final int MOST_CHARS = 30_000;

  private static final int LONG_TOKEN = 6;

  private static final int AT_SIGN = 1;
  private static final int SLASHES = 2;
  private static final int DOT = 4;

  private final Classifier judge;
  private final boolean spacesInTokens;
  private final Features features = new Features();

  /** The judge is asked whether a token starts at a character. */
  public TokenCutter(Classifier judge, boolean spacesInTokens) {
    this.judge = judge;
    this.spacesInTokens = spacesInTokens;
  }

  public List<Token> cut(Line line) {
    List<Token> tokens = new ArrayList<>();
    int start = line.skipSpaces(0);
    for (int from = start; from < line.size(); ) {
      int to = line.nextSpace(from);
      int next = line.skipSpaces(to);
      int address = address(line, from, to);
      for (int at = from + 1; at < to; at++) {
        if (isFull(line, start, at)
            || (mayPart(line.kind(at - 1), line.kind(at))
                && (isPictograph(line, at - 1)
                    || isPictograph(line, at)
                    || judge.holds(inside(line, start, at, to, address, line.kind(next)), at)
                    || (at + 1 == to && endsAddress(line, from, at, address))))) {
          tokens.add(new Token(line, start, at));
          start = at;
        }
      }
      boolean mayJoin = spacesInTokens && next < line.size() && line.text(to, next).equals(" ");
      if (!mayJoin
          || isFull(line, start, next)
          || judge.holds(across(line, start, from, next), next)) {
        tokens.add(new Token(line, start, to));
        start = next;
      }
      from = next;
    }
    return tokens;
  }

  private static boolean isFull(Line line, int start, int end) {
    return line.start(end) - line.start(start) >= MOST_CHARS;
  }

  /** Scripts without case include all that are written without spaces. */
  private static boolean mayPart(int left, int right) {
    if (left == right) {
      return left != Line.SMALL && left != Line.CAPITAL && left != Line.DIGIT;
    }
    return left != Line.CAPITAL || right != Line.SMALL;
  }

  /** Treebanks have too few emoji to learn from. */
  private static boolean isPictograph(Line line, int at) {
    return line.kind(at) >= 0x2600 && Character.getType(line.kind(at)) == Character.OTHER_SYMBOL;
  }

  /** Treebanks also have too few addresses with punctuation after them. */
  private static boolean endsAddress(Line line, int from, int at, int address) {
    return address != 0
        && ".,;:!?".indexOf(line.code(at)) >= 0
        && Line.isAlphanumeric(line.kind(at - 1))
        && ((address & ~DOT) != 0 || line.text(from, at).startsWith("www."));
  }

  /** Bits for the signs of an e-mail or web address, in which punctuation seldom parts tokens. */
  private static int address(Line line, int from, int to) {
    int signs = 0;
    for (int at = from + 1; at < to - 1; at++) {
      int c = line.code(at);
      if (c == '@') {
        signs |= AT_SIGN;
      } else if (c == line.code(at - 1) && c == '/') {
        signs |= SLASHES;
      } else if (c == '.' && line.kind(at + 1) == Line.SMALL) {
        signs |= DOT;
      }
    }
    return signs;
  }

  private Features inside(Line line, int start, int at, int end, int address, int following) {
    int from = Math.max(start, at - REACH);
    int to = Math.min(end, at + REACH);
    int left = line.kind(at - 1);
    int right = line.kind(at);
    int pair = mix(left, right);
    int token = line.hash(from, at);
    int rest = line.hash(at, to);
    int tokenShape = line.shape(from, at);
    int restShape = line.shape(at, to);
    int before = line.hash(runStart(line, at - 1, at - REACH), at);
    int after = line.hash(at, runEnd(line, at + 1, to));
    int last = at + 1 == end ? following : -1;
    int length = Math.min(at - start, LONG_TOKEN);
    return features
        .start(0)
        .add(broad(left), broad(right), left == right ? 1 : 0)
        .add(left)
        .add(right)
        .add(pair)
        .add(pair, line.kind(at - 2))
        .add(pair, line.kind(at + 1))
        .add(pair, line.kind(at - 2), line.kind(at + 1))
        .add(line.hash(at - 1, at + 1))
        .add(line.hash(at - 2, at + 1))
        .add(line.hash(at - 1, at + 2))
        .add(line.hash(at - 3, at + 1))
        .add(line.hash(at - 1, at + 3))
        .add(token, right)
        .add(token, after)
        .add(before, right)
        .add(left, after)
        .add(left, rest)
        .add(tokenShape, right)
        .add(left, restShape)
        .add(tokenShape, restShape)
        .add(tokenShape, length, right, last)
        .add(pair, last)
        .add(pair, length)
        .add(address, broad(left), broad(right))
        .add(address, pair, broad(line.kind(at + 1)));
  }

  private Features across(Line line, int start, int previous, int next) {
    int from = Math.max(start, next - REACH);
    int end = runEnd(line, next + 1, next + REACH);
    int token = line.hash(from, next);
    int before = line.hash(Math.max(previous, from), next);
    int after = line.hash(next, end);
    int beyond = line.hash(end, runEnd(line, end + 1, end + REACH));
    return features
        .start(1)
        .add(token)
        .add(before)
        .add(after)
        .add(token, after)
        .add(before, after)
        .add(after, beyond)
        .add(line.shape(from, next), line.shape(next, end))
        .add(line.kind(previous), line.kind(next - 2), line.kind(next), line.kind(end + 1));
  }

  private static int broad(int kind) {
    return Line.isAlphanumeric(kind) ? 1 : kind == Line.SPACE || kind == Line.EDGE ? 2 : 3;
  }

  private static int runStart(Line line, int from, int limit) {
    int at = from;
    while (at > limit && Line.isAlphanumeric(line.kind(at - 1))) {
      at--;
    }
    return at;
  }

  private static int runEnd(Line line, int from, int limit) {
    int at = from;
    while (at < limit && Line.isAlphanumeric(line.kind(at))) {
      at++;
    }
    return at;
  }
}
