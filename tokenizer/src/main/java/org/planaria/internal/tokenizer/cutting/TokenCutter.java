package org.planaria.internal.tokenizer.cutting;

import static org.planaria.internal.weights.KeyTable.mix;

import java.util.List;
import org.planaria.internal.tokenizer.model.Candidates;
import org.planaria.internal.tokenizer.model.Classifier;
import org.planaria.internal.tokenizer.model.Cue;
import org.planaria.internal.tokenizer.model.Decision;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.Phrases;
import org.planaria.internal.tokenizer.model.Token;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.internal.unicode.CharacterType;
import org.planaria.internal.unicode.Unicode;

/**
 * Cuts lines into tokens, left to right. At each place between two characters, fixed rules are
 * tried first, then the table of {@link Cue}s, and the features only if both leave it undecided.
 */
public final class TokenCutter {
  /** A token is cut at about this length, so that its row of CoNLL-U stays within the limit. */
  private static final int MOST_BYTES = 30_000;

  private final Line line;
  private final TokenizerModel model;
  private final Classifier classifier;
  private final Candidates candidates;
  private final Boundaries boundaries = new Boundaries();
  private final Addresses addresses;
  private final Abbreviations abbreviations;
  private final TokenFeatures features;

  /** Where the token in hand starts. */
  private int start;

  /** Where the last sentence starts that no space sets off from a number and its stop. */
  private int sentenceStart;

  // The last stretch that is one character, or one letter and small ones. Its shape is known.
  private int wordStart;
  private int wordEnd;

  /** Whether the next word follows a stop or starts a paragraph. */
  private boolean opening = true;

  /** Whether the last such word had a capital. */
  private boolean capitals;

  public TokenCutter(Line line, TokenizerModel model) {
    this.line = line;
    this.model = model;
    classifier = model.tokenStarts();
    candidates = model.multiwords().candidates();
    addresses = new Addresses(line, boundaries);
    abbreviations = new Abbreviations(line, boundaries, model);
    features = new TokenFeatures(line, model);
  }

  /** Forgets the text so far, so that a paragraph is cut alike wherever it stands. */
  public void restart() {
    opening = true;
  }

  /** Adds the tokens of what the line now holds. */
  public void cut(List<Token> tokens) {
    boundaries.clear(line.size());
    if (!model.lexicon().phrases().isEmpty()) {
      markPhrases(model.lexicon().phrases());
    }
    start = line.skipSpaces(0);
    sentenceStart = -1;
    for (int from = start; from < line.size(); ) {
      int first = line.kind(from);
      if (opening) {
        capitals = first != Line.SMALL;
        opening = !Line.isAlphanumeric(first);
      }
      boolean cased = first == Line.SMALL || first == Line.CAPITAL;
      int letters = cased ? line.skip(Line.SMALL, from + 1) : from + 1;
      wordStart = from;
      wordEnd = letters;
      int to = line.nextSpace(letters);
      int next = line.skipSpaces(to);
      if (to > letters || isFull(to)) {
        cutInside(from, isFull(to) ? from + 1 : letters, to, line.kind(next), tokens);
      }
      if (!boundaries.isJoined(to)
          && (!model.conventions().spacesInTokens() || !goesOnAfterSpace(from, to, next))) {
        add(to, tokens);
        start = next;
      }
      from = next;
    }
  }

  private void markPhrases(Phrases phrases) {
    int at = 0;
    while (at < line.size()) {
      boolean mayStart = line.kind(at) != Line.SPACE && !Line.isAlphanumeric(line.kind(at - 1));
      int end = mayStart ? phrases.end(line, at) : -1;
      if (end > 0) {
        boundaries.token(at, end);
      }
      at = Math.max(end, at + 1);
    }
  }

  /** Cuts a run of characters without a space, in which no token starts before {@code open}. */
  private void cutInside(int from, int open, int to, int following, List<Token> tokens) {
    if (to > open + 1 || from + 1 == open) {
      addresses.mark(from, to);
    }
    abbreviations.mark(from, open, to, capitals);
    for (int at = open; at < to; at++) {
      if (line.kind(at) == '.' && model.isCurrent() && endsSentenceAfterNumber(at)) {
        boundaries.token(at, at + 1);
        sentenceStart = at + 1;
      }
      if (startsToken(at, to, following)) {
        add(at, tokens);
        start = at;
      }
    }
    opening |= Unicode.type(line.kind(to - 1)) == CharacterType.TERMINAL && start == to - 1;
  }

