package org.planaria.internal.neural.quantised;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.planaria.internal.kernel.ShortKernel.OUTPUT_BITS;
import static org.planaria.internal.neural.Encoder.FEATURE_WIDTH;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.features.words.WordKey;
import org.planaria.internal.kernel.Kernels;
import org.planaria.internal.kernel.ShortKernel;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.neural.Encoder;
import org.planaria.internal.neural.Lstm;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.Vocabulary;
import org.planaria.internal.weights.WordCache;

/**
 * A compact {@link Encoder} in integers. What its first layer makes of a word does not depend on
 * the sentence, so that is worked out once for each word type (Chen and Manning 2014). Threads may
 * share it.
 */
public final class QuantisedEncoder {
  /** Embeddings are stored in a byte each, as whole numbers of 2^-6. */
  public static final int EMBEDDING_BITS = 6;

  private static final int MOST_LAYERS = 8;
  private static final int MOST_WIDTH = ShortKernel.STRIDE / 2;

  /** The word cache may fill this many bytes. */
  private static final int CACHE_BYTES = 40 << 20;

  /** One direction of a layer. The sums of its two products are in the same unit. */
  public record Direction(QuantisedLayer input, QuantisedLayer recurrent) {}

  /** A word type, with the first layer's input products for both directions. */
  static final class Word extends WordCache.Entry {
    final short[] sums;

    Word(long hash, byte[] form, short[] sums) {
      super(hash, form);
      this.sums = sums;
    }
  }

  private final Vocabulary vocabulary;
  private final boolean readsTags;
  private final byte[] embeddings;
  private final List<Direction> directions;
  private final WordCache<Word> cache;

  @SuppressWarnings("ThreadLocalUsage") // States belong to one encoder, so they are not static.
  private final ThreadLocal<WeakReference<EncodedSentences>> batches = new ThreadLocal<>();

  private QuantisedEncoder(
      Vocabulary vocabulary, boolean readsTags, byte[] embeddings, List<Direction> directions) {
    this.vocabulary = vocabulary;
    this.readsTags = readsTags;
    this.embeddings = embeddings;
    this.directions = directions;
    int wordBytes = 2 * Lstm.COUPLED_GATES * width() * Short.BYTES;
    cache = new WordCache<>(Integer.highestOneBit(CACHE_BYTES / wordBytes));
  }

  /**
   * Rounds a trained encoder.
   *
   * @param peaks for each LSTM's input layer, the largest sum of its gates on a sample of text
   */
  public static QuantisedEncoder of(
      Encoder encoder,
      Vocabulary vocabulary,
      boolean readsTags,
      Function<DenseLayer, Float> peaks) {
    float[] features = encoder.features().values;
    byte[] embeddings = new byte[features.length];
    for (int i = 0; i < embeddings.length; i++) {
      embeddings[i] =
          (byte) Math.max(-127, Math.min(127, Math.round(features[i] * (1 << EMBEDDING_BITS))));
    }
    List<Direction> directions = new ArrayList<>();
    for (Lstm lstm : encoder.directions()) {
      QuantisedLayer input =
          QuantisedLayer.of(lstm.input(), OUTPUT_BITS, peaks.apply(lstm.input()));
      Matrix recurrent = lstm.recurrent().weights();
      directions.add(new Direction(input, QuantisedLayer.withoutBias(recurrent, input.bits())));
    }
    return new QuantisedEncoder(vocabulary, readsTags, embeddings, directions);
  }

  /** The weights as floats, in the order in which an {@link Encoder} asks for them. */
  public List<Matrix> expanded() {
    Matrix features = new Matrix(vocabulary.size(), FEATURE_WIDTH);
    for (int i = 0; i < embeddings.length; i++) {
      features.values[i] = (float) embeddings[i] / (1 << EMBEDDING_BITS);
    }
    List<Matrix> weights = new ArrayList<>(List.of(features));
    for (Direction direction : directions) {
      weights.addAll(direction.input.expanded(OUTPUT_BITS));
      weights.addAll(direction.recurrent.expanded(OUTPUT_BITS));
    }
    return weights;
  }

