package org.planaria.internal.tokenizer.cutting;

import org.planaria.internal.tokenizer.model.Classifier;
import org.planaria.internal.tokenizer.model.Cue;
import org.planaria.internal.tokenizer.model.Decision;
import org.planaria.internal.tokenizer.model.KnownWords;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.internal.tokenizer.model.UsageLexicon;
import org.planaria.internal.tokenizer.model.WordUsage;
import org.planaria.internal.unicode.CharacterType;
import org.planaria.internal.unicode.Unicode;

/**
 * Finds the full stops that belong to the word before them: by the user's list, by counts, by the
 * word's shape, or by what follows. Other stops are left to the classifier.
 */
final class Abbreviations {
  private static final int LONGEST = 24;

  /** The most letters between the stops of "Ph.D." and its like. */
  private static final int LONGEST_PIECE = 2;

  /** A longer word is not taken for an abbreviation just for what follows it. */
  private static final int LONGEST_GUESS = 6;

  /** The most letters of a short form before a number or a name, such as "Figs" and "Assoc". */
  private static final int LONGEST_SHORT_FORM = 5;

  /** The most short forms in a row before a number. */
  private static final int LONGEST_REFERENCE = 6;

  private final boolean current;
  private final Line line;
  private final Boundaries boundaries;
  private final UsageLexicon lexicon;
  private final KnownWords known;
  private final Classifier classifier;

  Abbreviations(Line line, Boundaries boundaries, TokenizerModel model) {
    this.line = line;
    this.boundaries = boundaries;
    current = model.isCurrent();
    lexicon = model.lexicon();
    known = model.known();
    classifier = model.tokenStarts();
  }

  /**
   * Marks those in a run of characters without a space.
   *
   * @param open where the first stop may be
   * @param capitals whether the writer starts sentences with a capital
   */
  void mark(int from, int open, int to, boolean capitals) {
    for (int stop = open; stop < to; stop++) {
      if (current && line.kind(stop) == '.' && isOrdinalSign(stop + 1) && boundaries.isOpen(stop)) {
        // As in "n.º", "1.ª" and "Sr.ª".
        boundaries.join(line.runStart(stop, Math.max(from, stop - LONGEST)), stop + 2);
      } else if (line.kind(stop) == '.'
          && line.place(stop + 1) == line.place(stop) + 1
          && Line.isLetter(line.kind(stop - 1))
          && (line.kind(stop + 1) != '.' || line.kind(stop + 2) != '.')
          && !isCasedOrDigit(line.kind(stop + 1))
          && boundaries.isOpen(stop)) {
        markStop(Math.max(from, stop - LONGEST), stop, capitals);
      }
    }
  }

  private void markStop(int floor, int stop, boolean capitals) {
    int word = line.runStart(stop, floor);
    int longestPiece = stop - word;
    int pieces = 1;
    while (word - 2 >= floor && line.kind(word - 1) == '.' && Line.isLetter(line.kind(word - 2))) {
      int piece = line.runStart(word - 1, floor);
      longestPiece = Math.max(longestPiece, word - 1 - piece);
      word = piece;
      pieces++;
    }
    int compound = floor;
    while (!Line.isAlphanumeric(line.kind(compound))) {
      compound++;
    }
    int next = line.kind(stop + 1) == Line.SPACE ? line.skipSpaces(stop + 1) : stop + 1;
    if (compound < word && isListed(compound, stop)) {
      boundaries.abbreviation(compound, stop);
    } else if (isListed(word, stop)
        || isCounted(word, stop, next, capitals)
        || (current
            && lexicon.hasCounts()
            && isShortForm(word, stop)
            && (startsReference(word, stop) || isTitle(word, stop, next)))
        || (longestPiece <= LONGEST_PIECE && hasShape(word, stop, pieces, next))) {
      boundaries.abbreviation(word, stop);
      if (line.kind(stop + 1) == '.') {
        boundaries.part(stop + 1);
      }
    } else if (line.kind(stop + 1) == '[') {
      boundaries.part(stop);
    }
  }

  private boolean isListed(int word, int stop) {
    return lexicon.listed().size() > 0
        && lexicon.lists(line.hash(word, stop), line.kind(word) == Line.CAPITAL);
  }

  private boolean isCounted(int word, int stop, int next, boolean capitals) {
    int following = line.kind(next);
    return switch (stopAfter(word, stop)) {
      case WordUsage.ABBREVIATION -> true;
      case WordUsage.BEFORE_NUMBER -> following == Line.DIGIT;
      case WordUsage.ORDINARY -> capitals && following == Line.SMALL && isUnit(word, stop);
      // A rare word, after which the sentence seems to go on.
      default ->
          lexicon.hasCounts()
              && stop - word <= LONGEST_GUESS
              && line.skip(Line.SMALL, word + 1) == stop
              && line.kind(word) != Line.DIGIT
              && line.kind(word - 1) != '\''
              && (Unicode.type(following) == CharacterType.PAUSE
                  || (capitals && following == Line.SMALL)
                  || (line.kind(word) == Line.SMALL && following == Line.DIGIT))
              && classifier.recall(Cue.RARE_WORD, following, 0, Decision.NO, line.place(stop))
                  == Decision.NO;
    };
  }

  private boolean isOrdinalSign(int at) {
    return line.code(at) == 'º' || line.code(at) == 'ª' || line.code(at) == '°';
  }

