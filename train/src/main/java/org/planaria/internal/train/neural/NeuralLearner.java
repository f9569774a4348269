package org.planaria.internal.train.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.neural.MatrixSource;
import org.planaria.internal.neural.VectorTable;
import org.planaria.internal.neural.Vocabulary;
import org.planaria.internal.neural.parser.NeuralModel;
import org.planaria.internal.neural.parser.NeuralTaggerModel;
import org.planaria.internal.parsing.GivenArcs;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.tagger.TagOutputs;
import org.planaria.internal.train.data.Examples;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.data.Headlines;
import org.planaria.internal.train.data.Treebank;
import org.planaria.internal.train.data.WordSwaps;
import org.planaria.internal.train.distillation.SilverData;
import org.planaria.internal.train.learning.Learner;
import org.planaria.internal.train.learning.Parallel;
import org.planaria.internal.train.tagger.EmptyColumns;
import org.planaria.internal.train.tagger.TagInventory;
import org.planaria.internal.train.tagger.WordKnowledge;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.internal.weights.KeyTable;
import org.planaria.train.TrainOptions;

/**
 * Learns a neural transition parser, and any tagger with it, by cross-entropy on the decisions that
 * the system's oracle explores.
 */
public final class NeuralLearner implements Learner {
  private static final int EPOCHS = 40;
  private static final int EPOCHS_TO_CONTINUE = 20;

  /** An epoch with silver data is far longer than the treebank. */
  private static final int EPOCHS_WITH_SILVER = 9;

  private static final float RATE = 0.008f;

  /** A model that training continues needs only small changes. */
  private static final float CONTINUING_RATE = RATE / 4;

  /** The embeddings of words take shorter steps than the layers. */
  private static final float EMBEDDING_FACTOR = 0.75f;

  /** The dropout for up to so many words. It falls with more, and from 25 times as many is 0. */
  private static final int FEW_WORDS = 200_000;

  private static final float DROPOUT = 0.3f;

  /** Towards the end, this share of further trees from the treebank joins any silver data. */
  private static final float FINAL_TREEBANK_SHARE = 0.2f;

  private static final float FINAL_FROM = 0.75f;

  /** Words are swapped for homographs once their usual classes have been learnt. */
  private static final float SWAPS_FROM = 0.5f;

  /** Mistakes are followed once this share of the words has been read. */
  private static final float EXPLORES_FROM = 0.1f;

  private static final int MOST_BATCH_WORDS = 1200;
  private static final int FEWEST_BATCH_WORDS = 48;
  private static final int BATCHES_PER_EPOCH = 150;
  private static final int SHARD_WORDS = 150;
  private static final int MOST_SHARDS = 8;

  /** The sums that must fit 16 bits are measured on this many words. */
  private static final int SAMPLE_WORDS = 20_000;

  private final TransitionDesign design;
  private final Examples examples;
  private final JointNetwork network;
  private final int threads;
  private final float highestRate;
  private final float dropout;
  private final long wordsToRead;
  private final int shardWords;
  private final List<Gold> sample;
  private final List<Gold> finalTrees;

  /** Null unless the network learns tags from silver data, which is plentiful enough to alter. */
  private final @Nullable WordSwaps swaps;

  private final NetworkSize size;
  private final List<Shard> shards = new ArrayList<>();
  private final FeatureGradient wordEmbeddings;
  private final FeatureGradient templateEmbeddings;
  private final Optimiser optimiser;
  private long wordsRead;

