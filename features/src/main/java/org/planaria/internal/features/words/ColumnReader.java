package org.planaria.internal.features.words;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.internal.storage.RawSentence;

/**
 * Fills the slots that depend on one column, straight from a sentence's bytes. A whole ASCII value
 * is its own hash. Anything else is worked out from a string, and remembered by its bytes.
 */
public final class ColumnReader {
  /** The cache starts small, as most columns have few values, and grows when it keeps missing. */
  private static final int FEWEST_BITS = 8;

  private static final int MOST_BITS = 16;

  /** An entry is the two halves of a {@link WordKey}, and then the attributes' values. */
  private static final int KEY_CELLS = 2;

  /** Longer texts are not kept, which bounds the cache's memory. */
  private static final int LONGEST = 256;

  private final int column;
  private final int[] slots;
  private final Attribute.Text[] attributes;
  private final boolean wholeOnly;
  private final long fold;
  private final WordClusters clusters;
  private final int width;
  private int bits = FEWEST_BITS;
  private int[] cache;
  private int misses;

  /** The text of each entry whose key does not prove it. */
  private byte[] @Nullable [] texts = new byte[1 << FEWEST_BITS][];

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
    width = KEY_CELLS + attributes.length;
    cache = new int[width << bits];
  }

  /** Fills the rows that start at {@code row} and lie {@code step} apart, one for each word. */
  public void read(byte[] bytes, int[] offsets, int size, int[] words, int row, int step) {
    for (int at = column, end = size * RawSentence.STRIDE; at < end; at += RawSentence.STRIDE) {
      int from = offsets[at];
      int to = offsets[at + 1] - 1;
      long hash = wholeOnly ? TextHash.of(bytes, from, to, fold) : 1;
      if ((hash & 1) == 0) {
        words[row + slots[0]] = TextHash.value(hash);
      } else {
        int entry = find(bytes, from, to);
        for (int i = 0; i < attributes.length; i++) {
          words[row + slots[i]] = cache[entry + KEY_CELLS + i];
        }
      }
      row += step;
    }
  }

  /** Returns where the entry for a text starts, and makes it if need be. */
  private int find(byte[] bytes, int from, int to) {
    long key = WordKey.of(bytes, from, to);
    int place = place(key);
    int entry = place * width;
    return hasKey(entry, key) && (WordKey.isUnique(key) || hasText(place, bytes, from, to))
        ? entry
        : remember(key, Arrays.copyOfRange(bytes, from, to));
  }

  private boolean hasKey(int entry, long key) {
    return cache[entry] == (int) key && cache[entry + 1] == (int) (key >>> 32);
  }

  private boolean hasText(int place, byte[] bytes, int from, int to) {
    byte[] kept = texts[place];
    return kept != null && Arrays.equals(kept, 0, kept.length, bytes, from, to);
  }

  private int place(long key) {
    return (int) (key >>> (Long.SIZE - bits));
  }

  /** Works out the values for a text, and returns where its entry starts. */
  private int remember(long key, byte[] bytes) {
    if (bits < MOST_BITS && ++misses > 1 << (bits - 1)) {
      bits += 2;
      cache = new int[width << bits];
      texts = new byte[1 << bits][];
      misses = 0;
    }
    texts[place(key)] = WordKey.isUnique(key) || bytes.length > LONGEST ? null : bytes;
    String text = new String(bytes, StandardCharsets.UTF_8);
    int entry = place(key) * width;
    cache[entry] = (int) key;
    cache[entry + 1] = (int) (key >>> 32);
    boolean clustered = column == Column.FORM.index() && clusters.exist();
    int cluster = clustered ? clusters.find(Spelling.of(text)) : 0;
    for (int i = 0; i < attributes.length; i++) {
      Attribute.Part part = attributes[i].part();
      cache[entry + KEY_CELLS + i] =
          !part.isCluster()
              ? TextHash.value(attributes[i], text)
              : part == Attribute.Part.FINE_CLUSTER
                  ? WordClusters.fine(cluster)
                  : WordClusters.coarse(cluster);
    }
    return entry;
  }
}
