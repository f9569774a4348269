package org.planaria.internal.train.clusters;

import java.util.Arrays;

/** How often each word has each other word on one side. The text's two ends are neighbours. */
final class Neighbours {
  /** For each word, pairs of a neighbour and a count. */
  private final int[][] pairs;

  /** Counts a text of numbers below {@code types}, on the right for side 1 and the left for -1. */
  Neighbours(int[] text, int types, int side) {
    int[] ends = new int[types + 1];
    for (int word : text) {
      ends[word + 1]++;
    }
    Arrays.parallelPrefix(ends, Integer::sum);
    int[] grouped = new int[text.length];
    for (int i = 0; i < text.length; i++) {
      grouped[ends[text[i]]++] = text[Math.floorMod(i + side, text.length)];
    }
    pairs = new int[types][];
    int[] counts = new int[types];
    int[] met = new int[types];
    for (int word = 0, at = 0; word < types; word++) {
      int different = 0;
      for (; at < ends[word]; at++) {
        if (counts[grouped[at]]++ == 0) {
          met[different++] = grouped[at];
        }
      }
      pairs[word] = new int[2 * different];
      for (int i = 0; i < different; i++) {
        pairs[word][2 * i] = met[i];
        pairs[word][2 * i + 1] = counts[met[i]];
        counts[met[i]] = 0;
      }
    }
  }

  int types() {
    return pairs.length;
  }

  /** Counts a word's other neighbours by their class, and returns how often it is its own. */
  int byClass(int word, int[] classOf, int[] counts) {
    Arrays.fill(counts, 0);
    int own = 0;
    int[] list = pairs[word];
    for (int i = 0; i < list.length; i += 2) {
      if (list[i] == word) {
        own = list[i + 1];
      } else {
        counts[classOf[list[i]]] += list[i + 1];
      }
    }
    return own;
  }
}
