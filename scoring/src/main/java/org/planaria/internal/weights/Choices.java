package org.planaria.internal.weights;

import java.util.Arrays;

/** The classes that a decision may pick from. Immutable. */
public final class Choices {
  private final int limit;
  private final int only;

  /** One bit for each class. */
  private final int[] bits;

  private final int[] allowed;

  /** Makes the set of classes whose entry is true. */
  public Choices(boolean[] allowed) {
    int[] listed = new int[allowed.length];
    int end = 0;
    int count = 0;
    bits = new int[allowed.length / Integer.SIZE + 1];
    for (int c = 0; c < allowed.length; c++) {
      if (allowed[c]) {
        bits[c >> 5] |= 1 << c;
        end = c + 1;
        listed[count++] = c;
      }
    }
    this.allowed = Arrays.copyOf(listed, count);
    limit = end;
    only = count == 1 ? end - 1 : -1;
  }

  /** The classes from 0 to {@code count - 1}. */
  public static Choices first(int count) {
    boolean[] allowed = new boolean[count];
    Arrays.fill(allowed, true);
    return new Choices(allowed);
  }

  /** The allowed class if there is just one, as for the root of most treebanks, or else -1. */
  public int only() {
    return only;
  }

  /** The bits of the 32 classes from {@code first}, a multiple of 32, less that of one class. */
  int block(int first, int except) {
    return bits[first >> 5] & ~(except >> 5 == first >> 5 ? 1 << except : 0);
  }

  /** One more than the highest allowed class. */
  public int limit() {
    return limit;
  }

  /** Whether a class is allowed. */
  public boolean allows(int c) {
    return c < limit && (bits[c >> 5] & 1 << c) != 0;
  }

  /** The best class, of which there must be one. */
  public int best(short[] scores) {
    // The class goes below its score, negated so that the first wins a tie. No branch is needed.
    int best = Integer.MIN_VALUE;
    for (int c : allowed) {
      best = Math.max(best, (scores[c] << 15) - c);
    }
    return -best & 0x7fff;
  }

  /** The allowed class with the highest score, or -1 if there is none. */
  public int best(float[] scores) {
    int best = -1;
    for (int c : allowed) {
      if (best < 0 || scores[c] > scores[best]) {
        best = c;
      }
    }
    return best;
  }
}
