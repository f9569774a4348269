package org.planaria.internal.transitions.transform;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Tree;
import org.planaria.internal.graph.Dominance;

/** Gives the lifted words of one parsed tree the heads that its labels point to. */
final class Lowering {
  private final int[] heads;
  private final String[] labels;

  /** For a word that is still to be lowered: its true head's label, or "" if that is unknown. */
  private final @Nullable String[] wanted;

  private final boolean[] onPath;
  private final Dominance topDown;
  private GoldTree current;

  Lowering(Tree tree) {
    heads = tree.heads();
    labels = tree.labels();
    wanted = new String[heads.length];
    onPath = new boolean[heads.length];
    for (int word = 1; word < heads.length; word++) {
      wanted[word] = PseudoProjective.headLabel(labels[word]);
      onPath[word] = PseudoProjective.isOnPath(labels[word]);
      labels[word] = PseudoProjective.plainLabel(labels[word]);
    }
    topDown = new Dominance(heads);
    current = new GoldTree(heads);
  }

  /** Follows marked paths first. Where they lead nowhere, the head's label alone decides. */
  Tree lowered() {
    lowerAll(word -> onPath[word]);
    lowerAll(word -> true);
    return Tree.of(heads, labels);
  }

  /** A word's true head may only come under the searched word once it has been lowered itself. */
  private void lowerAll(IntPredicate passable) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int rank = 1; rank < heads.length; rank++) {
        int word = topDown.nodeAt(rank);
        String label = wanted[word];
        int head = label == null ? 0 : search(word, label, passable);
        if (head != 0) {
          heads[word] = head;
          wanted[word] = null;
          changed = true;
          current = new GoldTree(heads);
        }
      }
    }
  }

  /** Searches level by level outside the word's own subtree. Within a level the nearest wins. */
  private int search(int word, String label, IntPredicate passable) {
    int[] queue = new int[labels.length];
    queue[0] = heads[word];
    int added = 1;
    int found = 0;
    for (int taken = 0; taken < added && found == 0; ) {
      for (int levelEnd = added; taken < levelEnd; taken++) {
        for (int at = current.first[queue[taken]]; at < current.first[queue[taken] + 1]; at++) {
          int child = current.children[at];
          if (child != word && passable.test(child)) {
            queue[added++] = child;
            boolean nearer = found == 0 || Math.abs(child - word) < Math.abs(found - word);
            boolean fits = label.isEmpty() ? endsPath(child) : labels[child].equals(label);
            found = nearer && fits ? child : found;
          }
        }
      }
    }
    return found;
  }

  private boolean endsPath(int word) {
    boolean ends = onPath[word];
    for (int at = current.first[word]; ends && at < current.first[word + 1]; at++) {
      ends = !onPath[current.children[at]];
    }
    return ends;
  }
}
