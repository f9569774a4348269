package org.planaria.internal.features.words;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.planaria.core.Column;
import org.planaria.internal.storage.RawSentence;

/**
 * Fills the slots that depend on one column, straight from a sentence's bytes. A whole ASCII value
 * is its own hash. Anything else is worked out from a string, and remembered by its hash.
 */
public final class ColumnReader {
  private static final int CACHE_BITS = 14;

  private final int column;
  private final int[] slots;
  private final Attribute.Text[] attributes;
  private final boolean wholeOnly;
  private final long fold;
  private final WordClusters clusters;
  private long[] keys = new long[0];
  private int[] cached = new int[0];

  public ColumnReader(Column column, List<Attribute> layout, WordClusters clusters) {
    this.clusters = clusters;
    this.column = column.index();
    List<Attribute.Text> found = new ArrayList<>();
    slots = new int[layout.size()];
    for (int slot = 0; slot < layout.size(); slot++) {
      if (layout.get(slot) instanceof Attribute.Text text && text.column() == column) {
        slots[found.size()] = slot;
        found.add(text);
      }
    }
    attributes = found.toArray(new Attribute.Text[0]);
    wholeOnly = attributes.length == 1 && attributes[0].part() == Attribute.Part.WHOLE;
    fold = wholeOnly && TextHash.ignoresCase(column) ? -1 : 0;
  }

  /** Fills the rows that start at {@code row} and lie {@code step} apart, one for each word. */
  public void read(byte[] bytes, int[] offsets, int size, int[] words, int row, int step) {
    for (int at = column, end = size * RawSentence.STRIDE; at < end; at += RawSentence.STRIDE) {
      int from = offsets[at];
      int to = offsets[at + 1] - 1;
      long hash = TextHash.of(bytes, from, to, fold);
      if (wholeOnly && (hash & 1) == 0) {
        words[row + slots[0]] = TextHash.value(hash);
      } else {
        int entry = (int) (hash >>> (64 - CACHE_BITS));
        if (entry >= keys.length || keys[entry] != (hash | 1)) {
          remember(entry, hash | 1, bytes, from, to);
        }
        for (int i = 0; i < attributes.length; i++) {
          words[row + slots[i]] = cached[entry * attributes.length + i];
        }
      }
      row += step;
    }
  }

  private void remember(int entry, long key, byte[] bytes, int from, int to) {
    if (keys.length == 0) {
      keys = new long[1 << CACHE_BITS];
      cached = new int[attributes.length << CACHE_BITS];
    }
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    keys[entry] = key;
    boolean clustered = column == Column.FORM.index() && clusters.exist();
    int cluster = clustered ? clusters.find(Spelling.of(text)) : 0;
    for (int i = 0; i < attributes.length; i++) {
      Attribute.Part part = attributes[i].part();
      cached[entry * attributes.length + i] =
          !part.isCluster()
              ? TextHash.value(attributes[i], text)
              : part == Attribute.Part.FINE_CLUSTER
                  ? WordClusters.fine(cluster)
                  : WordClusters.coarse(cluster);
    }
  }
}
