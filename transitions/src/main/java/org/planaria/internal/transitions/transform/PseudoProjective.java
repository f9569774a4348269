package org.planaria.internal.transitions.transform;

import org.planaria.core.Tree;
import org.planaria.internal.graph.Dominance;

/**
 * The Head encoding of Nivre and Nilsson (2005), "Pseudo-Projective Dependency Parsing". A lifted
 * arc's label also names the label of its true head, so that a projective parser can learn where to
 * lower it.
 */
public final class PseudoProjective {
  /** Starts a two-character code. It is escaped in users' labels, so that none can clash. */
  private static final char ESCAPE = '\u001F';

  private static final String SEPARATOR = ESCAPE + "^";
  private static final String LITERAL = ESCAPE + "=";

  private PseudoProjective() {}

  /** Returns a projective tree whose labels record the lifts. */
  public static Tree encode(Tree tree) {
    int[] heads = tree.heads();
    int[] lifted = Lifting.projective(heads);
    String[] labels = tree.labels();
    boolean changed = false;
    for (int word = 1; word < heads.length; word++) {
      labels[word] = escape(labels[word]);
      if (lifted[word] != heads[word]) {
        labels[word] += SEPARATOR + escape(tree.label(heads[word]));
      }
      changed |= labels[word].indexOf(ESCAPE) >= 0;
    }
    return changed ? Tree.of(lifted, labels) : tree;
  }

  /**
   * Lowers each marked arc to the first word with the recorded label that a breadth-first search
   * under its head finds, and restores the labels. An arc with no such word stays where it is.
   */
  public static Tree decode(Tree tree) {
    int word = 1;
    while (word <= tree.size() && tree.label(word).indexOf(ESCAPE) < 0) {
      word++;
    }
    return word > tree.size() ? tree : lower(tree);
  }

  /** Returns the user's own label from an encoded one. */
  public static String plainLabel(String label) {
    int separator = label.indexOf(SEPARATOR);
    return unescape(separator < 0 ? label : label.substring(0, separator));
  }

  /** Returns an encoded label for people to read, such as {@code nmod^obj}. */
  public static String readable(String label) {
    return unescape(label.replace(SEPARATOR, "^"));
  }

  private static Tree lower(Tree tree) {
    int[] heads = tree.heads();
    String[] labels = tree.labels();
    for (int word = 1; word < heads.length; word++) {
      labels[word] = plainLabel(labels[word]);
    }
    Dominance topDown = new Dominance(heads);
    boolean[] lowered = new boolean[heads.length];
    GoldTree current = new GoldTree(heads);
    // A word's true head may only come under the searched word once it has been lowered itself.
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int rank = 1; rank < heads.length; rank++) {
        int word = topDown.nodeAt(rank);
        int separator = tree.label(word).indexOf(SEPARATOR);
        if (separator >= 0 && !lowered[word]) {
          String wanted = unescape(tree.label(word).substring(separator + SEPARATOR.length()));
          int head = search(current, labels, word, wanted);
          if (head != 0) {
            heads[word] = head;
            lowered[word] = true;
            changed = true;
            current = new GoldTree(heads);
          }
        }
      }
    }
    return Tree.of(heads, labels);
  }

  /** Searches level by level outside the word's own subtree. Within a level the nearest wins. */
  private static int search(GoldTree tree, String[] labels, int word, String wanted) {
    int[] queue = new int[labels.length];
    queue[0] = tree.heads[word];
    int added = 1;
    int found = 0;
    for (int taken = 0; taken < added && found == 0; ) {
      for (int levelEnd = added; taken < levelEnd; taken++) {
        for (int at = tree.first[queue[taken]]; at < tree.first[queue[taken] + 1]; at++) {
          int child = tree.children[at];
          if (child != word) {
            queue[added++] = child;
            boolean nearer = found == 0 || Math.abs(child - word) < Math.abs(found - word);
            found = nearer && labels[child].equals(wanted) ? child : found;
          }
        }
      }
    }
    return found;
  }

  private static String escape(String label) {
    return label.replace(String.valueOf(ESCAPE), LITERAL);
  }

  private static String unescape(String label) {
    return label.replace(LITERAL, String.valueOf(ESCAPE));
  }
}
