package org.planaria.internal.chart.engine;

/** What the engine computes for each item: a sum over its derivations of products over arcs. */
public enum Semiring {
  /** 1 if the item has a derivation, and otherwise 0. */
  RECOGNITION(0, 1),

  /** The score of the item's best derivation. */
  BEST(Double.NEGATIVE_INFINITY, 0),

  /** The number of the item's derivations, exact up to 2^53. It may be infinite. */
  COUNT(0, 1);

  final double zero;
  final double one;

  Semiring(double zero, double one) {
    this.zero = zero;
    this.one = one;
  }

  double plus(double a, double b) {
    return this == COUNT ? a + b : Math.max(a, b);
  }

  double times(double a, double b) {
    return this == BEST ? a + b : a * b;
  }

  double weight(ArcScores arcs, int head, int dependent) {
    return this == BEST ? arcs.shortfall(head, dependent) : one;
  }
}
