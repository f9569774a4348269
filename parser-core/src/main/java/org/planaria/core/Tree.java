package org.planaria.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.storage.Fields;

/**
 * The head and label of each word of a sentence. Immutable and free of cycles.
 *
 * <p>Several words may have head 0. In a partial tree, a word without a head has {@link #NO_HEAD}.
 */
public final class Tree {
  /** The head of a word whose head is not given. */
  public static final int NO_HEAD = -1;

  private final int[] heads;
  private final String[] labels;

  /** Takes over arrays that the caller has checked. */
  Tree(int[] heads, String[] labels) {
    heads[0] = NO_HEAD;
    labels[0] = Fields.EMPTY;
    this.heads = heads;
    this.labels = labels;
  }

  /**
   * Makes a tree from copies of two arrays that are indexed by word. Slot 0 of each is ignored.
   *
   * @param heads each word's head: another word, 0 or {@link #NO_HEAD}
   * @param labels each word's label
   * @return the tree
   * @throws IllegalArgumentException if the lengths differ, a head is out of range, the heads form
   *     a cycle, or a label holds a tab or a line break
   */
  public static Tree of(int[] heads, String[] labels) {
    if (heads.length == 0 || heads.length != labels.length) {
      throw new IllegalArgumentException("heads and labels need slot 0 and one slot for each word");
    }
    int[] ownHeads = heads.clone();
    String[] ownLabels = new String[labels.length];
    for (int word = 1; word < ownHeads.length; word++) {
      if (ownHeads[word] < NO_HEAD || ownHeads[word] >= ownHeads.length) {
        throw new IllegalArgumentException(
            "head " + ownHeads[word] + " of word " + word + " is out of range");
      }
      ownLabels[word] = Fields.checked(labels[word]);
    }
    int word = wordOnCycle(ownHeads);
    if (word > 0) {
      throw new IllegalArgumentException("the heads form a cycle through word " + word);
    }
    return new Tree(ownHeads, ownLabels);
  }

  /** Returns a word that is its own ancestor, or 0. Each word is visited once. */
  static int wordOnCycle(int[] heads) {
    int[] reachedFrom = new int[heads.length];
    for (int start = 1; start < heads.length; start++) {
      int word = start;
      while (word > 0 && reachedFrom[word] == 0) {
        reachedFrom[word] = start;
        word = heads[word];
      }
      if (word > 0 && reachedFrom[word] == start) {
        return word;
      }
    }
    return 0;
  }

  /** {@return the number of words} */
  public int size() {
    return heads.length - 1;
  }

  /**
   * {@return the head of a word: another word, 0 or {@link #NO_HEAD}}
   *
   * @param word from 1 to {@link #size()}
   */
  public int head(int word) {
    return heads[Fields.checkedWord(word, size())];
  }

  /**
   * {@return the label of the arc into a word}
   *
   * @param word from 1 to {@link #size()}
   */
  public String label(int word) {
    return labels[Fields.checkedWord(word, size())];
  }

  /** {@return a copy of the heads, indexed by word, with {@link #NO_HEAD} in slot 0} */
  public int[] heads() {
    return heads.clone();
  }

  /** {@return a copy of the labels, indexed by word, with {@code _} in slot 0} */
  public String[] labels() {
    return labels.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tree tree
        && Arrays.equals(heads, tree.heads)
        && Arrays.equals(labels, tree.labels);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(heads) + Arrays.hashCode(labels);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("[");
    for (int word = 1; word < heads.length; word++) {
      text.append(word > 1 ? ", " : "").append(heads[word]).append(':').append(labels[word]);
    }
    return text.append(']').toString();
  }
}
