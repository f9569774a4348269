package org.planaria.internal.tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.internal.storage.Limits;
import org.planaria.internal.storage.Utf8;
import org.planaria.internal.tokenizer.cutting.Footnotes;
import org.planaria.internal.tokenizer.cutting.GivenTokens;
import org.planaria.internal.tokenizer.cutting.InlineLists;
import org.planaria.internal.tokenizer.cutting.LineBreaks;
import org.planaria.internal.tokenizer.cutting.QuotedMail;
import org.planaria.internal.tokenizer.cutting.SentenceCutter;
import org.planaria.internal.tokenizer.cutting.TokenCutter;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.Token;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.internal.tokenizer.model.UsageLexicon;

/**
 * Takes a text line by line, in valid UTF-8, and gives its sentences as soon as they are certain.
 * It keeps only the sentence in hand. Every byte ends up in a token or in the space beside one.
 */
public final class Segmenter {
  /** Escaped, this much white space still fits on a line of CoNLL-U. */
  private static final int LONGEST_GAP = 50_000;

  /** A longer line of running text is cut into tokens this many bytes at a time. */
  private static final int WINDOW = 1 << 16;

  /** Tokens this near to a window's end are left to the next, as they depend on what follows. */
  private static final int MARGIN = 2_000;

  /** A batch ends at this many tokens. They take far more memory than their bytes do. */
  static final int BATCH_TOKENS = 16_000;

  private final TextReading reading;
  private final TextFormat format;
  private final String source;
  private final TextWindow text = new TextWindow();
  private final Line line;
  private final LineBreaks lineBreaks;
  private final @Nullable TokenCutter tokenCutter;
  private final @Nullable SentenceCutter sentenceCutter;
  private final boolean partsLastStop;

  // For running text, from version 3 of the tokeniser on.
  private final @Nullable QuotedMail quotes;
  private final @Nullable BrokenWords brokenWords;
  private final @Nullable InlineLists lists;

  /** The tokens of the line or window in hand. */
  private final List<Token> fresh = new ArrayList<>();

  private final List<Token> pending = new ArrayList<>();
  private final Queue<CutSentence> finished = new ArrayDeque<>();
  private @Nullable String document;
  private long number;
  private long offset;

  /** The text before this place has been cut into tokens. */
  private long cut;

  /** The length of the white space before that place that no sentence has taken. */
  private int gap;

  /** How many of the pending tokens are known not to end the sentence. */
  private int decided;

  /** Whether the pending tokens are a whole sentence, which waits only for the space after it. */
  private boolean closed;

  /** Whether the fresh tokens start with a word that the last line broke. */
  private boolean rejoined;

  private boolean atLineStart = true;
  private boolean textHasTokens;
  private boolean lineHasTokens;
  private boolean lineStartedSentence;
  private boolean afterBlankLine = true;
  private boolean newParagraph;

  public Segmenter(TextReading reading, String source, long firstNumber) {
    this.reading = reading;
    this.source = source;
    format = reading.format();
    number = firstNumber;
    line = reading.newLine();
    TokenizerModel model = reading.model();
    lineBreaks = new LineBreaks(line, model == null ? UsageLexicon.EMPTY : model.lexicon());
    tokenCutter = model == null || !format.needsTokenizer() ? null : new TokenCutter(line, model);
    sentenceCutter = model == null || format != TextFormat.TEXT ? null : new SentenceCutter(model);
    partsLastStop = model != null && model.conventions().partsLastStop();
    TokenizerModel current =
        format == TextFormat.TEXT && model != null && model.isCurrent() ? model : null;
    quotes = current == null ? null : new QuotedMail();
    brokenWords = current == null ? null : new BrokenWords(text, current);
    lists = current == null ? null : new InlineLists(current);
  }

  /** Lets the next sentence open a document, with these comments. */
  void openDocument(String comments) {
    document = comments;
  }

  /**
   * Takes the line of a whole text that starts at a position, or at most a window of it. Returns
   * where to go on. The end of the text finishes its last sentence.
   */
  int addFrom(byte[] whole, int from, long lineNumber) {
    int to = from;
    while (to < whole.length && whole[to] != '\n' && whole[to] != '\r') {
      if (to - from == WINDOW) {
        addPart(whole, from, to, lineNumber);
        return to;
      }
      to++;
    }
    boolean pair = to + 1 < whole.length && whole[to] == '\r' && whole[to + 1] == '\n';
    int next = Math.min(whole.length, to + (pair ? 2 : 1));
    add(whole, from, to, new String(whole, to, next - to, UTF_8), lineNumber);
    if (next == whole.length) {
      close();
      release();
    }
    return next;
  }

