package org.planaria.internal.models;

import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/** The section of a model file that holds the word clusters of its tagger and parser. */
public final class ClusterSection {
  public static final String NAME = "clusters";

  /** The fact of provenance that says where they came from. */
  public static final String FACT = "word clusters";

  private ClusterSection() {}

  static WordClusters read(ModelFile file) {
    if (!file.has(NAME) && !file.provenance().containsKey(FACT)) {
      return WordClusters.NONE;
    }
    SectionReader in = file.section(NAME);
    int[] keys = in.readInts();
    byte[] entries = in.readBytes();
    boolean sound = entries.length == 2L * keys.length && in.remaining() == 0;
    for (int i = 1; sound && i < keys.length; i++) {
      sound = keys[i - 1] < keys[i];
    }
    if (!sound) {
      throw in.damaged("its word clusters are incomplete or out of order");
    }
    return new WordClusters(keys, entries);
  }

  /** The section's content. */
  public static byte[] bytes(WordClusters clusters) {
    SectionWriter out = new SectionWriter();
    out.writeInts(clusters.keys());
    out.writeBytes(clusters.entries());
    return out.toByteArray();
  }
}
