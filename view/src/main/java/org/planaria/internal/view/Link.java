package org.planaria.internal.view;

/**
 * One arc of a picture.
 *
 * @param correction the gold label if only the label is wrong, and otherwise empty
 */
record Link(int head, int dependent, String label, Kind kind, String correction) {
  /** Why an arc is drawn, which decides how. */
  enum Kind {
    PLAIN,
    NON_PROJECTIVE,
    WRONG_HEAD,
    WRONG_LABEL,
    /** The gold arc into a word whose head is wrong. */
    GOLD,
    /** An arc that the derivation builds in place of one of the tree's. */
    LIFTED
  }

  Link(int head, int dependent, String label, Kind kind) {
    this(head, dependent, label, kind, "");
  }

  boolean isRoot() {
    return head == 0;
  }

  /** Whether the arc is a remark on the tree, and no part of it. */
  boolean isExtra() {
    return kind == Kind.GOLD || kind == Kind.LIFTED;
  }

  boolean isWrong() {
    return kind == Kind.WRONG_HEAD || kind == Kind.WRONG_LABEL;
  }

  int first() {
    return isRoot() ? dependent : Math.min(head, dependent);
  }

  int last() {
    return Math.max(head, dependent);
  }

  /** The label with marks that tell its kind where there is no colour. */
  String caption() {
    return Glyphs.visible(
        switch (kind) {
          case PLAIN, NON_PROJECTIVE -> label;
          case WRONG_HEAD -> "✗" + label;
          case WRONG_LABEL -> "✗" + label + " ✓" + correction;
          case GOLD -> "✓" + label;
          case LIFTED -> "↑" + label;
        });
  }
}
