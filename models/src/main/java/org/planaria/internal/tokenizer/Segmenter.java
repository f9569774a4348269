package org.planaria.internal.tokenizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.internal.storage.Limits;

/**
 * Takes a text line by line, and gives its sentences as soon as they are certain. It keeps only the
 * tokens of the sentence in hand. Every character ends up in a token or in the space beside one.
 */
public final class Segmenter {
  /** Escaped, this much white space still fits on a line of CoNLL-U. */
  private static final int LONGEST_GAP = 50_000;

  /**
   * A longer line of running text is cut into tokens this many characters at a time. Less its
   * margin, that is more than two gaps and a token, so a window holds the start of a second token.
   */
  private static final int WINDOW = 140_000;

  /** Tokens this near to a window's end are left to the next, as they depend on what follows. */
  private static final int MARGIN = 1_000;

  private final TextFormat format;
  private final String source;
  private final @Nullable TokenCutter tokenCutter;
  private final @Nullable SentenceCutter sentenceCutter;
  private final List<Token> pending = new ArrayList<>();
  private final StringBuilder gap = new StringBuilder();

  /** What has come of the current line, and is not yet cut into tokens. */
  private final StringBuilder uncut = new StringBuilder();

  private List<CutSentence> drafts = new ArrayList<>();
  private @Nullable String document;
  private String before = "";
  private long number;
  private long offset;

  /** How many of the pending tokens are known not to end the sentence. */
  private int decided;

  /** Whether the pending tokens are a whole sentence, which waits only for the space after it. */
  private boolean closed;

  private boolean afterBlankLine = true;
  private boolean newParagraph;

  public Segmenter(TextReading reading, String source, long firstNumber) {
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

  /** Lets the next sentence open a document. */
  void nameDocument(String name) {
    document = name;
  }

  /**
   * Takes the line of a whole text that starts at a position or, of running text, at most a window
   * of it. Returns where to go on.
   */
  int addFrom(String text, int from, long lineNumber) {
    int to = from;
    while (to < text.length() && text.charAt(to) != '\n' && text.charAt(to) != '\r') {
      if (to - from == WINDOW && format == TextFormat.TEXT) {
        addPart(text.substring(from, to), lineNumber);
        return to;
      }
      to++;
    }
    int next = Math.min(text.length(), to + (text.startsWith("\r\n", to) ? 2 : 1));
    add(text.substring(from, to), text.substring(to, next), lineNumber);
    return next;
  }

  /** Takes a part of a line of running text. Where the parts end has no effect on the result. */
  void addPart(String part, long lineNumber) {
    for (int at = 0; at < part.length(); ) {
      int end = Math.min(part.length(), at + WINDOW - uncut.length());
      uncut.append(part, at, end);
      at = end;
      if (uncut.length() == WINDOW) {
        uncut.delete(0, cutWindow(uncut.toString(), lineNumber));
      }
    }
  }

  /** Takes the tokens of a window but for the last few, and returns where those start. */
  private int cutWindow(String window, long lineNumber) {
    List<Token> tokens = Objects.requireNonNull(tokenCutter).cut(new Line(window));
    int taken = 0;
    boolean atSpace = false;
    for (int i = 1; i < tokens.size() && tokens.get(i).start() < WINDOW - MARGIN; i++) {
      boolean afterSpace = tokens.get(i).from > tokens.get(i - 1).to;
      if (afterSpace || !atSpace) {
        taken = i;
        atSpace = afterSpace;
      }
    }
    if (taken == 0) {
      throw gapTooWide(lineNumber);
    }
    String text = window.substring(0, tokens.get(taken).start());
    release();
    append(tokens.subList(0, taken), text, lineNumber);
    decide(SentenceCutter.LOOKAHEAD);
    offset += text.codePointCount(0, text.length());
    return text.length();
  }

  /** Takes a line, or the rest of one, and the characters that ended it. */
  public void add(String text, String ending, long lineNumber) {
    if (format == TextFormat.TEXT && (!uncut.isEmpty() || text.length() >= WINDOW)) {
      addPart(text, lineNumber);
      addLine(uncut.toString(), ending, lineNumber);
      uncut.setLength(0);
    } else {
      addLine(text, ending, lineNumber);
    }
  }

  private void addLine(String text, String ending, long lineNumber) {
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
      int start = token.start();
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
      throw gapTooWide(lineNumber);
    }
  }

  private DataException gapTooWide(long lineNumber) {
    return new DataException(
        source, lineNumber, "the white space here is over the limit of 50,000 characters");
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
  public void release() {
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
        new CutSentence(
            source,
            number++,
            document,
            newParagraph,
            before,
            List.copyOf(pending.subList(from, to))));
    document = null;
    before = "";
    newParagraph = false;
    if (sentenceCutter != null) {
      sentenceCutter.restart();
    }
  }

  /** Hands over the sentences that were finished since the last call. */
  public List<CutSentence> take() {
    List<CutSentence> taken = drafts;
    drafts = new ArrayList<>();
    return taken;
  }

  public long nextNumber() {
    return number;
  }
}
