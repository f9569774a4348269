package org.planaria.internal.tokenizer.cutting;

import static org.planaria.internal.weights.KeyTable.mix;

import java.util.ArrayList;
import java.util.List;
import org.planaria.internal.tokenizer.model.KnownWords;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.Token;
import org.planaria.internal.tokenizer.model.TokenizerModel;

/**
 * Finds the items of a list within a line, as in "Pack: 1. a tent 2. a map". Its labels count up
 * from 1, a or i, after a colon or where a sentence starts, and each has a stop or a bracket.
 */
public final class InlineLists {
  /** The ways of labelling items, each as its labels in order. */
  private static final List<List<String>> SERIES =
      List.of(
          numbersUpTo(99),
          List.of("a b c d e f g h i j k l m n o p q r s t u v w x y z".split(" ")),
          List.of("i ii iii iv v vi vii viii ix x".split(" ")));

  /** A label that lies further from the last, in bytes, is just a number. */
  private static final int LONGEST_ITEM = 400;

  private final KnownWords known;
  private List<String> series = List.of();
  private int count;
  private boolean afterColon;

  /** The tokens of the last label. */
  private List<Token> label = List.of();

  public InlineLists(TokenizerModel model) {
    known = model.known();
  }

  private static List<String> numbersUpTo(int last) {
    List<String> numbers = new ArrayList<>();
    for (int number = 1; number <= last; number++) {
      numbers.add(Integer.toString(number));
    }
    return numbers;
  }

  /** Marks the labels among a line's tokens, which follow {@code last}. */
  public void mark(List<Token> tokens, Token last, boolean newParagraph) {
    series = newParagraph ? List.of() : series;
    for (int end = 0; end + 1 < tokens.size(); end++) {
      Token closer = tokens.get(end);
      if ((closer.lastKind == '.' || closer.lastKind == ')') && (closer.length > 1 || end > 0)) {
        int from = closer.length > 1 ? end : end - 1;
        Token first = tokens.get(from);
        Token before = from > 0 ? tokens.get(from - 1) : last;
        Token next = tokens.get(end + 1);
        if (closer.end - first.start <= "viii.".length()
            && first.firstKind != Line.CAPITAL
            && (from == 0 || before.end < first.start)
            && closer.end < next.start) {
          consider(tokens.subList(from, end + 1), before, next);
        }
      }
    }
  }

  private void consider(List<Token> found, Token before, Token next) {
    boolean afterBreak =
        before == Token.NONE || before.is(':') || SentenceCutter.mayBeLast(before.lastKind);
    if (count < series.size()
        && spells(found, series.get(count))
        && found.get(0).start - label.get(0).start <= LONGEST_ITEM) {
      // In "1. Go to page 2. Then stop", the first item is a sentence that may end in a number.
      if (afterBreak || afterColon || next.firstKind == Line.SMALL) {
        boolean apart = !goesOn(before);
        if (count++ == 1) {
          markLabel(apart);
        }
        label = List.copyOf(found);
        markLabel(apart);
      }
    } else if (afterBreak) {
      for (List<String> other : SERIES) {
        if (spells(found, other.get(0))) {
          series = other;
          count = 1;
          afterColon = before.is(':') && found.get(0).role != Token.Role.MARKER;
          label = List.copyOf(found);
          // The second label may come too late, on another line.
          if (afterColon && found.get(found.size() - 1).lastKind == '.') {
            markLabel(true);
          }
        }
      }
    }
  }

  /** Items that commas or a word such as "and" join are parts of one sentence. */
  private boolean goesOn(Token last) {
    return last.is(',') || last.is(';') || known.hasTag(last.spelling, "CCONJ");
  }

  private void markLabel(boolean apart) {
    for (Token token : label) {
      token.role = Token.Role.MARKER;
    }
    label.get(0).opensSentence = apart;
  }

  private static boolean spells(List<Token> found, String name) {
    Token first = found.get(0);
    int hash = found.size() == 1 ? mix(0, first.lastKind) : 0;
    for (int i = name.length() - 1; i >= 0; i--) {
      hash = mix(hash, name.charAt(i));
    }
    return first.hash == hash;
  }
}