  /** The length of a word's state, which is in whole numbers of 2^-{@code OUTPUT_BITS}. */
  public int stateWidth() {
    return 2 * width();
  }

  public Encoder.Shape shape() {
    return new Encoder.Shape(directions.size() / 2, width(), true);
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Whether it reads each word's lemma and tags, and not only its form. */
  public boolean readsTags() {
    return readsTags;
  }

  int width() {
    return directions.get(0).recurrent.matrix().rows;
  }

  /** Forward and backward for the first layer, then for the second, and so on. */
  List<Direction> directions() {
    return directions;
  }

  /**
   * The calling thread's states, which the tagger and the parser of a model share. They last while
   * a caller holds them, since a thread that held them itself would keep the model alive for ever.
   */
  public EncodedSentences batch() {
    WeakReference<EncodedSentences> known = batches.get();
    EncodedSentences batch = known == null ? null : known.get();
    if (batch == null) {
      batch = new EncodedSentences(this);
      batches.set(new WeakReference<>(batch));
    }
    return batch;
  }

  /** The word whose columns are some bytes. */
  Word word(byte[] bytes, int from, int to) {
    long hash = WordKey.of(bytes, from, to);
    Word known = cache.get(hash, bytes, from, to);
    return known != null ? known : analyse(hash, Arrays.copyOfRange(bytes, from, to));
  }

  private Word analyse(long hash, byte[] form) {
    int[] total = new int[FEATURE_WIDTH];
    for (int row : vocabulary.known(vocabulary.keys(new String(form, UTF_8)))) {
      for (int i = 0; i < FEATURE_WIDTH; i++) {
        total[i] += embeddings[row * FEATURE_WIDTH + i];
      }
    }
    short[] input = new short[FEATURE_WIDTH];
    for (int i = 0; i < FEATURE_WIDTH; i++) {
      input[i] = (short) (total[i] / (1 << (EMBEDDING_BITS - OUTPUT_BITS)));
    }
    int gates = directions.get(0).input.columns();
    short[] sums = new short[2 * gates];
    ShortKernel kernel = Kernels.forShorts();
    kernel.multiply(input, 1, directions.get(1).input.matrix(), sums);
    System.arraycopy(sums, 0, sums, gates, gates);
    kernel.multiply(input, 1, directions.get(0).input.matrix(), sums);
    Word word = new Word(hash, form, sums);
    cache.put(word);
    return word;
  }

  public void write(SectionWriter out) {
    out.writeInt(directions.size() / 2);
    out.writeInt(width() / ShortKernel.BLOCK);
    out.writeBoolean(readsTags);
    vocabulary.write(out);
    out.writeBytes(embeddings);
    for (Direction direction : directions) {
      direction.input.write(out);
      direction.recurrent.write(out);
    }
  }

  /** Reads and checks an encoder. */
  public static QuantisedEncoder read(SectionReader in, WordClusters clusters) {
    int layers = in.readInt(1, MOST_LAYERS, "the number of the network's layers");
    int width =
        ShortKernel.BLOCK * in.readInt(1, MOST_WIDTH / ShortKernel.BLOCK, "the network's width");
    boolean readsTags = in.readBoolean();
    Vocabulary vocabulary = Vocabulary.read(in, clusters);
    byte[] embeddings = in.readBytes();
    if (embeddings.length != (long) vocabulary.size() * FEATURE_WIDTH) {
      throw in.damaged("its network's embeddings are incomplete");
    }
    List<Direction> directions = new ArrayList<>();
    int gates = Lstm.COUPLED_GATES * width;
    for (int i = 0; i < 2 * layers; i++) {
      directions.add(
          new Direction(
              QuantisedLayer.read(in, i < 2 ? FEATURE_WIDTH : 2 * width, gates, true),
              QuantisedLayer.read(in, width, gates, false)));
    }
    return new QuantisedEncoder(vocabulary, readsTags, embeddings, directions);
  }
}
