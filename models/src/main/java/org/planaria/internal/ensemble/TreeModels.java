package org.planaria.internal.ensemble;

import org.planaria.internal.arcfactored.ArcFactoredModel;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.transitionparser.TransitionModel;

/** Reads any kind of {@link TreeModel}. */
public final class TreeModels {
  private TreeModels() {}

  /** Reads a model. */
  public static TreeModel read(SectionReader in, WordClusters clusters) {
    String kind = in.readString();
    return kind.equals(Ensemble.KIND)
        ? Ensemble.read(in, clusters)
        : readSingle(kind, in, clusters);
  }

  static TreeModel readSingle(String kind, SectionReader in, WordClusters clusters) {
    return switch (kind) {
      case TransitionModel.KIND -> TransitionModel.read(in, false, clusters);
      case TransitionModel.KIND_WITH_EXTRAS -> TransitionModel.read(in, true, clusters);
      case ArcFactoredModel.KIND -> ArcFactoredModel.read(in, clusters);
      default -> throw in.damaged("it holds an unknown kind of parser");
    };
  }
}
