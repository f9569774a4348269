package org.planaria.internal.chart;

import org.planaria.core.Arc;
import org.planaria.internal.chart.engine.ArcScores;
import org.planaria.internal.chart.engine.Proof;
import org.planaria.internal.chart.engine.Semiring;
import org.planaria.internal.chart.schemata.Schema;

/** Decodes by running a schema on the deductive engine. */
record SchemaDecoder(Schema schema) implements TreeDecoder {
  @Override
  public int[] decode(float[] scores, int n, boolean singleRoot) {
    int[] heads = new int[n + 1];
    if (n == 0) {
      return heads;
    }
    Proof best = schema.run(new ArcScores(scores, n, singleRoot), Semiring.BEST).derivation();
    if (best == null) {
      throw new NoTreeException();
    }
    for (Arc arc : best.arcs()) {
      heads[arc.dependent()] = arc.head();
    }
    return heads;
  }
}
