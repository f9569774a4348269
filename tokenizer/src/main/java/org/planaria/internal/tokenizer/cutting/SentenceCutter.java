package org.planaria.internal.tokenizer.cutting;

import static org.planaria.internal.weights.KeyTable.mix;

import java.util.List;
import org.planaria.internal.tokenizer.model.Classifier;
import org.planaria.internal.tokenizer.model.Cue;
import org.planaria.internal.tokenizer.model.Decision;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.Token;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.internal.tokenizer.model.UsageLexicon;
import org.planaria.internal.tokenizer.model.WordUsage;
import org.planaria.internal.unicode.CharacterType;
import org.planaria.internal.unicode.Unicode;

/**
 * Finds where sentences end in a run of tokens. After each token, fixed rules are tried first, then
 * the table of {@link Cue}s, and the features only if both leave it undecided. None of them sees
 * footnote marks, or guillemets that spaces set off.
 */
public final class SentenceCutter {
  /** How many tokens a decision needs after the one that might be a sentence's last. */
  public static final int LOOKAHEAD = 3;

  /** Text without any sign of an end is cut after this many tokens, to bound memory. */
  private static final int LONGEST = 1000;

  /** Or after this many bytes, so that its text fits on a line of CoNLL-U. */
  private static final int MOST_BYTES = 250_000;

  /** The shapes of "U.K.", of "U.S.A." and longer ones, and of "Ph.D." */
  private static final List<Integer> INITIALISMS =
      List.of(shapeOf("A.A."), shapeOf("A.A.A."), shapeOf("Aa.A."));

  private final boolean current;
  private final Classifier classifier;
  private final UsageLexicon lexicon;
  private final boolean unmarkedEnds;
  private final SentenceFeatures features;
  private int length;
  private long start;

  public SentenceCutter(TokenizerModel model) {
    current = model.isCurrent();
    classifier = model.sentenceEnds();
    lexicon = model.lexicon();
    unmarkedEnds = model.conventions().unmarkedEnds();
    features = new SentenceFeatures(model);
  }

  private static int shapeOf(String form) {
    return new Line().read(form).shape(0, form.length());
  }

  /**
   * Tells whether a line ends its sentence whatever the next line holds. Such a sentence can be
   * answered at once. The stop of an abbreviation is no token of its own, and so does not count.
   */
  public static boolean endsFirmly(List<Token> line) {
    int last = line.size() - 1;
    while (last > 0 && line.get(last).role == Token.Role.NOTE) {
      last--;
    }
    if (line.get(last).role == Token.Role.OPENING) {
      return false;
    }
    int sign = last;
    while (sign > 0 && line.get(sign).length == 1 && closes(line.get(sign).firstKind)) {
      sign--;
    }
    Token token = line.get(sign);
    // A question in quotes or brackets often stands inside a sentence.
    return token.length == 1
        && Unicode.type(token.firstKind) == CharacterType.TERMINAL
        && (sign == last || "!?！？؟".indexOf(token.firstKind) < 0);
  }

  /** Tells whether a character is punctuation with which a sentence often ends. */
  static boolean mayBeLast(int kind) {
    return Unicode.type(kind) == CharacterType.TERMINAL || closes(kind);
  }

  private static boolean closes(int kind) {
    CharacterType type = Unicode.type(kind);
    return type == CharacterType.CLOSING_BRACKET || type == CharacterType.QUOTE;
  }

  /** Starts a sentence. The first of a paragraph depends on nothing before it. */
  public void restart(boolean paragraph) {
    length = 0;
    features.restart(paragraph);
  }

  /** Takes the next token of the sentence, which has a successor, and tells if it is the last. */
  public boolean endsAt(List<Token> tokens, int at) {
    Token token = tokens.get(at);
    Token next = tokens.get(at + 1);
    if (length++ == 0) {
      start = token.start;
    }
    if (token.role != Token.Role.NOTE && token.role != Token.Role.OPENING) {
      features.add(token);
    }
    if (length >= LONGEST || next.start - start >= MOST_BYTES || next.opensSentence) {
      return true;
    }
    long place = next.start;
    // An opening guillemet is passed over, and so leaves one token less to look ahead at.
    boolean opens = next.role == Token.Role.OPENING && at + 2 < tokens.size();
    next = opens ? tokens.get(at + 2) : next;
    Token last = features.last();
    if (token.role == Token.Role.OPENING || !mayEnd(last, token.spaced, next)) {
      return false;
    }
    int gap = token.spaced ? 1 : 0;
    Decision answer = byCues(last, gap, next, place);
    if (answer != Decision.UNDECIDED) {
      return answer == Decision.YES;
    }
    Token then = get(tokens, opens ? at + LOOKAHEAD : at + 2);
    Token later = opens ? Token.NONE : get(tokens, at + LOOKAHEAD);
    return classifier.holds(features.describe(gap, next, then, later), place);
  }

  private boolean mayEnd(Token last, boolean spaced, Token next) {
    if (spaced && last.shape == next.shape && last.lastKind == Line.SMALL) {
      return unmarkedEnds || next.firstKind != Line.SMALL;
    } else if (last.role == Token.Role.MARKER || next.role == Token.Role.NOTE) {
      return false;
    } else if (last.role == Token.Role.ABBREVIATION) {
      return next.firstKind == Line.CASELESS
          || (next.firstKind == Line.CAPITAL && lexicon.startsSentences(next.hash));
    }
    return spaced || !(Line.isAlphanumeric(last.lastKind) || clings(next.firstKind));
  }

  /**
   * Tells whether a punctuation mark belongs to the sentence before it when no space parts them.
   */
  private static boolean clings(int kind) {
    CharacterType type = Unicode.type(kind);
    return type == CharacterType.CLOSING_BRACKET
        || type == CharacterType.TERMINAL
        || type == CharacterType.PAUSE;
  }

  private Decision byCues(Token last, int gap, Token next, long place) {
    Decision answer = Decision.UNDECIDED;
    if (last.role == Token.Role.ABBREVIATION) {
      // Treebanks have too few such ends to learn from, as in "to the U.K. Why did she go?"
      boolean plain = WordUsage.CAPITALS.of(lexicon.usages().get(next.hash)) <= 2;
      return current
              && length > 2
              && gap > 0
              && plain
              && next.firstKind == Line.CAPITAL
              && INITIALISMS.contains(last.shape)
          ? Decision.YES
          : answer;
    } else if (last.lastKind > 0x7F
        && Unicode.type(last.lastKind) == CharacterType.TERMINAL
        && !closes(next.firstKind)) {
      answer = classifier.recall(Cue.TERMINAL, last.lastKind, 0, Decision.YES, place);
    }
    if (answer == Decision.UNDECIDED) {
      answer = classifier.recall(Cue.SHAPES, last.shape + gap, next.shape, answer, place);
    }
    if (answer == Decision.UNDECIDED) {
      int meeting = mix(last.shape + gap, next.firstKind);
      answer = classifier.recall(Cue.LAST_TOKEN, last.hash, meeting, answer, place);
    }
    return answer;
  }

  private static Token get(List<Token> tokens, int at) {
    return at < tokens.size() ? tokens.get(at) : Token.NONE;
  }
}
