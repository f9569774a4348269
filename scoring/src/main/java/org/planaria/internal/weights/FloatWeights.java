package org.planaria.internal.weights;

/**
 * A table of {@link Weights} at full precision, from which learners start.
 *
 * @param bits the logarithm of the number of rows
 */
@SuppressWarnings("ArrayRecordComponent") // Tables are never compared.
public record FloatWeights(int bits, float[] table) {
  /** Makes a table of zeros. */
  public FloatWeights(int bits, int classes) {
    this(bits, new float[(1 << bits) + Weights.padded(classes)]);
  }

  /** The same weights, each at the nearest of 255 levels. */
  public ByteWeights quantised() {
    return ByteWeights.of(table, bits);
  }
}
