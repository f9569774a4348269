package org.planaria.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.internal.io.Limits;

/**
 * Takes a text line by line, and gives its sentences as soon as they are certain. It keeps only the
 * tokens of the sentence in hand. Every character ends up in a token or in the space beside one.
 */
final class Segmenter {
  /** Escaped, this much white space still fits on a line of CoNLL-U. */
  private static final int LONGEST_GAP = 50_000;

  private final TextFormat format;
  private final String source;
  private final @Nullable TokenCutter tokenCutter;
  private final @Nullable SentenceCutter sentenceCutter;
  private final List<Token> pending = new ArrayList<>();
  private final StringBuilder gap = new StringBuilder();
  private List<Draft> drafts = new ArrayList<>();
  private String before = "";
  private long number;
  private long offset;

  /** How many of the pending tokens are known not to end the sentence. */
  private int decided;

  /** Whether the pending tokens are a whole sentence, which waits only for the space after it. */
  private boolean closed;

  private boolean afterBlankLine = true;
  private boolean newParagraph;

  Segmenter(TextReading reading, String source, long firstNumber) {
    format = reading.format();
    this.source = source;
    number = firstNumber;
    TokenizerModel model = reading.model();
    tokenCutter =
        model == null ? null : new TokenCutter(model.tokenStarts(), model.spacesInTokens());
    sentenceCutter =
        model == null || format != TextFormat.TEXT
            ? null
            : new SentenceCutter(model.sentenceEnds(), model.unmarkedEnds());
  }

  /** Takes a line, and the characters that ended it. */
  void add(String text, String ending, long lineNumber) {
    Line line = new Line(text);
    List<Token> tokens = tokenCutter != null ? tokenCutter.cut(line) : givenTokens(line, text);
    if (tokens.isEmpty()) {
      widenGap(text, lineNumber);
      afterBlankLine = true;
      close();
    } else {
      release();
      append(tokens, text, lineNumber);
      if (sentenceCutter == null
          ? format != TextFormat.VERTICAL
          : SentenceCutter.endsFirmly(tokens)) {
        close();
      } else {
        decide(SentenceCutter.LOOKAHEAD);
      }
    }
    gap.append(ending);
    offset += text.codePointCount(0, text.length()) + ending.length();
    // Only a file with one word a line can go on without end.
    if (format == TextFormat.VERTICAL && pending.size() > Limits.SENTENCE_WORDS) {
      throw new DataException(
          source,
          pending.get(0).lineNumber,
          Limits.TOO_MANY_WORDS + "; a blank line must end each sentence");
    }
  }

  private List<Token> givenTokens(Line line, String text) {
    boolean spacesPart = format == TextFormat.TOKENS && text.strip().indexOf('\t') < 0;
    List<Token> tokens = new ArrayList<>();
    for (int from = line.skipSpaces(0), at = from; at < line.size(); ) {
      int to = line.nextSpace(at);
      at = line.skipSpaces(to);
      if (spacesPart || at == line.size() || !line.text(to, at).equals(" ")) {
        tokens.add(new Token(line, from, to));
        from = at;
      }
    }
    return tokens;
  }

  private void append(List<Token> tokens, String text, long lineNumber) {
    int end = 0;
    int counted = 0;
    long position = offset;
    for (Token token : tokens) {
      int start = token.line.start(token.from);
      widenGap(text.substring(end, start), lineNumber);
      if (pending.isEmpty()) {
        before = takeGap();
        newParagraph = afterBlankLine && format == TextFormat.TEXT;
      } else {
        pending.get(pending.size() - 1).after = takeGap();
      }
      position += text.codePointCount(counted, start);
      counted = start;
      token.offset = position;
      token.lineNumber = lineNumber;
      pending.add(token);
      end = token.line.start(token.to);
    }
    afterBlankLine = false;
    widenGap(text.substring(end), lineNumber);
  }

  private void widenGap(String spaces, long lineNumber) {
    if (gap.append(spaces).length() > LONGEST_GAP) {
      throw new DataException(
          source, lineNumber, "the white space here is over the limit of 50,000 characters");
    }
  }

  private String takeGap() {
    String taken = gap.length() == 1 && gap.charAt(0) == ' ' ? " " : gap.toString();
    gap.setLength(0);
    return taken;
  }

  /** Looks for ends at the tokens that have at least {@code lookahead} others after them. */
  private void decide(int lookahead) {
    if (sentenceCutter == null) {
      return;
    }
    int start = 0;
    for (; decided + lookahead < pending.size(); decided++) {
      if (sentenceCutter.endsAt(pending, decided)) {
        emit(start, decided + 1);
        start = decided + 1;
      }
    }
    pending.subList(0, start).clear();
    decided -= start;
  }

  /** Ends the sentence in hand, as the end of the input does. */
  void close() {
    decide(1);
    closed = !pending.isEmpty();
  }

  /** Lets a closed sentence go, with the white space that has followed it so far. */
  void release() {
    if (closed) {
      pending.get(pending.size() - 1).after = takeGap();
      emit(0, pending.size());
      pending.clear();
      decided = 0;
      closed = false;
    }
  }

  private void emit(int from, int to) {
    drafts.add(
        new Draft(source, number++, newParagraph, before, List.copyOf(pending.subList(from, to))));
    before = "";
    newParagraph = false;
    if (sentenceCutter != null) {
      sentenceCutter.restart();
    }
  }

  /** Hands over the sentences that were finished since the last call. */
  List<Draft> take() {
    List<Draft> taken = drafts;
    drafts = new ArrayList<>();
    return taken;
  }

  long nextNumber() {
    return number;
  }
}
