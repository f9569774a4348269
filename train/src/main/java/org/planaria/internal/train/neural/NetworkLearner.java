package org.planaria.internal.train.neural;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.neural.Encoder;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.MatrixSource;
import org.planaria.internal.neural.VectorTable;
import org.planaria.internal.neural.Vocabulary;
import org.planaria.internal.neural.voting.Network;
import org.planaria.internal.neural.voting.TagTable;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.train.data.Augmentation;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.data.Treebank;
import org.planaria.internal.train.learning.Resumable;

/** Learns a network from a treebank's words, tags and trees, beside the epochs of its parsers. */
public final class NetworkLearner {
  private static final float RATE = 0.002f;

  private static final int BATCH_WORDS = 400;

  /** A small treebank is cut into at least this many batches. */
  private static final int FEWEST_BATCHES = 50;

  /** The shares of units, and of the three views of a word, that each batch hides. */
  private static final float HIDDEN_UNITS = 0.25f;

  private static final float HIDDEN_VIEWS = 0.2f;

  /** The number of words that it reads in all, unless that makes too few passes or too many. */
  private static final long WORDS_TO_READ = 4_000_000;

  private static final int FEWEST_PASSES = 10;
  private static final int MOST_PASSES = 40;

  /** The cost of a step grows with the square of a sentence's length. */
  private static final int LONGEST_SENTENCE = 500;

  /** Each XPOS takes an output. More than these are left to the linear tagger. */
  private static final int MOST_XPOS = 200;

  private final Network network;
  private final Backpropagation gradient;
  private final Map<TagTable.Entry, Integer> tags = new LinkedHashMap<>();
  private final boolean learnsXpos;
  private final int passes;
  private final int batchWords;

  /** Starts from random weights. */
  public NetworkLearner(List<Gold> golds, WordClusters clusters, VectorTable vectors, long seed) {
    long words = Treebank.words(golds);
    passes = (int) Math.max(FEWEST_PASSES, Math.min(MOST_PASSES, WORDS_TO_READ / words));
    batchWords = (int) Math.min(BATCH_WORDS, Math.max(BATCH_WORDS / 8, words / FEWEST_BATCHES));
    Labels.Builder labels = new Labels.Builder(Labels.NONE);
    List<String> text = new ArrayList<>();
    Set<TagTable.Entry> found = new LinkedHashSet<>();
    for (Gold gold : golds) {
      labels.add(gold.tree(), gold.blankIsLabel());
      text.addAll(Network.forms(gold.sentence()));
      for (int word = 1; word <= gold.tree().size(); word++) {
        found.add(TagTable.Entry.of(gold.sentence(), word));
      }
    }
    // A word without UPOS is not annotated, unless no word has one.
    if (!found.stream().allMatch(entry -> entry.upos().equals(Fields.EMPTY))) {
      found.removeIf(entry -> entry.upos().equals(Fields.EMPTY));
    }
    learnsXpos = found.stream().map(TagTable.Entry::xpos).distinct().count() <= MOST_XPOS;
    found.forEach(entry -> tags.putIfAbsent(asLearnt(entry), tags.size()));
    network =
        Network.of(
            shapeFor(words),
            Vocabulary.of(text, clusters, vectors),
            new TagTable(List.copyOf(tags.keySet())),
            labels.build(),
            randomWeights(new SplittableRandom(seed)));
    gradient = new Backpropagation(network);
  }

  private TagTable.Entry asLearnt(TagTable.Entry entry) {
    return learnsXpos ? entry : entry.withoutXpos();
  }

  private static Encoder.Shape shapeFor(long words) {
    return words < 5_000
        ? new Encoder.Shape(1, 32, false)
        : words < 50_000 ? new Encoder.Shape(2, 128, false) : new Encoder.Shape(3, 160, false);
  }

  static MatrixSource randomWeights(SplittableRandom random) {
    return (rows, columns, spread) -> {
      Matrix matrix = new Matrix(rows, columns);
      for (int i = 0; i < matrix.values.length; i++) {
        matrix.values[i] = (float) ((2 * random.nextDouble() - 1) * Math.sqrt(3) * spread);
      }
      return matrix;
    };
  }

  /** How many times it has read the treebank when an epoch ends. */
  public int passesAfter(int epoch, int epochs) {
    return passes * epoch / epochs;
  }

  /** Says what it is, for a model's provenance. */
  public String description() {
    int vectors = network.vocabulary().vectors().vectors().rows;
    return "BiLSTM of depth %s and width %s, %s passes, %s word vectors"
        .formatted(network.shape().layers(), network.shape().width(), passes, vectors);
  }

  /** Makes one epoch's share of the passes, over trees with the treebank's own tags. */
  public void learn(
      int epoch, int epochs, List<Gold> golds, SplittableRandom random, LongConsumer progress) {
    for (int pass = passesAfter(epoch - 1, epochs); pass < passesAfter(epoch, epochs); pass++) {
      List<List<NetworkExample>> batches = batches(golds, random);
      for (int i = 0; i < batches.size(); i++) {
        List<NetworkExample> batch = batches.get(i);
        gradient.gather(batch, new UnitDropout(HIDDEN_UNITS, random.nextLong()));
        float left = 1 - (pass + (float) i / batches.size()) / passes;
        gradient.step(RATE, left);
        progress.accept(batch.stream().mapToInt(NetworkExample::size).sum());
      }
    }
  }

  private List<List<NetworkExample>> batches(List<Gold> golds, SplittableRandom random) {
    List<NetworkExample> examples = new ArrayList<>();
    List<Double> ranks = new ArrayList<>();
    for (Gold gold : golds) {
      if (gold.tree().size() <= LONGEST_SENTENCE) {
        NetworkExample example = example(Augmentation.draw(gold, random), random);
        examples.add(example);
        ranks.add(example.size() * (1 + random.nextDouble()));
      }
    }
    return Schedule.batches(examples, ranks, NetworkExample::size, batchWords, random);
  }

  private NetworkExample example(Gold gold, SplittableRandom random) {
    Sentence sentence = gold.sentence();
    Vocabulary.Word[] words = network.vocabulary().words(Network.forms(sentence));
    int[] wordTags = new int[words.length];
    int[] heads = new int[words.length];
    int[] labels = new int[words.length];
    for (int word = 1; word < words.length; word++) {
      words[word] = partlyHidden(words[word], random);
      wordTags[word] = tags.getOrDefault(asLearnt(TagTable.Entry.of(sentence, word)), -1);
      heads[word] = gold.tree().head(word);
      labels[word] = heads[word] < 0 ? -1 : network.labels().id(gold.tree().label(word));
    }
    return new NetworkExample(words, wordTags, heads, labels);
  }

  private static Vocabulary.Word partlyHidden(Vocabulary.Word word, SplittableRandom random) {
    int[] none = {};
    return new Vocabulary.Word(
        random.nextDouble() < HIDDEN_VIEWS ? none : word.identity(),
        random.nextDouble() < HIDDEN_VIEWS ? none : word.spelling(),
        random.nextDouble() < HIDDEN_VIEWS ? -1 : word.vector());
  }

  /** The network as learnt so far, as a section of a model file. */
  public byte[] section() {
    return SectionWriter.bytesOf(network::write);
  }

  /** What a checkpoint holds of it. */
  public Resumable state() {
    return gradient.optimiser;
  }
}
