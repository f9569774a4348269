package org.planaria.internal.tokenizer.model;

import static org.planaria.internal.weights.KeyTable.mix;

import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.weights.KeyTable;

/** A trained classifier, which says yes if the weights of the features have a positive sum. */
@SuppressWarnings("EnumOrdinal") // Cues and answers are stored by their order.
public final class LinearClassifier implements Classifier {
  public static final int MOST_WEIGHTS = 1 << 21;

  private static final Decision[] ANSWERS = Decision.values();

  private final KeyTable cues;
  private final byte[] weights;

  /**
   * Takes over the tables.
   *
   * @param cues for each cue whose answer is not the usual one, that answer's {@link #value}
   * @param weights a power of two of them, which the low bits of a feature's hash choose among
   */
  public LinearClassifier(KeyTable cues, byte[] weights) {
    this.cues = cues;
    this.weights = weights;
  }

  /** A cue's key in the table. */
  public static int key(Cue cue, int a, int b) {
    return mix(a + cue.ordinal() * 0x9e3779b9, b);
  }

  /** An answer's value in the table. */
  public static int value(Decision answer) {
    return answer.ordinal() + 1;
  }

  @Override
  public Decision recall(Cue cue, int a, int b, Decision usual, long place) {
    int found = cues.get(key(cue, a, b));
    return found == 0 ? usual : ANSWERS[found - 1];
  }

  @Override
  public boolean holds(Features features, long place) {
    return score(features) > 0;
  }

  int score(Features features) {
    int sum = 0;
    for (int i = 0; i < features.size(); i++) {
      sum += weights[features.get(i) & weights.length - 1];
    }
    return sum;
  }

  /** In the sparse layout of version 3, a bit for each weight says whether it is stored or 0. */
  static LinearClassifier read(SectionReader in, boolean sparse) {
    KeyTable cues = KeyTable.read(in, 1, ANSWERS.length);
    byte[] weights = sparse ? readSparse(in) : in.readBytes();
    if (Integer.bitCount(weights.length) != 1) {
      throw in.damaged("the tokeniser has " + weights.length + " weights");
    }
    return new LinearClassifier(cues, weights);
  }

  private static byte[] readSparse(SectionReader in) {
    byte[] weights = new byte[in.readInt(1, MOST_WEIGHTS, "the number of the tokeniser's weights")];
    BitSet stored = BitSet.valueOf(in.readBytes());
    byte[] values = in.readBytes();
    if (stored.length() > weights.length || stored.cardinality() != values.length) {
      throw in.damaged("the tokeniser's weights are incomplete");
    }
    int slot = -1;
    for (byte value : values) {
      slot = stored.nextSetBit(slot + 1);
      weights[slot] = value;
    }
    return weights;
  }

  void write(SectionWriter out, boolean sparse) {
    cues.write(out);
    if (!sparse) {
      out.writeBytes(weights);
      return;
    }
    BitSet stored = new BitSet();
    ByteArrayOutputStream values = new ByteArrayOutputStream();
    for (int slot = 0; slot < weights.length; slot++) {
      if (weights[slot] != 0) {
        stored.set(slot);
        values.write(weights[slot]);
      }
    }
    out.writeInt(weights.length);
    out.writeBytes(stored.toByteArray());
    out.writeBytes(values.toByteArray());
  }
}
