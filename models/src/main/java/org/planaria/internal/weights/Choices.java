package org.planaria.internal.weights;

/** The classes that a decision may pick from. Immutable. */
public final class Choices {
  static final int INDEX_BITS = 14;
  private static final int BARRED = -(1 << 30);

  private final int limit;

  /** Added to a shifted score, so that one integer maximum finds the best allowed class. */
  final int[] keys;

  /** Makes the set of classes whose entry is true. */
  public Choices(boolean[] allowed) {
    int end = allowed.length;
    while (end > 0 && !allowed[end - 1]) {
      end--;
    }
    limit = end;
    keys = new int[Weights.padded(end)];
    for (int c = 0; c < keys.length; c++) {
      keys[c] = c < end && allowed[c] ? Weights.MAX_CLASSES - 1 - c : BARRED;
    }
  }

  /** One more than the highest allowed class. */
  public int limit() {
    return limit;
  }

  /** Whether a class is allowed. */
  public boolean allows(int c) {
    return c < limit && keys[c] >= 0;
  }

  /** The allowed class with the highest score other than {@code except}, or -1 if there is none. */
  public int best(float[] scores, int except) {
    int best = -1;
    float highest = Float.NEGATIVE_INFINITY;
    for (int c = 0; c < limit; c++) {
      if ((scores[c] > highest || best < 0) && keys[c] >= 0 && c != except) {
        best = c;
        highest = scores[c];
      }
    }
    return best;
  }
}
