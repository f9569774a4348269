package org.planaria.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Enumerates every dependency structure over a few words, for exhaustive checks. */
public final class AllTrees {
  private AllTrees() {}

  /** Returns the n^(n-1) trees in which exactly one word hangs from the root. */
  public static List<int[]> trees(int words) {
    List<int[]> all = new ArrayList<>();
    forEachTree(words, all::add);
    return all;
  }

  /** Returns the (n+1)^(n-1) trees in which any number of words hang from the root. */
  public static List<int[]> forests(int words) {
    List<int[]> all = new ArrayList<>();
    forEachForest(words, all::add);
    return all;
  }

  /** Passes each of {@link #trees} to the action, as an array that it may keep. */
  public static void forEachTree(int words, Consumer<int[]> action) {
    enumerate(words, true, action);
  }

  /** Passes each of {@link #forests} to the action, as an array that it may keep. */
  public static void forEachForest(int words, Consumer<int[]> action) {
    enumerate(words, false, action);
  }

  private static void enumerate(int words, boolean oneRoot, Consumer<int[]> action) {
    if (words < 1) {
      throw new IllegalArgumentException("a tree needs at least one word, not " + words);
    }
    int[] heads = new int[words + 1];
    int word = 1;
    heads[word] = -1;
    while (word > 0) {
      if (++heads[word] > words) {
        word--;
      } else if (fits(heads, word, oneRoot)) {
        if (word == words) {
          action.accept(heads.clone());
        } else {
          heads[++word] = -1;
        }
      }
    }
  }

  /** Whether the word's head agrees with those of the earlier words, the only others chosen. */
  private static boolean fits(int[] heads, int word, boolean oneRoot) {
    int ancestor = heads[word];
    if (ancestor == 0 && oneRoot) {
      for (int earlier = 1; earlier < word; earlier++) {
        if (heads[earlier] == 0) {
          return false;
        }
      }
    }
    while (ancestor != 0 && ancestor < word) {
      ancestor = heads[ancestor];
    }
    return ancestor != word;
  }
}
