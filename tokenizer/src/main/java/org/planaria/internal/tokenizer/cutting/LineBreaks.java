package org.planaria.internal.tokenizer.cutting;

import java.util.List;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.Token;
import org.planaria.internal.tokenizer.model.UsageLexicon;
import org.planaria.internal.tokenizer.model.WordUsage;
import org.planaria.internal.unicode.CharacterType;
import org.planaria.internal.unicode.Unicode;

/**
 * Tells the line breaks of a paragraph that its writer meant from those that wrapping made. A
 * program wraps a line only when the next word does not fit, so a line with room left was ended on
 * purpose. So was one beside a list item, a Markdown heading, a rule or a row.
 */
public final class LineBreaks {
  /** A line this short may be a heading however short the others are. */
  private static final int SHORT_LINE = 30;

  /** No program wraps at this width. */
  private static final int LONG_LINE = 200;

  private static final int LONGEST_NUMBER = 8;
  private static final int SHORTEST_RULE = 3;

  private enum Start {
    PROSE,
    /** A dash or a number, which wrapping may also put at the start of a line. */
    POSSIBLE_ITEM,
    ITEM,
    /** A Markdown heading, a rule such as "-----", or a row with tabs between its cells. */
    WHOLE_LINE
  }

  private final Line line;
  private final UsageLexicon lexicon;

  /** The longest line of the paragraph so far that could have been wrapped. */
  private int width;

  private int lastLength;
  private Start lastStart = Start.PROSE;
  private boolean inList;

  public LineBreaks(Line line, UsageLexicon lexicon) {
    this.line = line;
    this.lexicon = lexicon;
  }

  public void startParagraph() {
    width = 0;
    lastLength = 0;
    inList = false;
  }

  /**
   * Takes the next line, marks its bullet, number or id, and tells whether a sentence ends before
   * it.
   *
   * @param last the token before the line, or {@link Token#NONE} if that has ended its sentence
   * @param wholeLine whether the last line started a sentence
   */
  public boolean endsBefore(List<Token> tokens, Token last, boolean wholeLine) {
    int from = line.skipSpaces(0);
    int to = line.nextSpace(from);
    boolean several = line.skipSpaces(to) < line.size();
    int length = line.size();
    width = several ? Math.max(width, length) : width;
    int needed = lastLength + 1 + to - from;
    boolean roomy = 4 * needed <= 3 * width || lastLength > LONG_LINE;
    Start start = start(from, to, several);
    if (start == Start.PROSE && length <= LONG_LINE && hasTab(to, length)) {
      start = Start.WHOLE_LINE;
    } else if (start == Start.POSSIBLE_ITEM) {
      boolean expected = inList || last == Token.NONE || last.is(':');
      start = expected || roomy || needed <= SHORT_LINE ? Start.ITEM : Start.PROSE;
    }
    boolean ends = start != Start.PROSE || lastStart == Start.WHOLE_LINE;
    if (!ends && wholeLine && tokens.get(0).firstKind != Line.SMALL && mayEnd(last)) {
      ends =
          roomy
              || (needed <= SHORT_LINE
                  && (needed <= width || lexicon.startsSentences(tokens.get(0).hash)));
    }
    if (start != Start.PROSE && several) {
      long end = line.place(isBullet(line.kind(from)) ? from + 1 : to);
      for (int i = 0; i < tokens.size() && tokens.get(i).start < end; i++) {
        tokens.get(i).role = Token.Role.MARKER;
      }
    }
    inList |= start == Start.ITEM;
    lastStart = start;
    lastLength = length;
    return ends;
  }

  private boolean hasTab(int from, int to) {
    return line.text(from, to).indexOf('\t') >= 0;
  }

  /** A comma, or a word such as "the" or "of", shows that the sentence goes on. */
  private boolean mayEnd(Token last) {
    return Line.isAlphanumeric(last.lastKind)
        ? last.firstKind != Line.SMALL || WordUsage.ENDS.of(lexicon.usages().get(last.hash)) != 1
        : last.role != Token.Role.ABBREVIATION && ",;-(&".indexOf(last.lastKind) < 0;
  }

  private Start start(int from, int to, boolean several) {
    int first = line.kind(from);
    boolean oneSign = !Line.isAlphanumeric(first) && line.skip(first, from) == to;
    if (oneSign && (several ? first == '#' : to - from >= SHORTEST_RULE && first != '.')) {
      return Start.WHOLE_LINE;
    } else if (isBullet(first) || (several && to == from + 1 && first == '*')) {
      return Start.ITEM;
    }
    boolean dash = first == '-' || first == '+' || first == Line.EMOJI || isDash(first);
    return several && ((dash && to == from + 1) || isNumber(from, to))
        ? Start.POSSIBLE_ITEM
        : Start.PROSE;
  }

  private static boolean isDash(int kind) {
    return Unicode.type(kind) == CharacterType.DASH;
  }

  /** Bullets, geometric shapes, dingbats, and the private characters of word processors' lists. */
  private static boolean isBullet(int kind) {
    return "•‣⁃⁌⁍∙·・".indexOf(kind) >= 0
        || (kind >= 0x25A0 && kind <= 0x27BF && Unicode.type(kind) == CharacterType.SIGN)
        || (kind >= 0xF000 && kind <= 0xF0FF);
  }

  /** Such as "1.", "2.3.", "b)", "(iv)" and "[7]", but not a year or an initial. */
  private boolean isNumber(int from, int to) {
    int first = line.kind(from) == '(' || line.kind(from) == '[' ? from + 1 : from;
    int closer = line.kind(to - 1);
    if (to - from > LONGEST_NUMBER || to - first < 2 || ".)]".indexOf(closer) < 0) {
      return false;
    }
    boolean decimal = line.kind(first) == Line.DIGIT && line.skip(Line.DIGIT, first) - first <= 3;
    boolean roman = closer == ')';
    for (int at = first; at < to - 1; at++) {
      decimal &= line.kind(at) == Line.DIGIT || line.kind(at) == '.';
      roman &= "ivx".indexOf(line.code(at)) >= 0;
    }
    boolean letter = to - first == 2 && Line.isLetter(line.kind(first));
    return decimal || roman || (letter && (closer != '.' || inList || line.written(first) == 'a'));
  }
}
