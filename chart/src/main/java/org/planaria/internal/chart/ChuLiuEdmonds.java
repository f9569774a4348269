package org.planaria.internal.chart;

import java.util.Arrays;

/**
 * The best tree of any shape in O(n^2) time: the Chu-Liu-Edmonds algorithm in its dense form, which
 * grows one path of best incoming arcs and contracts each cycle that closes on it.
 *
 * <p>A <em>node</em> is a word or a contracted cycle. Under the single-root constraint a node takes
 * an arc from 0 only when it has no other. That is the run which an infinite penalty on root arcs
 * would give, so it finds the best tree among those with the fewest roots.
 */
public final class ChuLiuEdmonds implements TreeDecoder {
  private static final double FORBIDDEN = Double.NEGATIVE_INFINITY;
  private static final byte UNSEEN = 0;
  private static final byte ON_PATH = 1;
  private static final byte ROOTED = 2;

  /** Row of a node, column h: the best arc from word h into the node, less what it displaces. */
  private double[] incoming = new double[0];

  /** The word at which that arc enters the node. */
  private int[] entry = new int[0];

  /** For each word, the outermost node that holds it. */
  private int[] outermost = new int[0];

  // By node. A cycle takes over the row of one of its members.
  private int[] row = new int[0];
  private int[] cycleOf = new int[0];
  private int[] chosenHead = new int[0];
  private int[] chosenEntry = new int[0];
  private double[] chosenScore = new double[0];
  private byte[] state = new byte[0];
  private int[] path = new int[0];

  private int width;
  private int nodes;

  @Override
  public int[] decode(float[] scores, int n, boolean singleRoot) {
    load(scores, n);
    for (int word = 1; word <= n; word++) {
      if (state[outermost[word]] == UNSEEN) {
        growPath(word, singleRoot);
      }
    }
    int[] heads = expand(n);
    int roots = 0;
    for (int d = 1; d <= n; d++) {
      roots += heads[d] == 0 ? 1 : 0;
    }
    if (singleRoot && roots > 1) {
      throw new NoTreeException();
    }
    return heads;
  }

  private void load(float[] scores, int n) {
    int w = n + 1;
    width = w;
    nodes = w;
    if (outermost.length < w) {
      incoming = new double[w * w];
      entry = new int[w * w];
      outermost = new int[w];
      path = new int[w];
      row = new int[2 * w];
      cycleOf = new int[2 * w];
      chosenHead = new int[2 * w];
      chosenEntry = new int[2 * w];
      chosenScore = new double[2 * w];
      state = new byte[2 * w];
    }
    Arrays.fill(state, 0, 2 * w, UNSEEN);
    Arrays.fill(cycleOf, 0, 2 * w, 0);
    state[0] = ROOTED;
    for (int d = 1; d <= n; d++) {
      outermost[d] = d;
      row[d] = d * w;
      for (int h = 0; h <= n; h++) {
        incoming[d * w + h] = scores[h * w + d];
        entry[d * w + h] = d;
      }
      incoming[d * w + d] = FORBIDDEN;
    }
  }

  /** Follows best incoming arcs from a word until they reach a node that hangs from 0. */
  private void growPath(int word, boolean singleRoot) {
    int length = 0;
    int node = word;
    while (state[node] != ROOTED) {
      if (state[node] == ON_PATH) {
        int start = length - 1;
        while (path[start] != node) {
          start--;
        }
        node = contract(start, length);
        length = start;
      }
      state[node] = ON_PATH;
      path[length++] = node;
      node = outermost[chooseHead(node, singleRoot)];
    }
    for (int k = 0; k < length; k++) {
      state[path[k]] = ROOTED;
    }
  }

  private int chooseHead(int node, boolean singleRoot) {
    int base = row[node];
    int head = 0;
    double best = singleRoot ? FORBIDDEN : incoming[base];
    for (int h = 1; h < width; h++) {
      if (incoming[base + h] > best) {
        best = incoming[base + h];
        head = h;
      }
    }
    if (incoming[base + head] == FORBIDDEN) {
      throw new NoTreeException();
    }
    chosenHead[node] = head;
    chosenEntry[node] = entry[base + head];
    chosenScore[node] = incoming[base + head];
    return head;
  }

  /** Makes one node of {@code path[start..end)}, in O(n) time for each member. */
  private int contract(int start, int end) {
    int cycle = nodes++;
    int base = row[path[start]];
    row[cycle] = base;
    for (int k = start; k < end; k++) {
      int member = path[k];
      cycleOf[member] = cycle;
      int from = row[member];
      double displaced = chosenScore[member];
      for (int h = 0; h < width; h++) {
        double gain = incoming[from + h] - displaced;
        if (k == start || gain > incoming[base + h]) {
          incoming[base + h] = gain;
          entry[base + h] = entry[from + h];
        }
      }
    }
    for (int word = 1; word < width; word++) {
      if (cycleOf[outermost[word]] == cycle) {
        outermost[word] = cycle;
        incoming[base + word] = FORBIDDEN;
      }
    }
    return cycle;
  }

  /** Outer nodes first: a kept arc displaces the choices of the nodes through which it enters. */
  private int[] expand(int n) {
    int[] heads = new int[n + 1];
    boolean[] displaced = new boolean[nodes];
    for (int node = nodes - 1; node > 0; node--) {
      if (!displaced[node]) {
        heads[chosenEntry[node]] = chosenHead[node];
        for (int inner = chosenEntry[node]; inner != node; inner = cycleOf[inner]) {
          displaced[inner] = true;
        }
      }
    }
    return heads;
  }
}
