package org.planaria.internal.transitions.transform;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.planaria.internal.graph.Crossings;
import org.planaria.internal.graph.Dominance;
import org.planaria.internal.graph.Projectivity;

/** Brings a forest into a class by giving as few words as possible an ancestor for their head. */
public final class Lifting {
  private static final int MAX_TRIALS = 1000;

  /** A trial may take quadratic time, so long sentences get fewer. */
  private static final long MAX_WORK = 1_000_000_000L;

  private final int[] gold;
  private final Predicate<int[]> inClass;
  private final boolean severalRoots;
  private long trialsLeft;

  private Lifting(int[] gold, Predicate<int[]> inClass) {
    this.gold = gold;
    this.inClass = inClass;
    severalRoots = words().filter(word -> gold[word] == 0).count() > 1;
    trialsLeft = Math.min(MAX_TRIALS, MAX_WORK / gold.length / gold.length);
  }

  /**
   * Returns the projective forest with the fewest and lowest lifts, in linear time. Bottom-up, each
   * word takes the finished blocks of its descendants that lie next to it. That is the largest span
   * that lifting can leave it, so no arc is lifted that could have stayed.
   */
  public static int[] projective(int[] heads) {
    if (Projectivity.isProjective(heads)) {
      return heads;
    }
    int words = heads.length - 1;
    Dominance dominance = new Dominance(heads);
    int[] lifted = new int[heads.length];
    lifted[0] = heads[0];
    // At each end of a block: its other end, and its root.
    int[] otherEnd = new int[heads.length];
    int[] root = new int[heads.length];
    for (int rank = words; rank > 0; rank--) {
      int word = dominance.nodeAt(rank);
      int left = word;
      int right = word;
      while (left > 1 && dominance.dominates(word, left - 1)) {
        lifted[root[left - 1]] = word;
        left = otherEnd[left - 1];
      }
      while (right < words && dominance.dominates(word, right + 1)) {
        lifted[root[right + 1]] = word;
        right = otherEnd[right + 1];
      }
      otherEnd[left] = right;
      otherEnd[right] = left;
      root[left] = word;
      root[right] = word;
    }
    return lifted;
  }

  /**
   * Returns a lifted forest in a class that holds the projective form of {@code heads}. It lowers
   * what it can of that form, and then looks for fewer lifts until its trials run out.
   */
  public static int[] into(int[] heads, Predicate<int[]> inClass) {
    return inClass.test(heads) ? heads : new Lifting(heads, inClass).fewest();
  }

  private int[] fewest() {
    int[] best = projective(gold).clone();
    Crossings crossings = Crossings.of(gold);
    int[] suspects =
        IntStream.concat(
                words().filter(word -> best[word] != gold[word]),
                words().filter(word -> best[word] == gold[word] && crossings.degree(word) > 0))
            .toArray();
    boolean lowered = true;
    while (lowered) {
      lowered = false;
      for (int word : suspects) {
        lowered |= lower(best, word);
      }
    }
    return withFewerLifts(withFewerLifts(best, suspects), words().toArray());
  }

  private int[] withFewerLifts(int[] best, int[] suspects) {
    long lifts = words().filter(word -> best[word] != gold[word]).count();
    int[] trial = gold.clone();
    for (int fewer = 1; fewer < lifts && trialsLeft > 0; fewer++) {
      if (lift(trial, suspects, 0, fewer)) {
        return trial;
      }
    }
    return best;
  }

  private boolean lower(int[] heads, int word) {
    int current = heads[word];
    for (heads[word] = gold[word]; heads[word] != current; heads[word] = gold[heads[word]]) {
      if (passes(heads)) {
        return true;
      }
    }
    return false;
  }

  /** Tries every way to lift so many of the suspects from index {@code from} on. */
  private boolean lift(int[] heads, int[] suspects, int from, int count) {
    if (count == 0) {
      return passes(heads);
    }
    for (int i = from; i + count <= suspects.length && trialsLeft > 0; i++) {
      int word = suspects[i];
      while (heads[word] != 0 && (severalRoots || gold[heads[word]] != 0)) {
        heads[word] = gold[heads[word]];
        if (lift(heads, suspects, i + 1, count - 1)) {
          return true;
        }
      }
      heads[word] = gold[word];
    }
    return false;
  }

  private boolean passes(int[] heads) {
    return trialsLeft-- > 0 && inClass.test(heads);
  }

  private IntStream words() {
    return IntStream.range(1, gold.length);
  }
}
