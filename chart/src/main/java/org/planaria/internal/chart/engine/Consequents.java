package org.planaria.internal.chart.engine;

import java.util.List;
import org.planaria.core.Arc;

/** Where a step puts what it infers. Items are copied, and padded with zeros. */
public interface Consequents {
  /** Returns the sentence's D-rules. */
  ArcScores arcs();

  /** Infers an item. */
  void derive(int... item);

  /** Infers an item and makes an arc, if a D-rule permits it. */
  void attach(int head, int dependent, int... item);

  /** Infers an item and makes links that a grammar has licensed. */
  void link(List<Arc> links, int... item);

  /**
   * Poses an item top-down. The antecedents are only the occasion for it, so it has one derivation
   * however often it is predicted. No step may also infer it in another way.
   */
  void predict(int... item);

  /** Counts choices that a step tries by itself against the budget. */
  void spend(int choices);

  /** Declares that the antecedent is a final item. */
  void accept();
}
