package org.planaria.internal.features.extraction;

/** Scores an arc by its features in the section {@code [ratings]}. */
public interface ArcRater {
  /** Returns the logarithm of the arc's odds against the other arcs into its dependent. */
  float score(int[] features);
}
