package org.planaria.internal.weights;

import static org.planaria.internal.kernel.ScoringKernel.BLOCK;
import static org.planaria.internal.kernel.ScoringKernel.OVERREAD;
import static org.planaria.internal.kernel.ScoringKernel.RANK_BITS;
import static org.planaria.internal.kernel.ScoringKernel.ZERO;

import java.util.Arrays;
import java.util.List;
import org.planaria.internal.kernel.Kernels;
import org.planaria.internal.kernel.ScalarKernel;
import org.planaria.internal.kernel.ScoringKernel;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/** Weights quantised to one byte, in the layout that a {@link ScoringKernel} adds up. */
public final class ByteWeights implements Weights {
  /** Asks {@link #sum} for every class. */
  public static final long ALL_BLOCKS = -1;

  private static final int MAX_BITS = 28;

  /** The weights, and then the bytes that a kernel may read beyond them. */
  private final byte[] table;

  private final int shift;
  private final float unit;

  /** Scores with an array from {@link #quantise}, which a learner may go on changing. */
  public ByteWeights(byte[] table, int bits, float unit) {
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
    float unit = largest / 127;
    return new ByteWeights(quantise(weights, unit), bits, unit);
  }

  /** The mean of some tables of one size, with room for {@code classes} classes. */
  public static ByteWeights mean(List<ByteWeights> tables, int classes) {
    FloatWeights mean = new FloatWeights(tables.get(0).bits(), classes);
    float[] sums = mean.table();
    for (ByteWeights table : tables) {
      float share = table.unit / tables.size();
      for (int i = 0; i < sums.length; i++) {
        sums[i] += table.level(i) * share;
      }
    }
    return mean.quantised();
  }

  /** Quantises to multiples of {@code unit}; a weight past 127 of them is cut to that. */
  public static byte[] quantise(float[] weights, float unit) {
    byte[] table = new byte[weights.length + OVERREAD];
    float levels = 1 / unit;
    for (int i = 0; i < weights.length; i++) {
      table[i] = (byte) Math.max(1, Math.min(255, (int) (weights[i] * levels + (ZERO + 0.5f))));
    }
    return table;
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
    byte[] table = in.readBytes(OVERREAD);
    if (bits < 1
        || bits > MAX_BITS
        || !(unit > 0 && unit < 1e9)
        || table.length < (1 << bits) + Weights.padded(classes) + OVERREAD) {
      throw in.damaged("a weight table has the wrong size or scale");
    }
    return new ByteWeights(table, bits, unit);
  }

  /** Writes the table. */
  public void write(SectionWriter out) {
    out.writeInt(bits());
    out.writeFloat(unit);
    out.writeBytes(Arrays.copyOf(table, table.length - OVERREAD));
  }

  /** The logarithm of the number of rows. */
  public int bits() {
    return 32 - shift;
  }

  /** The weights at full precision, with room for {@code classes} classes. */
  public FloatWeights expand(int classes) {
    FloatWeights expanded = new FloatWeights(bits(), classes);
    float[] weights = expanded.table();
    for (int i = 0; i < Math.min(weights.length, table.length - OVERREAD); i++) {
      weights[i] = level(i) * unit;
    }
    return expanded;
  }

  /** The size of one unit, in margins. */
  public float unit() {
    return unit;
  }

  /** The blocks of eight classes that {@link #sum} must be asked for to reach a class. */
  public static long blockOf(int c) {
    return c < Long.SIZE * ScalarKernel.FEW ? 1L << (c / ScalarKernel.FEW) : ALL_BLOCKS;
  }

  /**
   * Writes the scores of at least the classes in some blocks. They are in units, and so are whole
   * numbers that add up alike in any order.
   */
  public void sum(int[] features, int count, int classes, long blocks, float[] sums) {
    if (blocks == ALL_BLOCKS) {
      Kernels.forWork(count * classes).score(table, shift, features, count, classes, 1, sums);
      return;
    }
    for (long left = blocks; left != 0; left &= left - 1) {
      int first = Long.numberOfTrailingZeros(left) * ScalarKernel.FEW;
      ScalarKernel.scoreFew(table, shift, features, count, first, 1, sums);
    }
  }

  /** The score of one class. */
  public float score(int[] features, int count, int c) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += level(row(features[i]) + c);
    }
    return sum * unit;
  }

  @Override
  public void score(int[] features, int count, int classes, float[] scores) {
    if (classes <= ScalarKernel.FEW) {
      ScalarKernel.scoreFew(table, shift, features, count, 0, unit, scores);
    } else {
      Kernels.forWork(count * classes).score(table, shift, features, count, classes, unit, scores);
    }
  }

  @Override
  public int best(int[] features, int count, int mask, float[] scratch) {
    return mask >>> ScalarKernel.FEW == 0
        ? ScalarKernel.bestOfFew(table, shift, features, count, mask)
        : Weights.super.best(features, count, mask, scratch);
  }

  @Override
  public int best(int[] features, int count, Choices choices, float[] scratch) {
    return best(features, count, choices, -1);
  }

  /** The best class among those allowed other than {@code except}, or -1 if there is none. */
  public int best(int[] features, int count, Choices choices, int except) {
    if (choices.limit() <= ScalarKernel.FEW) {
      int allowed = choices.block(0, except);
      return allowed == 0 ? -1 : ScalarKernel.bestOfFew(table, shift, features, count, allowed);
    }
    ScoringKernel kernel = Kernels.forWork(count * choices.limit());
    int best = -1;
    int highest = -1;
    for (int first = 0; first < choices.limit(); first += BLOCK) {
      int allowed = choices.block(first, except);
      if (allowed != 0) {
        int key = kernel.best(table, shift, features, count, first, allowed);
        if (key >> RANK_BITS > highest) {
          highest = key >> RANK_BITS;
          best = first + (~key & BLOCK - 1);
        }
      }
    }
    return best;
  }
}
