package org.planaria.internal.weights;

import java.util.Map;
import java.util.TreeMap;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/**
 * An immutable map from hashes to numbers, in which a model remembers words without their text. The
 * keys are sorted, so the file is compact and its order fixed; their high bits say where to look.
 */
public final class KeyTable {
  private final int[] keys;
  private final int[] values;
  private final int[] starts;
  private final int shift;

  private KeyTable(int[] keys, int[] values) {
    this.keys = keys;
    this.values = values;
    shift = Integer.numberOfLeadingZeros(keys.length | 1);
    starts = new int[(1 << (32 - shift)) + 1];
    for (int key : keys) {
      starts[bucket(key) + 1]++;
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
  }

  /** Copies a map whose keys come from {@link #mix}. */
  public static KeyTable of(Map<Integer, Integer> entries) {
    int[] keys = new int[entries.size()];
    int[] values = new int[keys.length];
    int next = 0;
    for (Map.Entry<Integer, Integer> entry : new TreeMap<>(entries).entrySet()) {
      keys[next] = entry.getKey();
      values[next++] = entry.getValue();
    }
    return new KeyTable(keys, values);
  }

  /** Adds a value to a hash. Model files depend on the result, so it must never change. */
  public static int mix(int hash, int value) {
    long mixed = ((long) hash << 32 | (value & 0xffffffffL)) * 0x9e3779b97f4a7c15L + 1;
    return (int) (((mixed ^ mixed >>> 32) * 0xbf58476d1ce4e5b9L) >>> 32);
  }

  /** Adds a text to a hash. */
  public static int mix(int hash, String text) {
    int mixed = hash;
    for (int i = 0; i < text.length(); i++) {
      mixed = mix(mixed, text.charAt(i));
    }
    return mixed;
  }

  /** The value of a key, or 0 if it has none. */
  public int get(int key) {
    int bucket = bucket(key);
    for (int i = starts[bucket]; i < starts[bucket + 1]; i++) {
      if (keys[i] == key) {
        return values[i];
      }
    }
    return 0;
  }

  public int size() {
    return keys.length;
  }

  /** A copy of the keys, in order. */
  public int[] keys() {
    return keys.clone();
  }

  /** A copy of the entries, in the order of their keys. */
  public Map<Integer, Integer> entries() {
    Map<Integer, Integer> entries = new TreeMap<>();
    for (int i = 0; i < keys.length; i++) {
      entries.put(keys[i], values[i]);
    }
    return entries;
  }

  private int bucket(int key) {
    return (key ^ Integer.MIN_VALUE) >>> shift;
  }

  /** Reads a table whose values must lie from {@code min} to {@code max}. */
  public static KeyTable read(SectionReader in, int min, int max) {
    int[] keys = in.readInts();
    int[] values = in.readInts();
    boolean sound = keys.length == values.length;
    for (int i = 0; sound && i < keys.length; i++) {
      sound = values[i] >= min && values[i] <= max && (i == 0 || keys[i - 1] < keys[i]);
    }
    if (!sound) {
      throw in.damaged("a table of hashes is out of order or out of range");
    }
    return new KeyTable(keys, values);
  }

  /** Writes the table. */
  public void write(SectionWriter out) {
    out.writeInts(keys);
    out.writeInts(values);
  }
}
