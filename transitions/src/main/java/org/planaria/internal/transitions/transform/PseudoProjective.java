package org.planaria.internal.transitions.transform;

import org.jspecify.annotations.Nullable;
import org.planaria.core.Tree;

/**
 * The encodings of Nivre and Nilsson (2005), "Pseudo-Projective Dependency Parsing". Labels record
 * where each lifted arc came from, so that a projective parser can learn where to lower it.
 *
 * <p>An encoded label is the user's label, then a mark if the arc lies on the path of a lift, then
 * another if it was lifted, and then perhaps the label of its true head. So a tree can be decoded
 * without knowing its encoding.
 */
public final class PseudoProjective {
  /** Starts a two-character code. It is escaped in users' labels, so that none can clash. */
  private static final char ESCAPE = '\u001F';

  private static final String LIFTED = ESCAPE + "^";
  private static final String ON_PATH = ESCAPE + "%";
  private static final String LITERAL = ESCAPE + "=";

  private PseudoProjective() {}

  /** Returns a projective tree whose labels record the lifts, or without marks the same tree. */
  public static Tree encode(Tree tree, LiftMarks marks) {
    if (marks == LiftMarks.NONE) {
      return tree;
    }
    int[] heads = tree.heads();
    int[] lifted = Lifting.projective(heads);
    boolean[] onPath = new boolean[heads.length];
    for (int word = 1; marks != LiftMarks.HEAD && word < heads.length; word++) {
      for (int passed = heads[word]; passed != lifted[word]; passed = heads[passed]) {
        onPath[passed] = true;
      }
    }
    String[] labels = tree.labels();
    boolean changed = false;
    for (int word = 1; word < heads.length; word++) {
      labels[word] = onPath[word] ? escape(labels[word]) + ON_PATH : escape(labels[word]);
      if (lifted[word] != heads[word]) {
        labels[word] += marks == LiftMarks.PATH ? LIFTED : LIFTED + escape(tree.label(heads[word]));
      }
      changed |= labels[word].indexOf(ESCAPE) >= 0;
    }
    return changed ? Tree.of(lifted, labels) : tree;
  }

  /**
   * Lowers each lifted arc to the first fitting word that a breadth-first search under its head
   * finds, and restores the labels. An arc with no such word stays where it is.
   */
  public static Tree decode(Tree tree) {
    int word = 1;
    while (word <= tree.size() && tree.label(word).indexOf(ESCAPE) < 0) {
      word++;
    }
    return word > tree.size() ? tree : new Lowering(tree).lowered();
  }

  /** Returns the user's own label from an encoded one. */
  public static String plainLabel(String label) {
    int mark = label.indexOf(isOnPath(label) ? ON_PATH : LIFTED);
    return unescape(mark < 0 ? label : label.substring(0, mark));
  }

  /** Returns an encoded label for people to read, such as {@code nmod^obj} or {@code obj%}. */
  public static String readable(String label) {
    return unescape(label.replace(LIFTED, "^").replace(ON_PATH, "%"));
  }

  static boolean isOnPath(String label) {
    return label.contains(ON_PATH);
  }

  /** The label of the true head, "" if that is not recorded, or null if the arc was not lifted. */
  static @Nullable String headLabel(String label) {
    int mark = label.indexOf(LIFTED);
    return mark < 0 ? null : unescape(label.substring(mark + LIFTED.length()));
  }

  private static String escape(String label) {
    return label.replace(String.valueOf(ESCAPE), LITERAL);
  }

  private static String unescape(String label) {
    return label.replace(LITERAL, String.valueOf(ESCAPE));
  }
}