  /** Takes a part of a line. Where the parts end has no effect on the result. */
  void addPart(byte[] part, int from, int to, long lineNumber) {
    for (int at = from; at < to; at += WINDOW) {
      text.add(part, at, Math.min(to, at + WINDOW));
      while (format == TextFormat.TEXT && text.end() - cut > WINDOW) {
        cutWindow(text.codePointStart(cut + WINDOW), lineNumber);
      }
    }
  }

  /** Takes a line, or the rest of one, and the characters that ended it. */
  public void add(byte[] bytes, int from, int to, String ending, long lineNumber) {
    addPart(bytes, from, to, lineNumber);
    findTokens(text.end());
    append(text.end(), lineNumber);
    if (!lineHasTokens) {
      afterBlankLine = true;
      close();
    } else if (sentenceCutter == null
        ? format != TextFormat.VERTICAL
        : !closed && SentenceCutter.endsFirmly(fresh.isEmpty() ? pending : fresh)) {
      close();
    } else {
      decide(SentenceCutter.LOOKAHEAD);
    }
    byte[] end = ending.getBytes(UTF_8);
    text.add(end, 0, end.length);
    cut = text.end();
    gap += end.length;
    lineHasTokens = false;
    atLineStart = true;
    // Only a file with one word a line can go on without end.
    if (format == TextFormat.VERTICAL && pending.size() > Limits.SENTENCE_WORDS) {
      throw new DataException(
          source,
          pending.get(0).lineNumber,
          Limits.TOO_MANY_WORDS + "; a blank line must end each sentence");
    }
  }

  /** Takes the tokens of a window but for the last few, if possible up to a space. */
  private void cutWindow(long end, long lineNumber) {
    findTokens(end);
    int taken = fresh.size();
    while (taken > 0 && fresh.get(taken - 1).end > end - MARGIN) {
      taken--;
    }
    for (int i = taken; i > 0 && i < fresh.size() && fresh.get(i).start > end - WINDOW / 4; i--) {
      if (fresh.get(i).start > fresh.get(i - 1).end) {
        taken = i;
        break;
      }
    }
    // A token is shorter than half a window, so the next window starts well after this one.
    long next = taken < fresh.size() ? fresh.get(taken).start : end;
    fresh.subList(taken, fresh.size()).clear();
    append(next, lineNumber);
    decide(SentenceCutter.LOOKAHEAD);
  }

  private void findTokens(long end) {
    text.show(cut, end, line);
    fresh.clear();
    if (tokenCutter == null) {
      GivenTokens.cut(line, format == TextFormat.VERTICAL, reading.candidates(), fresh);
    } else {
      // The model would otherwise cut "Sun. " and "Sun." differently at the end of a line.
      line.trimEnd();
      if (atLineStart
          && quotes != null
          && quotes.read(line, inSentence(), textHasTokens && gap < LONGEST_GAP / 10)) {
        afterBlankLine = true;
        close();
      }
      if (!lineHasTokens && (afterBlankLine || format == TextFormat.LINES)) {
        tokenCutter.restart();
      }
      rejoined =
          atLineStart
              && brokenWords != null
              && inSentence()
              && brokenWords.cut(pending, line, tokenCutter, fresh);
      if (rejoined) {
        cut = fresh.get(0).start;
      } else {
        tokenCutter.cut(fresh);
      }
    }
    atLineStart = false;
  }

  private boolean inSentence() {
    return !closed && !pending.isEmpty();
  }

  private Token lastInSentence() {
    return inSentence() ? pending.get(pending.size() - 1) : Token.NONE;
  }

