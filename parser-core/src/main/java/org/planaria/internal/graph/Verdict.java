package org.planaria.internal.graph;

/** The answer of a bounded search. */
public enum Verdict {
  YES,
  NO,
  /** The search reached its bound first. */
  UNDECIDED
}
