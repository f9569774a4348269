package org.planaria.internal.train.learning;

import org.planaria.internal.kernel.ScoringKernel;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.FloatWeights;

/**
 * The weights of an averaged perceptron. Each is a count of steps that fits one byte, so the table
 * stays in the cache. Beside it lies the sum of each weight's steps, each times the moment it was
 * made, from which the average follows (Daumé III 2006).
 */
public final class AveragedWeights implements LinearTable {

  private final float rate;
  private final int classes;
  private final byte[] table;
  private final ByteWeights current;
  private float[] timed;
  private long ticks;
  private float moment;

  /**
   * Starts from given weights.
   *
   * @param rate the size of a step, in margins; no weight grows past 127 steps
   */
  public AveragedWeights(FloatWeights start, float rate) {
    this.rate = rate;
    classes = start.table().length - (1 << start.bits());
    table = ByteWeights.quantise(start.table(), rate);
    current = new ByteWeights(table, start.bits(), rate);
    timed = new float[start.table().length];
  }

  @Override
  public ByteWeights current() {
    return current;
  }

  /**
   * Starts an example, such as a sentence. The average is over the weights after each, and later
   * ones count more.
   */
  public void tick() {
    ticks++;
    moment = (float) (ticks * ticks);
  }

  /** Moves the weights of some features for one class by a step, up (1) or down (-1). */
  public void add(int[] features, int count, int c, int direction) {
    for (int i = 0; i < count; i++) {
      int index = current.row(features[i]) + c;
      int old = table[index] & 0xff;
      int changed = Math.max(1, Math.min(255, old + direction));
      table[index] = (byte) changed;
      timed[index] += (changed - old) * moment;
    }
  }

  @Override
  public void prefer(int[] features, int count, int right, int wrong) {
    add(features, count, right, 1);
    add(features, count, wrong, -1);
  }

  @Override
  public void prefer(
      int[] rightFeatures, int right, int[] wrongFeatures, int wrong, Runnable raised) {
    add(rightFeatures, rightFeatures.length, right, 1);
    raised.run();
    add(wrongFeatures, wrongFeatures.length, wrong, -1);
  }

  /** The average so far, quantised. */
  public ByteWeights average() {
    float[] average = new float[timed.length];
    float share = 1 / Math.max(moment, 1);
    for (int i = 0; i < average.length; i++) {
      average[i] = (current.level(i) - timed[i] * share) * rate;
    }
    return ByteWeights.of(average, current.bits());
  }

  /** Writes the whole state, for a checkpoint. */
  public void save(SectionWriter out) {
    out.writeLong(ticks);
    out.writeFloat(moment);
    current.write(out);
    out.writeFloats(timed);
  }

  /** Returns to a saved state. */
  public void restore(SectionReader in) {
    ticks = in.readLong();
    moment = in.readFloat();
    ByteWeights saved = ByteWeights.read(in, classes);
    float[] sums = in.readFloats();
    if (saved.bits() != current.bits() || sums.length != timed.length) {
      throw in.damaged("a weight table has the wrong size");
    }
    for (int i = 0; i < sums.length; i++) {
      table[i] = (byte) (saved.level(i) + ScoringKernel.ZERO);
    }
    timed = sums;
  }
}