  /** A few letters that stand alone before a stop. Only the first may be a capital. */
  private boolean isShortForm(int word, int stop) {
    return (line.kind(word) == Line.CAPITAL || line.kind(word) == Line.SMALL)
        && stop - word <= LONGEST_SHORT_FORM
        && line.skip(Line.SMALL, word + 1) == stop
        && line.kind(stop) == '.'
        && "'-./".indexOf(line.kind(word - 1)) < 0;
  }

  /**
   * Whether short forms lead from here to a number, as in "Eq. (3)" and "Phys. Rev. Lett. 12". Few
   * sentences start with a number, but a name or a reply, as in "Sure. 5 is fine", ends its own.
   */
  private boolean startsReference(int word, int stop) {
    int forms = 1;
    int next = line.skipSpaces(stop + 1);
    while (forms < LONGEST_REFERENCE && isShortForm(next, wordEnd(next))) {
      next = line.skipSpaces(wordEnd(next) + 1);
      forms++;
    }
    boolean capital = line.kind(word) == Line.CAPITAL;
    boolean brief = stop - word < (capital ? LONGEST_SHORT_FORM : LONGEST_SHORT_FORM - 1);
    if (!startsNumber(next) || !(brief || (capital && forms > 1))) {
      return false;
    } else if (stopAfter(word, stop) != WordUsage.ORDINARY) {
      return true;
    }
    boolean name = (stop - word > LONGEST_PIECE && capitals(word, stop) == 4) || followsName(word);
    boolean reply =
        lexicon.startsSentences(line.hash(word, stop)) && line.kind(word - 2) != Line.SMALL;
    return capital && (forms > 2 || (forms == 1 && !name && !reply));
  }

  /** Such as "3", "(3)" and "§ 3", and a "[3]" that is no footnote mark before a new sentence. */
  private boolean startsNumber(int at) {
    int digit = "([§".indexOf(line.kind(at)) < 0 ? at : line.skipSpaces(at + 1);
    int after = line.kind(line.skipSpaces(wordEnd(digit) + 1));
    return line.kind(digit) == Line.DIGIT
        && (line.kind(at) != '[' || after == Line.SMALL || after == ',' || after == '.');
  }

  private boolean followsName(int word) {
    int before = line.runStart(word - 1, word - LONGEST);
    return before < word - 1
        && line.kind(before) == Line.CAPITAL
        && !lexicon.startsSentences(line.hash(before, word - 1))
        && capitals(before, word - 1) != 1;
  }

  /**
   * Whether a rare word before a name is a title. Most are names that end a sentence, but not one
   * without a vowel ("Cllr"), an inflected abbreviation ("Dra"), or a brief one after a determiner.
   */
  private boolean isTitle(int word, int stop, int next) {
    if (line.kind(word) != Line.CAPITAL
        || line.kind(next) != Line.CAPITAL
        || (line.kind(next + 1) != Line.SMALL && line.kind(next + 1) != '.')
        || stopAfter(word, stop) == WordUsage.ORDINARY) {
      return false;
    }
    int name = capitals(next, wordEnd(next));
    if (name == 1 || name == 2) {
      return false;
    }
    boolean consonants = true;
    for (int at = word; at < stop; at++) {
      consonants &= "bcdfghjklmnpqrstvwxz".indexOf(line.code(at)) >= 0;
    }
    int before = line.runStart(word - 1, word - LONGEST);
    boolean determiner = known.hasTag(line.spelling(before, word - 1), "DET");
    return consonants
        || (stop - word > 2 && stopAfter(word, stop - 1) == WordUsage.ABBREVIATION)
        || (determiner && stop - word < LONGEST_SHORT_FORM);
  }

  /** The {@link WordUsage#CAPITALS} of a word. */
  private int capitals(int from, int to) {
    return WordUsage.CAPITALS.of(lexicon.usages().get(line.hash(from, to)));
  }

  private int wordEnd(int word) {
    return line.runEnd(word, word + LONGEST);
  }

  /** A very short word after a number, as in "3 ft. long". */
  private boolean isUnit(int word, int stop) {
    return stop - word <= LONGEST_PIECE && line.kind(word - 2) == Line.DIGIT;
  }

  /** Initials, and short pieces with a stop after each. */
  private boolean hasShape(int word, int stop, int pieces, int next) {
    int before = line.kind(word - 1);
    boolean cased = line.kind(word) == Line.CAPITAL || line.kind(word) == Line.SMALL;
    if (!cased || Line.isAlphanumeric(before)) {
      return false;
    } else if (!lexicon.hasCounts()) {
      // Nothing would tell whether a capital after it starts a sentence.
      return pieces > 1 && line.kind(next) != Line.CAPITAL && line.kind(next) != Line.EDGE;
    }
    boolean alone =
        before == Line.SPACE
            || before == Line.EDGE
            || Unicode.type(before) == CharacterType.OPENING_BRACKET
            || (before == '"' && !Line.isAlphanumeric(line.kind(word - 2)));
    return pieces > 1
        || (alone
            && stop - word == 1
            && (line.kind(word) == Line.CAPITAL || stopAfter(word, stop) != WordUsage.ORDINARY));
  }

  /** What the counts say of a stop after a word. */
  int stopAfter(int word, int stop) {
    WordUsage usage =
        line.kind(word) == Line.CAPITAL ? WordUsage.STOP_AFTER_CAPITAL : WordUsage.STOP_AFTER_SMALL;
    return usage.of(lexicon.usages().get(line.hash(word, stop)));
  }

  private static boolean isCasedOrDigit(int kind) {
    return Line.isAlphanumeric(kind) && kind != Line.CASELESS;
  }
}