  /** As in "in 2019.The", but not in "1.Introduction", "v2.Final" or an address. */
  private boolean endsSentenceAfterNumber(int stop) {
    if (line.kind(stop - 1) != Line.DIGIT
        || line.kind(stop + 1) != Line.CAPITAL
        || !boundaries.isOpen(stop)) {
      return false;
    }
    int number = line.runStart(stop, stop - TokenFeatures.REACH);
    int end = line.runEnd(stop + 1, stop + TokenFeatures.REACH);
    boolean year = line.skip(Line.DIGIT, number) == stop && stop - number == 4;
    boolean word =
        end > stop + 2 ? line.kind(stop + 2) == Line.SMALL : year && line.kind(end) != '.';
    boolean label =
        number == 0
            || (line.kind(number - 1) == Line.SPACE && !Line.isAlphanumeric(line.kind(number - 2)));
    return word && (year || (!label && model.lexicon().startsSentences(line.hash(stop + 1, end))));
  }

  private void add(int end, List<Token> tokens) {
    int first = line.kind(start);
    int shape;
    if (start == wordStart && end == wordEnd) {
      boolean mixed = first == Line.CAPITAL && end > start + 1;
      shape = mixed ? Line.CAPITALISED_SHAPE : mix(0, first);
    } else {
      shape = line.shape(start, end);
    }
    Token token = new Token(line, start, end, shape, candidates);
    if (!Line.isAlphanumeric(first) || !boundaries.isOpen(end - 1) || !boundaries.isOpen(start)) {
      applyRules(token, end);
    }
    tokens.add(token);
  }

  /** Kept apart, since the JIT compiles a method anew whenever it meets one of its rare cases. */
  private void applyRules(Token token, int end) {
    if (!boundaries.isOpen(end - 1) || !boundaries.isOpen(start)) {
      boolean abbreviation = boundaries.endsAbbreviation(end - 1) && end - start > 1;
      token.role = abbreviation ? Token.Role.ABBREVIATION : Token.Role.PLAIN;
      // An address that ends as a contraction does is still one word.
      token.expansion = boundaries.isJoined(end - 1) ? 0 : token.expansion;
    }
    if (token.firstKind == '"' && model.isCurrent() && standsAlone(start)) {
      token.role = roleOfQuote(line.written(start));
    }
    token.opensSentence = start == sentenceStart;
  }

  private boolean standsAlone(int at) {
    return line.nextSpace(at) == at + 1 && (at == 0 || line.kind(at - 1) == Line.SPACE);
  }

  /** Which way a guillemet faces depends on the language, but not where spaces set it off. */
  private static Token.Role roleOfQuote(int written) {
    return written == '«'
        ? Token.Role.OPENING
        : written == '»' ? Token.Role.NOTE : Token.Role.PLAIN;
  }

  private boolean isFull(int end) {
    return line.place(end) - line.place(start) >= MOST_BYTES;
  }

  private boolean goesOnAfterSpace(int from, int to, int next) {
    return next < line.size()
        && (line.isOneSpace(to, next) || (model.isCurrent() && isOneNarrowSpace(to, next)))
        && !isFull(next)
        && !boundaries.isParted(to)
        && line.kind(to - 1) != Line.EMOJI
        && line.kind(next) != Line.EMOJI
        && !startsAfterSpace(from, to, next);
  }

  /** The no-break and thin spaces that printers put in numbers. */
  private boolean isOneNarrowSpace(int from, int to) {
    return to == from + 1 && "\u00A0\u2009\u202F".indexOf(line.written(from)) >= 0;
  }

  private boolean startsAfterSpace(int from, int to, int next) {
    Decision answer =
        model.isCurrent()
            ? recall(Cue.SPACE, line.kind(to - 1), line.kind(next), Decision.YES, next)
            : Decision.UNDECIDED;
    return answer == Decision.UNDECIDED
        ? classifier.holds(features.across(start, from, next), line.place(next))
        : answer == Decision.YES;
  }

  private boolean startsToken(int at, int end, int following) {
    if (isFull(at) || !boundaries.isOpen(at)) {
      return isFull(at) || boundaries.isParted(at);
    }
    int left = line.kind(at - 1);
    int right = line.kind(at);
    if (left == right
        ? left == Line.SMALL || left == Line.CAPITAL || left == Line.DIGIT
        : left == Line.CAPITAL && right == Line.SMALL) {
      return false;
    } else if (left == Line.EMOJI || right == Line.EMOJI) {
      return true;
    }
    Decision answer = byCharacters(at, left, right);
    return answer == Decision.UNDECIDED ? byContext(at, end, following) : answer == Decision.YES;
  }