  /** Starts from an earlier model's weights if there is one, and otherwise from random ones. */
  public NeuralLearner(
      TransitionDesign design,
      Examples examples,
      List<Gold> golds,
      SilverData silver,
      WordKnowledge knowledge,
      @Nullable NeuralModel earlier,
      TrainOptions options,
      int epochs) {
    this.design = design;
    this.examples = examples;
    size = earlier == null ? NetworkSize.of(options.size()) : NetworkSize.of(earlier);
    network = newNetwork(golds, silver, knowledge, earlier, options);
    threads = options.threads();
    highestRate = earlier == null ? RATE : CONTINUING_RATE;
    long words = Treebank.words(golds);
    double scarcity = Math.sqrt((double) FEW_WORDS / (words + silver.words()));
    dropout = (float) (scarcity < 0.2 ? 0 : DROPOUT * Math.min(1, scarcity));
    wordsToRead = epochs * silver.wordsPerEpoch(words);
    int batchWords =
        (int)
            Math.max(
                FEWEST_BATCH_WORDS,
                Math.min(MOST_BATCH_WORDS, silver.wordsPerEpoch(words) / BATCHES_PER_EPOCH));
    int shardCount = Math.max(2, Math.min(MOST_SHARDS, batchWords / SHARD_WORDS / 2 * 2));
    shardWords = batchWords / shardCount;
    List<Gold> whole = golds.stream().filter(Gold::isWhole).toList();
    finalTrees = silver.words() > words ? whole : List.of();
    boolean augments =
        silver.words() > 0 && network.tagColumns != null && !design.system().buildsGraphs();
    swaps = augments ? new WordSwaps(silver.sample()) : null;
    sample = sample(golds, silver, examples.labels());

    wordEmbeddings = new FeatureGradient(network.encoder.features());
    templateEmbeddings = new FeatureGradient(network.embeddings);
    optimiser = new Optimiser(wordEmbeddings, templateEmbeddings);
    for (int i = 0; i < shardCount; i++) {
      Function<DenseLayer, DenseGradient> gradients =
          i == 0 ? optimiser::gradientOf : layer -> optimiser.gradientOf(layer).fork();
      shards.add(new Shard(network, design, examples, !options.staticOracle(), gradients));
    }
  }

  /** The number of epochs, unless the options give one. */
  public static int usualEpochs(TrainOptions options) {
    if (options.teacher() != null || !options.silver().isEmpty()) {
      return EPOCHS_WITH_SILVER;
    }
    return options.start() == null ? EPOCHS : EPOCHS_TO_CONTINUE;
  }

  /** Trees from all over the treebank, and from any silver data if those are few. */
  private static List<Gold> sample(List<Gold> golds, SilverData silver, Labels labels) {
    long stride = 1 + Treebank.words(golds) / SAMPLE_WORDS;
    List<Gold> sample = new ArrayList<>();
    for (int i = 0; i < golds.size(); i += (int) stride) {
      sample.add(golds.get(i));
    }
    if (stride == 1 && silver.blocks() > 0) {
      silver.block(0).forEach(sentence -> sample.add(new Gold(sentence, sentence.partialTree())));
    }
    return sample.stream()
        .map(gold -> gold.isWhole() ? gold : anyCompletion(gold, labels))
        .toList();
  }

  /** Only the size of the sums matters, so any tree will do. */
  private static Gold anyCompletion(Gold gold, Labels labels) {
    int[] heads = new int[gold.tree().size() + 1];
    String[] names = new String[heads.length];
    Arrays.setAll(heads, word -> Math.max(0, word - 1));
    Arrays.setAll(names, word -> labels.usual(heads[word]));
    return new Gold(gold.sentence(), GivenArcs.impose(gold.tree(), Tree.of(heads, names), labels));
  }

  private JointNetwork newNetwork(
      List<Gold> golds,
      SilverData silver,
      WordKnowledge knowledge,
      @Nullable NeuralModel earlier,
      TrainOptions options) {
    NeuralTaggerModel tagger = earlier == null ? null : earlier.tagger();
    boolean tags = earlier == null ? options.tagger() : tagger != null;
    List<Sentence> given = golds.stream().map(Gold::sentence).toList();
    // A treebank without FEATS must not add tags without features to those of an earlier tagger.
    List<Sentence> treebank = tagger == null ? given : EmptyColumns.fill(given, tagger.newTagger());
    TagOutputs outputs =
        tags
            ? TagInventory.outputs(
                treebank, knowledge, tagger == null ? null : tagger.outputs(), options.seed())
            : null;
    Vocabulary known =
        earlier == null
            ? new Vocabulary(KeyTable.of(Map.of()), design.templates().clusters(), VectorTable.NONE)
            : earlier.encoder().vocabulary();
    MatrixSource weights =
        earlier == null
            ? NetworkLearner.randomWeights(new SplittableRandom(options.seed()))
            : JointNetwork.continuing(earlier);
    WordFeatures words = new WordFeatures(golds, silver, known, !tags, size.mostRows());
    return new JointNetwork(words, size, design, examples.labels(), outputs, weights);
  }

