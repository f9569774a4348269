package org.planaria.internal.chart;

/**
 * The best projective tree in O(n^3) time, by Eisner's (1996) algorithm on flat arrays.
 *
 * <p>Every table is indexed by a span's two ends in either order, so the left-headed and the
 * right-headed span share a square, and each recurrence is a scan of two contiguous rows. There are
 * no back-pointers: the O(n) spans of the best tree find their split points again.
 */
public final class Eisner implements TreeDecoder {
  private static final float FORBIDDEN = Float.NEGATIVE_INFINITY;

  /** Row h, column e: h with all its descendants on one side, which reach as far as e. */
  private float[] byHead = new float[0];

  /** The transpose of {@link #byHead}. */
  private float[] byEnd = new float[0];

  /** Row h, column d: the arc h -> d with everything under it. */
  private float[] linked = new float[0];

  private int width;

  @Override
  public int[] decode(float[] scores, int n, boolean singleRoot) {
    int[] heads = new int[n + 1];
    if (n == 0) {
      return heads;
    }
    fill(scores, n, singleRoot ? 1 : 0);
    int root = singleRoot ? bestRoot(scores, n) : 0;
    if (!singleRoot && byHead[n] == FORBIDDEN) {
      throw new NoTreeException();
    }
    readTree(root, n, heads);
    return heads;
  }

  private void fill(float[] scores, int n, int first) {
    int w = n + 1;
    width = w;
    if (byHead.length < w * w) {
      byHead = new float[w * w];
      byEnd = new float[w * w];
      linked = new float[w * w];
    }
    for (int j = first; j <= n; j++) {
      int rowJ = j * w;
      byHead[rowJ + j] = 0;
      byEnd[rowJ + j] = 0;
      for (int i = j - 1; i >= first; i--) {
        int rowI = i * w;
        float rightward = scores[rowI + j];
        float leftward = i == 0 ? FORBIDDEN : scores[rowJ + i];
        float halves =
            rightward == FORBIDDEN && leftward == FORBIDDEN
                ? FORBIDDEN
                : maxSum(byHead, rowI + i, byHead, rowJ + i + 1, j - i);
        linked[rowI + j] = halves + rightward;
        linked[rowJ + i] = halves + leftward;
        float right = maxSum(linked, rowI + i + 1, byEnd, rowJ + i + 1, j - i);
        byHead[rowI + j] = right;
        byEnd[rowJ + i] = right;
        float left = maxSum(linked, rowJ + i, byEnd, rowI + i, j - i);
        byHead[rowJ + i] = left;
        byEnd[rowI + j] = left;
      }
    }
  }

  private int bestRoot(float[] scores, int n) {
    int root = 0;
    float best = FORBIDDEN;
    for (int r = 1; r <= n; r++) {
      float score = scores[r] + byHead[r * width + 1] + byHead[r * width + n];
      if (score > best) {
        best = score;
        root = r;
      }
    }
    if (root == 0) {
      throw new NoTreeException();
    }
    return root;
  }

  /** Unfolds half-trees, each a head and its far end, from a stack. */
  private void readTree(int root, int n, int[] heads) {
    int[] stack = new int[4 * n + 8];
    int top = push(stack, 0, root, n);
    if (root > 0) {
      top = push(stack, top, root, 1);
    }
    while (top > 0) {
      int end = stack[--top];
      int head = stack[--top];
      int from = head < end ? head + 1 : end;
      int dependent =
          from
              + argMaxSum(
                  linked, head * width + from, byEnd, end * width + from, Math.abs(end - head));
      heads[dependent] = head;
      int i = Math.min(head, dependent);
      int j = Math.max(head, dependent);
      int split = i + argMaxSum(byHead, i * width + i, byHead, j * width + i + 1, j - i);
      top = push(stack, top, dependent, end);
      top = push(stack, top, i, split);
      top = push(stack, top, j, split + 1);
    }
  }

  private static int push(int[] stack, int top, int head, int end) {
    if (head == end) {
      return top;
    }
    stack[top] = head;
    stack[top + 1] = end;
    return top + 2;
  }

  private static float maxSum(float[] a, int fromA, float[] b, int fromB, int count) {
    float best = FORBIDDEN;
    for (int k = 0; k < count; k++) {
      float sum = a[fromA + k] + b[fromB + k];
      if (sum > best) {
        best = sum;
      }
    }
    return best;
  }

  private static int argMaxSum(float[] a, int fromA, float[] b, int fromB, int count) {
    float best = maxSum(a, fromA, b, fromB, count);
    int k = 0;
    while (a[fromA + k] + b[fromB + k] != best) {
      k++;
    }
    return k;
  }
}
