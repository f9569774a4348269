package org.planaria.internal.transitions.transform;

/**
 * What the labels of a pseudo-projective tree say about each lift: the encodings of Nivre and
 * Nilsson (2005). Model files store the ordinal.
 */
public enum LiftMarks {
  /** The parser is not pseudo-projective. */
  NONE,
  /** A lifted arc names the label of its true head. */
  HEAD,
  /** A lifted arc is marked as such, and so is each arc on the way down to its true head. */
  PATH,
  /** Both. */
  HEAD_AND_PATH
}
