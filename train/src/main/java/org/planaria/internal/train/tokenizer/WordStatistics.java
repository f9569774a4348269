package org.planaria.internal.train.tokenizer;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.planaria.internal.tokenizer.model.WordUsage;

/** How one word, in any case, has been used in unlabelled text. */
final class WordStatistics {
  /** The chance that an abbreviation has its stop, and the score that makes a word one. */
  private static final double STOP_OF_ABBREVIATION = 0.99;

  private static final double LEAST_SCORE = 0.3;

  /** The penalty for uses without a stop is that of a word with this many uses. */
  private static final int USES_OF_PENALTY = 4;

  private static final int FEWEST_USES = 3;
  private static final int MANY_USES = 10;
  private static final int LONGEST_BEFORE_NUMBER = 4;
  private static final int LONGEST_TITLE = 5;
  private static final int MOST_FOLLOWERS = 32;

  /** Why a word is taken for an abbreviation. */
  enum Evidence {
    NONE,
    SENTENCES_GO_ON,
    NAMES_FOLLOW,
    SCORE
  }

  /** What has followed the word when it started with a small letter, or with a capital. */
  static final class Stops {
    long uses;
    long stops;

    /** Stops after which a small letter, a digit or a comma shows that the sentence goes on. */
    long continued;

    long beforeNumber;

    // Stops in the treebank, by whether their sentence ends there.
    long treebankEnds;
    long treebankGoesOn;

    Evidence evidence = Evidence.NONE;

    /** The hashes of the first few words with a capital that have followed a stop. */
    int[] followers = {};

    void follows(int hash) {
      if (followers.length < MOST_FOLLOWERS) {
        followers = Arrays.copyOf(followers, followers.length + 1);
        followers[followers.length - 1] = hash;
      }
    }
  }

  final Stops small = new Stops();
  final Stops capital = new Stops();

  /** Uses inside a sentence, and those of them with a capital. */
  long inside;

  long capitalInside;

  /** Uses with a capital where a sentence may start. */
  long capitalFirst;

  /** Uses before punctuation that may end a sentence. */
  long last;

  private final int letters;
  private final int innerStops;

  WordStatistics(int letters, int innerStops) {
    this.letters = letters;
    this.innerStops = innerStops;
  }

  long uses() {
    return small.uses + capital.uses;
  }

  /**
   * What suggests that one form of the word is an abbreviation.
   *
   * @param stopRate the share of all words that a stop follows
   * @param opensSentences tells by a word's hash whether {@link #opensSentences} holds for it
   */
  void weigh(double stopRate, IntPredicate opensSentences) {
    for (Stops form : List.of(small, capital)) {
      if (form.continued >= 2 && 2 * form.continued >= form.stops && 2 * form.stops > form.uses) {
        form.evidence = Evidence.SENTENCES_GO_ON;
      } else if (form == capital && isTitle(opensSentences)) {
        form.evidence = Evidence.NAMES_FOLLOW;
      } else {
        form.evidence = score(form, stopRate) >= LEAST_SCORE ? Evidence.SCORE : Evidence.NONE;
      }
    }
  }

  /**
   * The packed {@link WordUsage} of a word that has been weighed, or 0 if it is too rare to keep.
   */
  int usage(long fewestUses, Set<Evidence> trusted) {
    Stops own = small.uses >= FEWEST_USES || small.uses > capital.uses ? small : capital;
    int afterSmall = stop(own, trusted);
    int afterCapital = stop(capital.uses >= FEWEST_USES ? capital : own, trusted);
    // A few uses of "dept" without a stop settle nothing against more of "Dept."
    if (afterSmall == WordUsage.ORDINARY
        && afterCapital == WordUsage.ABBREVIATION
        && small.uses < Math.min(capital.uses, MANY_USES)) {
      afterSmall = 0;
    }
    if (uses() < fewestUses && Math.max(afterSmall, afterCapital) < WordUsage.BEFORE_NUMBER) {
      return 0;
    }
    long capitals = capitalFirst + capitalInside;
    // That a word never ends a sentence takes many uses to show.
    int ends = uses() < 10 ? 0 : grade(last + 1, uses() + 10, 0.005, 0.025, 0.08);
    return WordUsage.STOP_AFTER_SMALL.pack(afterSmall)
        | WordUsage.STOP_AFTER_CAPITAL.pack(afterCapital)
        | WordUsage.CAPITALS.pack(
            inside < FEWEST_USES ? 0 : grade(capitalInside, inside, 0.03, 0.25, 0.75))
        | WordUsage.STARTS.pack(
            capitals < FEWEST_USES ? 0 : grade(capitalFirst, capitals, 0.15, 0.5, 0.85))
        | WordUsage.ENDS.pack(ends);
  }

  /** Tells whether a capital on the word is more likely to start a sentence than a name. */
  boolean opensSentences() {
    return capitalFirst + small.uses / 10 > capitalInside;
  }

  /**
   * A title such as "Rev" is often written without its stop, and so scores low. But most sentences
   * start with a common word, and what follows a title is nearly always a name.
   */
  private boolean isTitle(IntPredicate opensSentences) {
    int followers = capital.followers.length;
    return letters <= LONGEST_TITLE
        && followers > FEWEST_USES
        && 5 * capital.stops > capital.uses
        && 4 * Arrays.stream(capital.followers).filter(opensSentences).count() < followers;
  }

  private static int grade(long part, long whole, double low, double middle, double high) {
    double share = (double) part / whole;
    return share < low ? 1 : share < middle ? 2 : share < high ? 3 : 4;
  }

  private int stop(Stops counts, Set<Evidence> trusted) {
    if (counts.treebankEnds >= 2 && counts.treebankGoesOn == 0) {
      return WordUsage.ORDINARY;
    } else if (trusted.contains(counts.evidence)) {
      return WordUsage.ABBREVIATION;
    }
    boolean numbers = counts.beforeNumber >= FEWEST_USES && 2 * counts.beforeNumber > counts.stops;
    if (numbers && letters <= LONGEST_BEFORE_NUMBER) {
      return WordUsage.BEFORE_NUMBER;
    }
    return counts.uses - counts.stops >= 2 && 3 * counts.stops <= counts.uses
        ? WordUsage.ORDINARY
        : 0;
  }

  /**
   * The score of Kiss and Strunk (2006): the log-likelihood ratio that word and stop belong
   * together, scaled by the word's length, its inner stops and its uses without a stop. Their
   * penalty counts those uses, and in millions of words every abbreviation has a few. So here it
   * takes their share.
   */
  private double score(Stops counts, double stopRate) {
    long without = counts.uses - counts.stops;
    double ratio =
        counts.stops * StrictMath.log(STOP_OF_ABBREVIATION / stopRate)
            + without * StrictMath.log((1 - STOP_OF_ABBREVIATION) / (1 - stopRate));
    double penalty = StrictMath.pow(letters, -(double) USES_OF_PENALTY * without / counts.uses);
    return counts.stops < 2 ? 0 : 2 * ratio * StrictMath.exp(-letters) * (innerStops + 1) * penalty;
  }
}
