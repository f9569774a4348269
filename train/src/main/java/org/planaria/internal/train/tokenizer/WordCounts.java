package org.planaria.internal.train.tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import gnu.trove.map.hash.TIntObjectHashMap;
import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.conll.Block;
import org.planaria.internal.conll.Input;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.UsageLexicon;
import org.planaria.internal.train.tokenizer.WordStatistics.Evidence;
import org.planaria.internal.unicode.CharacterType;
import org.planaria.internal.unicode.Unicode;
import org.planaria.internal.weights.KeyTable;

/**
 * Counts how the words of unlabelled text are used, in bounded memory. A word is a run of letters,
 * with any stops, apostrophes and digits inside it.
 */
public final class WordCounts {
  /** With this many words in the table, the rarest are forgotten. */
  private static final int MOST_TYPES = 1 << 20;

  /** Unless it is an abbreviation, a word is kept if it is one in this many. */
  private static final int ONE_WORD_IN = 500_000;

  private static final int LONGEST_WORD = 30;

  /**
   * Whether the punctuation since the last word puts the next inside a sentence or first in one.
   */
  private enum Position {
    INSIDE,
    FIRST,
    UNCLEAR
  }

  private final Line line = new Line();
  private final TIntObjectHashMap<WordStatistics> counts = new TIntObjectHashMap<>();
  private Position position = Position.UNCLEAR;
  private @Nullable GoldText gold;
  private long words;
  private long stops;

  /** Counts a whole text, and leaves it open. */
  public void add(Input input) throws IOException {
    while (true) {
      String part = input.nextPartOfLine();
      if (part != null) {
        byte[] bytes = part.getBytes(UTF_8);
        add(bytes, 0, bytes.length);
        continue;
      }
      Block block = input.nextLines();
      if (block == null) {
        return;
      }
      block.forEachLine(
          (bytes, from, to, number) -> {
            // The input keeps each ending until it is taken.
            input.takeEnding(number);
            add(bytes, from, to);
          });
    }
  }

  /** How many words have been counted. */
  public long words() {
    return words;
  }

  /** Counts a treebank's text, in which it is known where sentences start. */
  void add(GoldText treebank) {
    gold = treebank;
    for (int from = 0, to; from < treebank.text.length; from = to) {
      to = treebank.next(treebank.paragraphStarts, from);
      add(treebank.text, from, to);
    }
    gold = null;
  }

  /** Counts a line. */
  private void add(byte[] bytes, int from, int to) {
    line.read(bytes, from, to, from);
    // A line may be a heading, which no punctuation ends.
    position = position == Position.INSIDE ? Position.UNCLEAR : position;
    for (int at = line.skipSpaces(0); at < line.size(); at = line.skipSpaces(at)) {
      int kind = line.kind(at);
      if (Line.isAlphanumeric(kind)) {
        at = addWord(at);
      } else {
        at++;
        if (Unicode.type(kind) == CharacterType.TERMINAL) {
          position = Position.FIRST;
        } else if (kind != ',' && position == Position.INSIDE) {
          position = Position.UNCLEAR;
        }
      }
    }
  }

  /** Counts the word or number that starts at a character, and returns where it ends. */
  private int addWord(int from) {
    int to = from;
    int innerStops = 0;
    while (Line.isAlphanumeric(line.kind(to))
        || ((line.kind(to) == '.' || line.kind(to) == '\'') && Line.isLetter(line.kind(to + 1)))) {
      innerStops += line.kind(to++) == '.' ? 1 : 0;
    }
    boolean stop = line.kind(to) == '.' && line.kind(to + 1) != '.';
    words++;
    stops += stop ? 1 : 0;
    // The "al" of "al-Andalus" says nothing about that of "et al."
    if (line.kind(from) != Line.DIGIT && to - from <= LONGEST_WORD && line.kind(to) != '-') {
      count(entry(line.hash(from, to), to - from - innerStops, innerStops), from, to, stop);
    }
    // The stop of an initial, or of a short word with a capital, may well be an abbreviation's.
    boolean unclear =
        stop && (innerStops > 0 || (to - from <= 4 && line.kind(from) == Line.CAPITAL));
    position = unclear ? Position.UNCLEAR : Position.INSIDE;
    return unclear ? to + 1 : to;
  }