  private boolean byContext(int at, int end, int following) {
    int left = line.kind(at - 1);
    int right = line.kind(at);
    if (model.isCurrent() && isUnspaced(left, right)) {
      return classifier.holds(features.betweenLetters(start, at, end), line.place(at));
    }
    int stop = right == '.' && Line.isAlphanumeric(left) ? describeStop(at) : 0;
    int beyond = at + 1 == end ? -following : line.kind(at + 1);
    int near = mix(Line.isAlphanumeric(left) ? stop : line.kind(at - 2), left);
    Decision answer = recall(Cue.NEIGHBOURS, near, mix(right, beyond), Decision.UNDECIDED, at);
    return answer == Decision.UNDECIDED
        ? classifier.holds(features.inside(start, at, end, following, stop), line.place(at))
        : answer == Decision.YES;
  }

  /** Only the scripts that have no case go without spaces. */
  private static boolean isUnspaced(int left, int right) {
    return (left == Line.CASELESS && Line.isAlphanumeric(right))
        || (right == Line.CASELESS && Line.isAlphanumeric(left));
  }

  private int describeStop(int at) {
    int word = line.runStart(at, at - TokenFeatures.REACH);
    boolean brief = at - word <= 4 && line.kind(word) == Line.CAPITAL;
    return 1 + abbreviations.stopAfter(word, at) + (brief ? 4 : 0) + (capitals ? 8 : 0);
  }

  /** What is true of all text: letters stay together, and signs come apart. */
  private Decision byCharacters(int at, int left, int right) {
    boolean leftInWord = Line.isAlphanumeric(left);
    boolean rightInWord = Line.isAlphanumeric(right);
    if (leftInWord != rightInWord) {
      int sign = leftInWord ? at : at - 1;
      if (Unicode.type(left) == CharacterType.OPENING_BRACKET && broad(line.kind(at - 2)) == 0) {
        return Decision.YES;
      }
      int around = 8 * broad(line.kind(sign - 1)) + 2 * broad(line.kind(sign + 1)) + at - sign;
      return recall(
          Cue.SIGN, line.kind(sign), around, isInWord(sign) ? Decision.NO : Decision.YES, at);
    } else if (!leftInWord) {
      return recall(
          Cue.PAIR, left, right, holdTogether(left, right) ? Decision.NO : Decision.YES, at);
    } else if (left != Line.CASELESS && right != Line.CASELESS) {
      return recall(Cue.PAIR, left, right, Decision.NO, at);
    }
    int one = Unicode.script(line.code(at - 1));
    int other = Unicode.script(line.code(at));
    return one == other || one == Unicode.COMMON_SCRIPT || other == Unicode.COMMON_SCRIPT
        ? recall(Cue.SCRIPT, Math.max(one, other), 0, Decision.NO, at)
        : recall(Cue.SCRIPT, -1, 0, Decision.YES, at);
  }

  /** The signs that UAX #29 keeps inside a word or a number, and superscripts such as in "m²". */
  private boolean isInWord(int at) {
    int before = line.kind(at - 1);
    int sign = line.kind(at);
    int after = line.kind(at + 1);
    if (before == Line.DIGIT && after == Line.DIGIT) {
      return ".,:'_٫٬".indexOf(sign) >= 0;
    }
    return Line.isAlphanumeric(before)
        && (Unicode.type(sign) == CharacterType.NUMERAL
            || (Line.isAlphanumeric(after) && "'·_׳״".indexOf(sign) >= 0));
  }

  /** Signs make one token in a line or an arrow, and when repeated as in "!!!", but not "))". */
  private static boolean holdTogether(int left, int right) {
    if (left != right) {
      return "<-=".indexOf(left) >= 0 && "-=>".indexOf(right) >= 0;
    }
    CharacterType type = Unicode.type(left);
    return type != CharacterType.OPENING_BRACKET
        && type != CharacterType.CLOSING_BRACKET
        && type != CharacterType.QUOTE;
  }

  private static int broad(int kind) {
    return Line.isLetter(kind) ? 1 : kind == Line.DIGIT ? 2 : 0;
  }

  private Decision recall(Cue cue, int a, int b, Decision usual, int at) {
    return classifier.recall(cue, a, b, usual, line.place(at));
  }
}
