package org.planaria.internal.tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import org.planaria.internal.tokenizer.cutting.TokenCutter;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.Token;
import org.planaria.internal.tokenizer.model.TokenizerModel;

/**
 * Rejoins a word that a hyphen breaks at the end of a line. Its first part is put before the next
 * line, so that the whole is cut as it would be on one line.
 */
final class BrokenWords {
  /** The most bytes from the start of a broken word to its last part. */
  private static final int LONGEST = 200;

  private static final String SOFT_HYPHEN = "\u00AD";

  private final TextWindow text;
  private final TokenizerModel model;
  private final Line word;

  BrokenWords(TextWindow text, TokenizerModel model) {
    this.text = text;
    this.model = model;
    word = new Line(model.version());
  }

  /**
   * Cuts a line, if it goes on with a word that the earlier tokens end with, and tells if it does.
   * The line's tokens then take the place of the last one or two of those.
   */
  boolean cut(List<Token> earlier, Line line, TokenCutter cutter, List<Token> tokens) {
    Token last = earlier.get(earlier.size() - 1);
    boolean soft = last.lastKind != '-';
    int from = line.skipSpaces(0);
    // Portuguese and Polish repeat a hyphen that belongs to the word.
    boolean repeated = !soft && line.kind(from) == '-';
    int letters = repeated ? from + 1 : from;
    long rest = line.place(letters);
    if (!Line.isAlphanumeric(line.kind(letters)) || (soft && !startsSoftly(last.end, rest))) {
      return false;
    }
    int first = earlier.size() - (last.is('-') ? 2 : 1);
    if (first < 0 || (last.is('-') && earlier.get(first).spaced)) {
      return false;
    }
    Token start = earlier.get(first);
    if (rest - start.start > LONGEST || start.role == Token.Role.MARKER) {
      return false;
    }
    String head = form(start) + (last.is('-') ? form(last) : "");
    int end = line.runEnd(letters, letters + LONGEST);
    end = line.kind(end) == '\'' && end == letters + 1 ? line.runEnd(end + 1, end + LONGEST) : end;
    String tail = line.text(letters, end);
    int hyphen = word.read(head).size() - (soft ? 0 : 1);
    if (!Line.isAlphanumeric(word.kind(hyphen - 1))) {
      return false;
    } else if (!soft && !repeated) {
      String stem = word.text(word.runStart(hyphen, 0), hyphen);
      String bare = word.text(0, hyphen);
      if (isKnown(stem + tail) && !isKnown(stem + "-" + tail) && !startsName(stem, tail)) {
        head = bare;
      } else if (model.known().hasTag(word.read(tail).spelling(0, word.size()), "CCONJ")) {
        // As in "pre- and post-war".
        return false;
      } else if (!bare.contains("/") && !isCompound(stem, tail)) {
        head = bare;
      }
    }
    earlier.subList(first, earlier.size()).clear();
    cutJoined(head.getBytes(UTF_8), start.start, rest, line, cutter, tokens);
    return true;
  }

  private boolean startsSoftly(long from, long to) {
    return to - from > "\r\n".length() && text.string(from, to).startsWith(SOFT_HYPHEN);
  }

  private String form(Token token) {
    return token.joined == null ? text.string(token.start, token.end) : token.joined;
  }

  /** Whether a hyphen is the word's own. Far more of those that end a line are not. */
  private boolean isCompound(String stem, String tail) {
    // No printer breaks a number, or leaves one letter on a line.
    boolean unbreakable =
        word.read(stem).size() == 1
            || word.kind(word.size() - 1) == Line.DIGIT
            || word.read(tail).size() == 1
            || word.kind(0) == Line.DIGIT;
    return unbreakable
        || startsName(stem, tail)
        || isKnown(stem + "-" + tail)
        || (isKnown(stem) && isKnown(tail))
        || ExactWords.split(List.of(stem + "-" + tail), model).size() > 1;
  }

  private boolean startsName(String stem, String tail) {
    return word.read(tail).kind(0) == Line.CAPITAL
        && (word.kind(1) == Line.SMALL || word.read(stem).kind(word.size() - 1) == Line.SMALL);
  }

  private boolean isKnown(String form) {
    int size = word.read(form).size();
    return model.lexicon().usages().get(word.hash(0, size)) != 0
        || model.known().at(0).get(word.spelling(0, size)) != 0;
  }

  /** Cuts a head that is written from {@code start} on, with the line from {@code rest} on. */
  private void cutJoined(
      byte[] head, long start, long rest, Line line, TokenCutter cutter, List<Token> tokens) {
    long origin = rest - head.length;
    byte[] joined = text.copy(origin, line.place(line.size()));
    System.arraycopy(head, 0, joined, 0, head.length);
    line.read(joined, 0, joined.length, origin);
    cutter.cut(tokens);
    // The head may have been rejoined before, so its bytes are looked for in what is written.
    byte[] written = text.copy(start, rest);
    long[] places = new long[head.length];
    for (int i = 0, at = 0; i < head.length; at++) {
      if (written[at] == head[i]) {
        places[i++] = start + at;
      }
    }
    for (int i = 0; i < tokens.size() && tokens.get(i).start < rest; i++) {
      Token token = tokens.get(i);
      byte[] form =
          Arrays.copyOfRange(joined, (int) (token.start - origin), (int) (token.end - origin));
      token.start = places[(int) (token.start - origin)];
      token.end = token.end > rest ? token.end : places[(int) (token.end - origin) - 1] + 1;
      token.joined = token.end - token.start > form.length ? new String(form, UTF_8) : null;
    }
  }
}