  @Override
  public void learn(int epoch, List<Gold> given, SplittableRandom random, LongConsumer progress) {
    List<Gold> golds = new ArrayList<>(given);
    if (!finalTrees.isEmpty() && wordsRead > FINAL_FROM * wordsToRead) {
      random
          .ints((int) (FINAL_TREEBANK_SHARE * given.size()), 0, finalTrees.size())
          .forEach(i -> golds.add(finalTrees.get(i)));
    }
    if (swaps != null) {
      if (wordsRead > SWAPS_FROM * wordsToRead) {
        golds.replaceAll(gold -> swaps.draw(gold, size.shares().swaps(), random));
      }
      golds.replaceAll(gold -> Headlines.draw(gold, size.shares().headlines(), random));
    }
    long start = wordsRead;
    long givenWords = Treebank.words(given);
    Set<String> withFeatures =
        EmptyColumns.filesWith(Column.FEATS, golds.stream().map(Gold::sentence).toList());
    List<List<Gold>> parts = parts(golds, random);
    for (int first = 0; first < parts.size(); first += shards.size()) {
      List<List<Gold>> batch = parts.subList(first, Math.min(parts.size(), first + shards.size()));
      float done = (float) wordsRead / wordsToRead;
      Shard.Treatment treatment = new Shard.Treatment(dropout, done >= EXPLORES_FROM, withFeatures);
      List<Runnable> jobs = new ArrayList<>();
      for (int i = 0; i < batch.size(); i++) {
        Shard shard = shards.get(i);
        List<Gold> part = batch.get(i);
        SplittableRandom own = random.split();
        jobs.add(() -> shard.gather(part, treatment, own));
      }
      Parallel.run(threads, jobs);
      // The blocks of an epoch differ in size, so the last steps may come after the planned end.
      step(
          shards.subList(0, batch.size()),
          optimiser.nextRate(highestRate, Math.max(0.002f, 1 - done)));
      long reached = start + givenWords * (first + batch.size()) / parts.size();
      progress.accept(reached - wordsRead);
      wordsRead = reached;
    }
  }

  private List<List<Gold>> parts(List<Gold> golds, SplittableRandom random) {
    List<Double> ranks =
        golds.stream().map(gold -> gold.tree().size() + random.nextDouble()).toList();
    return Schedule.batches(golds, ranks, gold -> gold.tree().size(), shardWords, random);
  }

  /**
   * Adds up the gradients of some shards, and moves the weights. Each table is a job of its own.
   */
  private void step(List<Shard> used, float rate) {
    List<Runnable> jobs = new ArrayList<>();
    jobs.add(
        () -> {
          used.forEach(shard -> shard.addToWords(wordEmbeddings));
          wordEmbeddings.step(EMBEDDING_FACTOR * rate);
        });
    jobs.add(
        () -> {
          used.forEach(shard -> shard.addToTemplates(templateEmbeddings));
          templateEmbeddings.step(rate);
        });
    optimiser.layers().forEach(layer -> jobs.add(() -> layer.step(rate)));
    Parallel.run(threads, jobs);
  }

  @Override
  public TreeModel model() {
    JointNetwork.Peaks peaks =
        new JointNetwork.Peaks(Treebank.words(sample) < SAMPLE_WORDS / 4 ? 2 : 1);
    parts(sample, new SplittableRandom(0)).forEach(part -> shards.get(0).measure(part, peaks));
    return new TransitionModel(design, examples.labels(), network.quantised(peaks));
  }

  @Override
  public void save(SectionWriter out) {
    out.writeLong(wordsRead);
    optimiser.save(out);
  }

  @Override
  public void restore(SectionReader in) {
    wordsRead = in.readLong();
    optimiser.restore(in);
  }
}
