package org.planaria.internal.arcfactored;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.planaria.internal.search.TransitionScorer;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;

/**
 * Lets a transition system search under arc scores.
 *
 * <p>A configuration's <em>outlook</em> is the score of its arcs, plus each headless word's best
 * arc from the root or from a word that is still on a stack or in the buffer. A transition scores
 * the change in outlook. A finished derivation thus scores its tree less a constant, and a move
 * that loses a word its best head is charged at once and not when the word is attached.
 */
final class LookaheadScorer implements TransitionScorer {
  /**
   * Taken off the outlook for each word that still waits for a head, and for each that is still
   * live. A move that costs nothing is then made at once, and not put off by a Shift.
   */
  private static final double IMPATIENCE = 1e-4;

  private final TransitionSystem system;
  private final float[] arcs;
  private final int width;
  private final int[][] headsBestFirst;
  private final boolean[] live;
  private final Configuration next;

  LookaheadScorer(TransitionSystem system, float[] arcs, int words) {
    this.system = system;
    this.arcs = arcs;
    width = words + 1;
    headsBestFirst = new int[width][];
    Arrays.setAll(
        headsBestFirst,
        d ->
            IntStream.range(0, width)
                .filter(h -> h != d)
                .boxed()
                .sorted(Comparator.comparingDouble(h -> -arcs[h * width + d]))
                .mapToInt(Integer::intValue)
                .toArray());
    live = new boolean[width + 1];
    next = system.newConfiguration();
    next.reset(words);
  }

  @Override
  public void score(Configuration configuration, int legal, float[] scores) {
    double before = outlook(configuration);
    for (int rest = legal; rest != 0; rest &= rest - 1) {
      int transition = Integer.numberOfTrailingZeros(rest);
      next.copy(configuration);
      system.apply(next, transition, Labeler.unlabelled());
      scores[transition] = (float) (outlook(next) - before);
    }
  }

  private double outlook(Configuration configuration) {
    markLive(configuration);
    double sum = 0;
    for (int d = 1; d < width; d++) {
      int head = configuration.head(d);
      if (head == 0 && live[d]) {
        int rank = 0;
        while (!live[headsBestFirst[d][rank]]) {
          rank++;
        }
        head = headsBestFirst[d][rank];
        sum -= IMPATIENCE;
      }
      sum += arcs[head * width + d] - (live[d] ? IMPATIENCE : 0);
    }
    return sum;
  }

  private void markLive(Configuration c) {
    Arrays.fill(live, false);
    live[0] = true;
    if (c.isTerminal()) {
      return;
    }
    if (system.hasSites()) {
      for (int word = 1; word < width; word++) {
        live[word] = c.head(word) == 0;
      }
      return;
    }
    for (int node = c.top(); node != 0; node = c.below(node)) {
      live[node] = true;
    }
    for (int node = c.inactiveTop(); node != 0; node = c.inactiveBelow(node)) {
      live[node] = true;
    }
    for (int node = c.front(); node != 0; node = c.next(node)) {
      live[node] = true;
    }
  }
}