  /** Adds the fresh tokens to the sentence in hand, and moves on to a place after them. */
  private void append(long end, long lineNumber) {
    if (!fresh.isEmpty()) {
      if (sentenceCutter != null) {
        Footnotes.mark(fresh);
        if (!lineHasTokens) {
          followLayout();
        }
        if (lists != null) {
          lists.mark(fresh, lastInSentence(), afterBlankLine);
        }
      }
      // An indent belongs to the sentence that it starts, so a text can be cut before any line.
      release();
      widenGap(fresh.get(0).start, lineNumber);
      if (afterBlankLine && sentenceCutter != null) {
        sentenceCutter.restart(true);
      }
      Token last = pending.isEmpty() ? null : pending.get(pending.size() - 1);
      newParagraph |= afterBlankLine && format == TextFormat.TEXT;
      for (Token token : fresh) {
        if (token.start - cut > LONGEST_GAP) {
          gap = 0;
          widenGap(token.start, lineNumber);
        }
        if (last != null) {
          last.spaced = token.start > last.end;
        }
        token.lineNumber = lineNumber;
        pending.add(token);
        last = token;
        cut = token.end;
      }
      gap = 0;
      afterBlankLine = false;
      lineHasTokens = true;
      textHasTokens = true;
    }
    widenGap(end, lineNumber);
  }

  private void followLayout() {
    if (afterBlankLine) {
      lineBreaks.startParagraph();
    }
    if (lineBreaks.endsBefore(fresh, lastInSentence(), lineStartedSentence) && !rejoined) {
      close();
    }
    lineStartedSentence = !inSentence();
  }

  private void widenGap(long end, long lineNumber) {
    gap += text.chars(cut, end);
    checkGap(gap, source, lineNumber);
    cut = end;
  }

  /** Finds beforehand the one fault that could stop the cutting of a whole running text. */
  static void checkGaps(String whole, String source, long lineNumber) {
    int gapStart = 0;
    for (int at = 0; at < whole.length() && whole.length() > LONGEST_GAP; ) {
      int next = whole.codePointAt(at);
      at += Character.charCount(next);
      gapStart = Line.isSpace(next) ? gapStart : at;
      checkGap(at - gapStart, source, lineNumber);
    }
  }

  private static void checkGap(int length, String source, long lineNumber) {
    if (length > LONGEST_GAP) {
      throw new DataException(
          source, lineNumber, "the white space here is over the limit of 50,000 characters");
    }
  }

  /** Looks for ends at the tokens that have at least {@code lookahead} others after them. */
  private void decide(int lookahead) {
    if (sentenceCutter == null) {
      return;
    }
    int start = 0;
    for (; decided + lookahead < pending.size(); decided++) {
      if (sentenceCutter.endsAt(pending, decided)) {
        finish(start, decided + 1, pending.get(decided + 1).start);
        start = decided + 1;
      }
    }
    pending.subList(0, start).clear();
    decided -= start;
  }

  /** Ends the sentence in hand, as the end of the input does. */
  public void close() {
    decide(1);
    closed = !pending.isEmpty();
  }

  /** Lets a closed sentence go, with the white space that has followed it so far. */
  public void release() {
    if (closed) {
      finish(0, pending.size(), cut);
      pending.clear();
      decided = 0;
      gap = 0;
      closed = false;
    }
  }

  private void finish(int from, int to, long end) {
    // Of a sentence that is too long, just enough tokens are kept to show that, and all its text.
    int kept = Math.min(to, from + Limits.SENTENCE_WORDS + 1);
    List<Token> tokens = new ArrayList<>(pending.subList(from, kept));
    Token last = pending.get(kept - 1);
    last.end = pending.get(to - 1).end;
    if (kept == to && partsLastStop && last.role == Token.Role.ABBREVIATION) {
      tokens.add(last.giveUpStop());
    }
    long place = text.start();
    byte[] bytes = text.take(end);
    finished.add(
        new CutSentence(source, number++, document, newParagraph, bytes, place, offset, tokens));
    offset += reading.offsets() ? Utf8.codePoints(bytes, 0, bytes.length) : 0;
    document = null;
    newParagraph = false;
    if (sentenceCutter != null) {
      sentenceCutter.restart(false);
    }
  }

  /** Hands over the sentences that were finished since the last call. */
  public List<CutSentence> take() {
    return take(Long.MAX_VALUE);
  }

  /** Hands over the first of those, until they hold some number of tokens. */
  List<CutSentence> take(long tokens) {
    List<CutSentence> taken = new ArrayList<>();
    for (long left = tokens; left > 0 && !finished.isEmpty(); ) {
      left -= finished.element().tokens().size();
      taken.add(finished.remove());
    }
    return taken;
  }

  public long nextNumber() {
    return number;
  }
}
