package org.planaria.internal.weights;

import static java.lang.Math.max;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/**
 * Weights quantised to one byte, offset by 128. One 64-bit load reads eight classes, and two
 * additions sum them: one of the odd bytes in 16-bit lanes, which 256 features cannot overflow, and
 * one of the whole row. Many classes are summed sixteen at a pass.
 */
public final class ByteWeights implements Weights {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LANES = 0x00ff00ff00ff00ffL;
  private static final int ZERO = 128;
  private static final int MAX_BITS = 28;

  private final byte[] table;
  private final int shift;
  private final float unit;

  private ByteWeights(byte[] table, int bits, float unit) {
    this.table = table;
    this.shift = 32 - bits;
    this.unit = unit;
  }

  /** Quantises a table of 2^bits weights and its padding, each to the nearest of 255 levels. */
  public static ByteWeights of(float[] weights, int bits) {
    float largest = Float.MIN_NORMAL * 127;
    for (float weight : weights) {
      if (Math.abs(weight) > largest) {
        largest = Math.abs(weight);
      }
    }
    return of(weights, bits, largest / 127);
  }

  /** Quantises to multiples of {@code unit}; a weight past 127 of them is cut to that. */
  public static ByteWeights of(float[] weights, int bits, float unit) {
    byte[] table = new byte[weights.length];
    float levels = 1 / unit;
    for (int i = 0; i < weights.length; i++) {
      table[i] = (byte) max(1, Math.min(255, (int) (weights[i] * levels + (ZERO + 0.5f))));
    }
    return new ByteWeights(table, bits, unit);
  }

  /**
   * Moves a weight by one unit, up (1) or down (-1). Only a learner does this, to a table that no
   * model holds.
   *
   * @return the direction, or 0 if the weight is at its limit
   */
  public int nudge(int index, int direction) {
    int old = table[index] & 0xff;
    int changed = max(1, Math.min(255, old + direction));
    table[index] = (byte) changed;
    return changed - old;
  }

  /** Takes the weights of a table of the same shape, when a learner resumes. */
  public void copy(ByteWeights other) {
    System.arraycopy(other.table, 0, table, 0, table.length);
  }

  /** A weight, in units. */
  public int level(int index) {
    return (table[index] & 0xff) - ZERO;
  }

  /** Where a feature's row starts. */
  public int row(int feature) {
    return feature >>> shift;
  }

  /** Reads a table that must have room for {@code classes} classes. */
  public static ByteWeights read(SectionReader in, int classes) {
    int bits = in.readInt();
    float unit = in.readFloat();
    byte[] table = in.readBytes();
    if (bits < 1
        || bits > MAX_BITS
        || !(unit > 0 && unit < 1e9)
        || table.length < (1 << bits) + Weights.padded(classes)) {
      throw in.damaged("a weight table has the wrong size or scale");
    }
    return new ByteWeights(table, bits, unit);
  }

  /** Writes the table. */
  public void write(SectionWriter out) {
    out.writeInt(bits());
    out.writeFloat(unit);
    out.writeBytes(table);
  }

  /** The logarithm of the number of rows. */
  public int bits() {
    return 32 - shift;
  }

  /** The weights at full precision, with room for {@code classes} classes. */
  public FloatWeights expand(int classes) {
    FloatWeights expanded = new FloatWeights(bits(), classes);
    float[] weights = expanded.table();
    for (int i = 0; i < Math.min(weights.length, table.length); i++) {
      weights[i] = level(i) * unit;
    }
    return expanded;
  }

