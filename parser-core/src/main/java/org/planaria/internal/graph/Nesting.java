package org.planaria.internal.graph;

/** How the subtrees of a tree interleave (Gómez-Rodríguez, Weir and Carroll 2008). */
public enum Nesting {
  /** No two disjoint subtrees interleave. */
  WELL_NESTED,
  /** Ill-nested, but with a binarisation of the same gap degree as the tree. */
  MILDLY_ILL_NESTED,
  /** Every binarisation has a higher gap degree than the tree. */
  STRONGLY_ILL_NESTED,
  /** Ill-nested, and the search for a binarisation reached its bound. */
  ILL_NESTED_UNDECIDED;

  /** Classifies a tree for its own gap degree. */
  public static Nesting of(int[] heads) {
    if (isWellNested(heads)) {
      return WELL_NESTED;
    }
    return switch (hasBinarisation(heads, Gaps.gapDegree(heads))) {
      case YES -> MILDLY_ILL_NESTED;
      case NO -> STRONGLY_ILL_NESTED;
      case UNDECIDED -> ILL_NESTED_UNDECIDED;
    };
  }

  /** Whether no two disjoint subtrees interleave. */
  public static boolean isWellNested(int[] heads) {
    // Disjoint subtrees interleave exactly when an arc of one crosses an arc of the other, and
    // both of those arcs are then non-projective.
    int[] nonProjectiveHeads = heads.clone();
    boolean[] nonProjective = Projectivity.nonProjectiveArcs(heads);
    for (int word = 1; word < heads.length; word++) {
      if (!nonProjective[word]) {
        nonProjectiveHeads[word] = 0;
      }
    }
    Crossings crossings = Crossings.of(nonProjectiveHeads);
    Dominance dominance = new Dominance(heads);
    for (int arc = 1; arc < heads.length; arc++) {
      for (int other = crossings.next(arc, arc);
          other >= 0;
          other = crossings.next(arc, other + 1)) {
        if (!dominance.dominates(heads[arc], heads[other])
            && !dominance.dominates(heads[other], heads[arc])) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Whether the tree has a binarisation of at most the given gap degree. These are the trees that
   * the MGk parser builds, the well-nested ones included.
   */
  public static Verdict hasBinarisation(int[] heads, int gapDegree) {
    if (Gaps.gapDegree(heads) > gapDegree) {
      return Verdict.NO;
    }
    return isWellNested(heads)
        ? Verdict.YES
        : new Binarisation(heads, gapDegree, Binarisation.DEFAULT_BOUND).search();
  }
}
