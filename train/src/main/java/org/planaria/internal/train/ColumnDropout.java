package org.planaria.internal.train;

import java.util.SplittableRandom;
import org.planaria.core.Column;
import org.planaria.internal.features.WordTable;

/**
 * Hides XPOS in some training sentences, and the form and lemma of some words. The model then copes
 * with input that lacks the column, and with words that it has never seen.
 */
public final class ColumnDropout implements WordTable.Veil {
  private final float xposShare = Tune.of("xdrop", 0.25);
  private final float wordShare = Tune.of("wdrop", 0);

  private boolean hidesXpos;
  private long seed;

  /** Draws what is hidden in the next sentence. */
  public ColumnDropout draw(SplittableRandom random) {
    hidesXpos = random.nextDouble() < xposShare;
    seed = random.nextLong() | 1;
    return this;
  }

  @Override
  public boolean hides(Column column, int word) {
    if (column == Column.FORM || column == Column.LEMMA) {
      long bits = seed * word;
      return ((bits ^ bits >>> 32) * 0x9e3779b97f4a7c15L) >>> 48 < wordShare * 65536;
    }
    return hidesXpos && column == Column.XPOS;
  }
}
