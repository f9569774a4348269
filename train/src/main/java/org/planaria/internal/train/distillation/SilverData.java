package org.planaria.internal.train.distillation;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planaria.core.Sentence;
import org.planaria.internal.train.data.Augmentation;
import org.planaria.internal.train.data.Gold;

/**
 * A run's silver data: sentences that a model has labelled, from any number of sources. One block
 * at a time is in memory. It takes over the sources, whose blocks it numbers in their order.
 */
public record SilverData(List<Source> sources) implements Closeable {
  /** That of a run without any source. */
  public static final SilverData NONE = new SilverData(List.of());

  /** Each epoch takes one of this many parts of the blocks. */
  private static final int PARTS = 3;

  /** How often it takes the treebank, whose labels are better and whose domain may be another. */
  private static final int TREEBANK_PASSES = 2;

  private static final int BLOCK_WORDS = 50_000;
  private static final long MOST_SAMPLED = 50_000_000;

  /** A small source is still cut into enough blocks for each epoch to have some. */
  private static final int FEWEST_BLOCKS = 12;

  /** How a source may differ from a teacher's text, which has tags and whole trees throughout. */
  public enum Trait {
    /** The user has supplied the labels. */
    FROM_FILES,
    /** Some trees lack heads. */
    PARTIAL,
    /** No sentence came with tags. */
    UNTAGGED
  }

  /**
   * The sentences of one source.
   *
   * @param words how many there are in all blocks
   * @param facts what the model's provenance says of the source; they must identify its content
   */
  public record Source(BlockFile file, long words, Set<Trait> traits, Map<String, String> facts) {}

  /** Turns a block of sentences into what a learner takes. */
  public interface Preparation<T> {
    /** Returns the examples of a block, given its number. */
    List<T> prepare(List<Sentence> sentences, int block);
  }

  /** About how many words each block should have, in a source of this many. */
  static long blockWords(long words) {
    return Math.max(1, Math.min(BLOCK_WORDS, words / FEWEST_BLOCKS));
  }

  /** The sources that have a trait. They stay this object's to close. */
  public SilverData with(Trait trait) {
    return new SilverData(sources.stream().filter(one -> one.traits.contains(trait)).toList());
  }

  /** The other sources. */
  public SilverData without(Trait trait) {
    return new SilverData(sources.stream().filter(one -> !one.traits.contains(trait)).toList());
  }

  /** The number of blocks. */
  public int blocks() {
    return sources.stream().mapToInt(source -> source.file.blocks()).sum();
  }

  /** The number of words in all of them. */
  public long words() {
    return sources.stream().mapToLong(Source::words).sum();
  }

  /** About how many words an epoch takes, with a treebank of this many. */
  public long wordsPerEpoch(long treebankWords) {
    return words() == 0 ? treebankWords : TREEBANK_PASSES * treebankWords + words() / PARTS;
  }

  /** Reads a block as it was labelled. Threads may do so at once. */
  public List<Sentence> block(int index) {
    int source = 0;
    int within = index;
    while (within >= sources.get(source).file.blocks()) {
      within -= sources.get(source++).file.blocks();
    }
    try {
      return sources.get(source).file.block(within);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads all sentences or, if there are very many, some blocks from all over. */
  public Stream<Sentence> sample() {
    int stride = (int) (1 + words() / MOST_SAMPLED);
    return IntStream.iterate(0, index -> index < blocks(), index -> index + stride)
        .boxed()
        .flatMap(index -> block(index).stream());
  }

  /**
   * Hands over one epoch's examples in a random order: all of the treebank's, spread among some
   * blocks of silver data, in which a few sentences are changed by {@link Augmentation}.
   *
   * @param treebank is shuffled in place
   */
  public <T> void epoch(
      int epoch,
      List<T> treebank,
      SplittableRandom random,
      Preparation<T> preparation,
      Consumer<List<T>> learner) {
    Collections.shuffle(treebank, new Random(random.nextLong()));
    List<Integer> due = new ArrayList<>();
    for (int block = epoch % PARTS; block < blocks(); block += PARTS) {
      due.add(block);
    }
    if (due.isEmpty()) {
      learner.accept(treebank);
      return;
    }
    Collections.shuffle(due, new Random(random.nextLong()));
    List<T> own =
        Collections.nCopies(TREEBANK_PASSES, treebank).stream().flatMap(List::stream).toList();
    for (int i = 0; i < due.size(); i++) {
      List<Sentence> sentences = new ArrayList<>();
      for (Sentence sentence : block(due.get(i))) {
        sentences.add(
            Augmentation.draw(new Gold(sentence, sentence.partialTree()), random).sentence());
      }
      List<T> mixed = new ArrayList<>(preparation.prepare(sentences, due.get(i)));
      long size = own.size();
      mixed.addAll(own.subList((int) (size * i / due.size()), (int) (size * (i + 1) / due.size())));
      Collections.shuffle(mixed, new Random(random.nextLong()));
      learner.accept(mixed);
    }
  }

  /** Records the sources in a model's provenance. */
  public void describe(Map<String, String> provenance) {
    sources.forEach(source -> provenance.putAll(source.facts));
  }

  @Override
  public void close() throws IOException {
    for (Source source : sources) {
      source.file.close();
    }
  }
}
