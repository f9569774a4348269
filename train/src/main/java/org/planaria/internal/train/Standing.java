package org.planaria.internal.train;

import org.jspecify.annotations.Nullable;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.models.Calibration;
import org.planaria.internal.models.TreeModel;
import org.planaria.internal.models.TreeModels;

/** How far a run of training has come, and the best that it has made. */
final class Standing {
  int epoch;
  int bestEpoch;
  double bestLas = Double.NEGATIVE_INFINITY;
  @Nullable TreeModel best;
  @Nullable Calibration calibration;

  /** Keeps the current epoch's model unless an earlier one scored higher. */
  void offer(TreeModel model, double las) {
    if (Double.isNaN(las) || las >= bestLas) {
      best = model;
      bestEpoch = epoch;
      bestLas = las;
    }
  }

  void write(SectionWriter out) {
    out.writeInt(epoch);
    out.writeInt(bestEpoch);
    out.writeLong(Double.doubleToLongBits(bestLas));
    out.writeBoolean(best != null);
    if (best != null) {
      best.write(out);
    }
    out.writeBoolean(calibration != null);
    if (calibration != null) {
      calibration.write(out);
    }
  }

  static Standing read(SectionReader in) {
    Standing standing = new Standing();
    standing.epoch = in.readInt();
    standing.bestEpoch = in.readInt();
    standing.bestLas = Double.longBitsToDouble(in.readLong());
    standing.best = in.readBoolean() ? TreeModels.read(in) : null;
    standing.calibration = in.readBoolean() ? Calibration.read(in) : null;
    return standing;
  }
}
