package org.planaria.internal.eval;

import static org.planaria.internal.eval.Corpus.NONE;
import static org.planaria.internal.eval.Corpus.ROOT;

import java.util.BitSet;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.planaria.eval.McNemar;
import org.planaria.eval.Metric;
import org.planaria.eval.Score;

/** The scores of heads and labels, which depend on the convention. */
public final class AttachmentScorer {
  private final Alignment alignment;
  private final Corpus gold;
  private final Corpus system;
  private final boolean conllx;

  /** Scores under the CoNLL-X convention, or else under that of CoNLL 2018. */
  public AttachmentScorer(Alignment alignment, boolean conllx) {
    this.alignment = alignment;
    this.conllx = conllx;
    gold = alignment.gold();
    system = alignment.system();
  }

  /** Counts the words that only one of two systems gets right. */
  public static McNemar mcNemar(BitSet first, BitSet second) {
    BitSet both = (BitSet) first.clone();
    both.and(second);
    int shared = both.cardinality();
    return new McNemar(first.cardinality() - shared, second.cardinality() - shared);
  }

  /** Adds the counts of two scores. */
  public static Score sum(Score a, Score b) {
    return new Score(
        a.correct() + b.correct(),
        a.gold() + b.gold(),
        a.system() + b.system(),
        a.aligned() + b.aligned());
  }

  /** Scores LAS, UAS or label accuracy. */
  public Score words(Metric metric) {
    return alignment.score(word -> counts(gold, word), word -> counts(system, word), test(metric));
  }

  /** Returns the counted gold words that are right by LAS, UAS or label accuracy. */
  public BitSet rightWords(Metric metric) {
    Alignment.Agreement agreement = test(metric);
    BitSet right = new BitSet(gold.size());
    for (int word = 0; word < gold.size(); word++) {
      int other = alignment.systemOf(word);
      right.set(word, other != NONE && counts(gold, word) && agreement.holds(word, other));
    }
    return right;
  }

  /** Scores the sentences that have just the gold words, with every counted one right. */
  public Score sentences(Metric metric) {
    BitSet right = rightWords(metric);
    long aligned = 0;
    long correct = 0;
    for (int s = 0; s < gold.sentenceCount(); s++) {
      if (hasCounterpart(s)) {
        aligned++;
        boolean exact = true;
        for (int word = gold.firstWord(s); word < gold.firstWord(s + 1); word++) {
          exact &= right.get(word) || !counts(gold, word);
        }
        correct += exact ? 1 : 0;
      }
    }
    return new Score(correct, gold.sentenceCount(), system.sentenceCount(), aligned);
  }

  private boolean hasCounterpart(int sentence) {
    int first = gold.firstWord(sentence);
    int size = gold.firstWord(sentence + 1) - first;
    int other = size == 0 ? NONE : alignment.systemOf(first);
    boolean same =
        other != NONE
            && system.opensSentence(other)
            && system.sentence(system.sentenceOf(other)).size() == size;
    for (int i = 1; same && i < size; i++) {
      same = alignment.systemOf(first + i) == other + i;
    }
    return same;
  }

  /**
   * Counts one of {@link SentenceCounts#METRICS} for each gold sentence. LAS and UAS count the
   * words of both sides, which makes their share an F1. LP-NP and LR-NP count the non-projective
   * arcs of one side, whether or not they are non-projective on the other.
   */
  public SentenceCounts bySentence(Metric metric) {
    if (!SentenceCounts.METRICS.contains(metric)) {
      throw new IllegalArgumentException(metric + " is not LAS, UAS, LP-NP or LR-NP");
    }
    BitSet right = rightWords(metric == Metric.UAS ? metric : Metric.LAS);
    boolean everyArc = metric == Metric.LAS || metric == Metric.UAS;
    // Even without a gold sentence, the system may have words, if they are all invisible.
    SentenceCounts counts = new SentenceCounts(Math.max(1, gold.sentenceCount()));
    for (int word = 0; word < gold.size(); word++) {
      if (counts(gold, word)
          && (everyArc || (metric == Metric.LR_NP && gold.isNonProjective(word)))) {
        counts.add(gold.sentenceOf(word), right.get(word));
      }
    }
    int sentence = 0;
    for (int word = 0; word < system.size(); word++) {
      // A word that is not aligned goes with the last one that is.
      int other = alignment.goldOf(word);
      sentence = other == NONE ? sentence : gold.sentenceOf(other);
      if (counts(system, word)
          && (everyArc || (metric == Metric.LP_NP && system.isNonProjective(word)))) {
        counts.add(sentence, other != NONE && right.get(other));
      }
    }
    return counts;
  }

  /** Scores the arcs of each label. */
  public SortedMap<String, Score> byLabel() {
    return groups(this::label);
  }

  /** Scores the arcs of each length, with 0 for those from the root. */
  public SortedMap<Integer, Score> byArcLength() {
    return groups((side, word) -> side.head(word) == ROOT ? 0 : Math.abs(side.head(word) - word));
  }

  private <K extends Comparable<K>> SortedMap<K, Score> groups(BiFunction<Corpus, Integer, K> key) {
    BitSet right = rightWords(Metric.LAS);
    SortedMap<K, Score> groups = new TreeMap<>();
    for (int word = 0; word < gold.size(); word++) {
      if (counts(gold, word)) {
        K group = key.apply(gold, word);
        int other = alignment.systemOf(word);
        // Different tokens can give a right arc another length, and precision must stay a share.
        boolean correct = right.get(word) && group.equals(key.apply(system, other));
        Score one = new Score(correct ? 1 : 0, 1, 0, other == NONE ? 0 : 1);
        groups.merge(group, one, AttachmentScorer::sum);
      }
    }
    for (int word = 0; word < system.size(); word++) {
      if (counts(system, word) && system.head(word) != NONE) {
        groups.merge(key.apply(system, word), new Score(0, 0, 1, 0), AttachmentScorer::sum);
      }
    }
    return Collections.unmodifiableSortedMap(groups);
  }

  /** Whether two aligned words have the same label under the convention. */
  public boolean sameLabel(int goldWord, int systemWord) {
    return label(gold, goldWord).equals(label(system, systemWord));
  }

  /** Whether the convention scores a word at all. */
  public boolean counts(Corpus side, int word) {
    return !conllx || !Punctuation.matches(side.plainForm(word));
  }

  private String label(Corpus side, int word) {
    return conllx ? side.label(word) : side.universalLabel(word);
  }

  private Alignment.Agreement test(Metric metric) {
    return switch (metric) {
      case LAS -> (g, s) -> alignment.sameHead(g, s) && sameLabel(g, s);
      case UAS -> alignment::sameHead;
      case LABEL_ACCURACY -> this::sameLabel;
      default -> throw new IllegalArgumentException(metric + " is not LAS, UAS or label accuracy");
    };
  }
}