  private void count(WordStatistics count, int from, int to, boolean stop) {
    boolean capital = line.kind(from) == Line.CAPITAL;
    WordStatistics.Stops own = capital ? count.capital : count.small;
    own.uses++;
    if (stop) {
      int after = line.skipSpaces(to + 1);
      int next = line.kind(after);
      if (capital && next == Line.CAPITAL) {
        own.follows(line.hash(after, line.runEnd(after, after + LONGEST_WORD)));
      }
      own.stops++;
      if (gold != null) {
        boolean ends = after == line.size() || gold.sentenceStarts.get((int) line.place(after));
        own.treebankEnds += ends ? 1 : 0;
        own.treebankGoesOn += ends || Unicode.type(next) == CharacterType.QUOTE ? 0 : 1;
      }
      own.continued += next == Line.SMALL || next == Line.DIGIT || next == ',' ? 1 : 0;
      own.beforeNumber += next == Line.DIGIT ? 1 : 0;
    }
    count.last += Unicode.type(line.kind(to)) == CharacterType.TERMINAL ? 1 : 0;
    if (position == Position.INSIDE) {
      count.inside++;
      count.capitalInside += capital ? 1 : 0;
    } else if (position == Position.FIRST && capital) {
      count.capitalFirst++;
    }
  }

  private WordStatistics entry(int hash, int letters, int innerStops) {
    WordStatistics count = counts.get(hash);
    if (count == null) {
      if (counts.size() == MOST_TYPES) {
        forgetRarest();
      }
      count = new WordStatistics(letters, innerStops);
      counts.put(hash, count);
    }
    return count;
  }

  private void forgetRarest() {
    for (long uses = 1; counts.size() > MOST_TYPES / 2; uses *= 2) {
      long most = uses;
      counts.retainEntries((hash, count) -> count.uses() > most);
    }
  }

  private boolean opensSentences(int hash) {
    WordStatistics count = counts.get(hash);
    return count != null && count.opensSentences();
  }

  /**
   * Weighs every word, and returns the kinds of evidence that the treebank does not refute. Where
   * verbs come last, as in Turkish or Korean, short ones score as high as any abbreviation.
   */
  private Set<Evidence> weigh(double stopRate) {
    Map<Evidence, Integer> support = new EnumMap<>(Evidence.class);
    for (WordStatistics count : counts.valueCollection()) {
      count.weigh(stopRate, this::opensSentences);
      for (WordStatistics.Stops form : List.of(count.small, count.capital)) {
        int vote = form.treebankGoesOn > 0 ? 1 : form.treebankEnds > 0 ? -1 : 0;
        support.merge(form.evidence, vote, Integer::sum);
      }
    }
    Set<Evidence> trusted = EnumSet.complementOf(EnumSet.of(Evidence.NONE));
    trusted.removeIf(evidence -> support.getOrDefault(evidence, 0) < 0);
    return trusted;
  }

  UsageLexicon lexicon() {
    long fewestUses = Math.max(2, words / ONE_WORD_IN);
    // A text with hardly any stops must not make every word before one an abbreviation.
    double stopRate = Math.max(0.04, Math.min(0.5, (double) stops / Math.max(1, words)));
    Set<Evidence> trusted = weigh(stopRate);
    Map<Integer, Integer> usages = new HashMap<>();
    counts.forEachEntry(
        (hash, count) -> {
          int usage = count.usage(fewestUses, trusted);
          if (usage != 0) {
            usages.put(hash, usage);
          }
          return true;
        });
    return new UsageLexicon(KeyTable.of(usages));
  }
}
