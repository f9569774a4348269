package org.planaria.internal.train.data;

import java.util.SplittableRandom;
import org.planaria.core.Column;
import org.planaria.internal.features.WordTable;

/** Hides XPOS in some training sentences, so that a model copes with input that lacks it. */
public final class ColumnDropout implements WordTable.ColumnMask {
  private static final double SHARE = 0.25;

  private boolean hidesXpos;

  /** Draws what is hidden in the next sentence. */
  public ColumnDropout draw(SplittableRandom random) {
    hidesXpos = random.nextDouble() < SHARE;
    return this;
  }

  @Override
  public boolean hides(Column column, int word) {
    return hidesXpos && column == Column.XPOS;
  }
}