  @Override
  public void score(int[] features, int count, int classes, float[] scores) {
    int zero = ZERO * count;
    int c = 0;
    for (; classes - c > 8; c += 16) {
      long all = 0;
      long odd = 0;
      long nextAll = 0;
      long nextOdd = 0;
      for (int i = 0; i < count; i++) {
        int at = (features[i] >>> shift) + c;
        long row = (long) LONGS.get(table, at);
        long next = (long) LONGS.get(table, at + 8);
        all += row;
        odd += row >>> 8 & LANES;
        nextAll += next;
        nextOdd += next >>> 8 & LANES;
      }
      unpack(all, odd, zero, scores, c);
      unpack(nextAll, nextOdd, zero, scores, c + 8);
    }
    if (c < classes) {
      long all = 0;
      long odd = 0;
      for (int i = 0; i < count; i++) {
        long row = (long) LONGS.get(table, (features[i] >>> shift) + c);
        all += row;
        odd += row >>> 8 & LANES;
      }
      unpack(all, odd, zero, scores, c);
    }
  }

  private void unpack(long all, long odd, int zero, float[] scores, int c) {
    long even = even(all, odd);
    for (int lane = 0; lane < 4; lane++) {
      scores[c + 2 * lane] = (lane(even, lane) - zero) * unit;
      scores[c + 2 * lane + 1] = (lane(odd, lane) - zero) * unit;
    }
  }

  @Override
  public int best(int[] features, int count, int mask, float[] scratch) {
    if (mask >>> 4 != 0) {
      return Weights.super.best(features, count, mask, scratch);
    }
    long all = 0;
    long odd = 0;
    for (int i = 0; i < count; i++) {
      long row = (long) LONGS.get(table, features[i] >>> shift);
      all += row;
      odd += row >>> 8 & LANES;
    }
    long even = even(all, odd);
    int first =
        max((lane(even, 0) << 3 | 7) & -(mask & 1), (lane(odd, 0) << 3 | 6) & -(mask >> 1 & 1));
    int second =
        max((lane(even, 1) << 3 | 5) & -(mask >> 2 & 1), (lane(odd, 1) << 3 | 4) & -(mask >> 3));
    return 7 - (max(first, second) & 7);
  }

  @Override
  public int best(int[] features, int count, Choices choices, float[] scratch) {
    int[] keys = choices.keys;
    int best = -1;
    int c = 0;
    for (; keys.length - c > 8; c += 16) {
      long all = 0;
      long odd = 0;
      long nextAll = 0;
      long nextOdd = 0;
      for (int i = 0; i < count; i++) {
        int at = (features[i] >>> shift) + c;
        long row = (long) LONGS.get(table, at);
        long next = (long) LONGS.get(table, at + 8);
        all += row;
        odd += row >>> 8 & LANES;
        nextAll += next;
        nextOdd += next >>> 8 & LANES;
      }
      best = max(best, max(highest(all, odd, keys, c), highest(nextAll, nextOdd, keys, c + 8)));
    }
    if (c < keys.length) {
      long all = 0;
      long odd = 0;
      for (int i = 0; i < count; i++) {
        long row = (long) LONGS.get(table, (features[i] >>> shift) + c);
        all += row;
        odd += row >>> 8 & LANES;
      }
      best = max(best, highest(all, odd, keys, c));
    }
    return MAX_CLASSES - 1 - (best & MAX_CLASSES - 1);
  }

  /** What the sum of whole rows holds besides their odd bytes: the sums of the even ones. */
  private static long even(long all, long odd) {
    return all - (odd << 8);
  }

  private static int highest(long all, long odd, int[] keys, int c) {
    return max(highest(even(all, odd), keys, c), highest(odd, keys, c + 1));
  }

  private static int highest(long sums, int[] keys, int c) {
    return max(
        max(key(sums, 0) + keys[c], key(sums, 1) + keys[c + 2]),
        max(key(sums, 2) + keys[c + 4], key(sums, 3) + keys[c + 6]));
  }

  private static int key(long sums, int lane) {
    return lane(sums, lane) << Choices.INDEX_BITS;
  }

  private static int lane(long sums, int lane) {
    return (int) (sums >>> (16 * lane)) & 0xffff;
  }
}
