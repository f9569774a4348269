package org.planaria.internal.train.clusters;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.tokenizer.TextFormat;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.internal.tokenizer.TextSource;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.internal.train.learning.Parallel;
import org.planaria.train.TrainListener;

/** Learns word clusters from unlabelled text, which a tokeniser cuts. */
final class TextClusters implements SentenceSource.Sink {
  /** This many fit in a heap of 2 GB. */
  private static final long MOST_WORDS = 50_000_000;

  private static final long WORDS_PER_NOTE = 5_000_000;

  private final Corpus corpus = new Corpus();
  private final TextReading reading;
  private final TrainListener listener;

  TextClusters(TokenizerModel tokenizer, TrainListener listener) {
    reading = new TextReading(TextFormat.TEXT, tokenizer, false);
    this.listener = listener;
  }

  void read(Path file, ReadOptions options) throws IOException {
    listener.note("reading " + file + " for word clusters");
    try (TextSource source = new TextSource(Input.open(file, options), reading, 1, () -> true)) {
      for (SentenceSource.Batch batch = source.next(); batch != null; batch = source.next()) {
        if (corpus.words() >= MOST_WORDS) {
          listener.warning("word clusters take the first 50 million words, and not all of " + file);
          return;
        }
        batch.drain(this);
      }
    }
  }

  @Override
  public void sentence(Sentence sentence) {
    corpus.add(sentence);
    if (corpus.words() % WORDS_PER_NOTE < sentence.size()) {
      listener.note("read " + corpus.words() / 1_000_000 + " million words");
    }
  }

  @Override
  public void invalid(DataException fault, byte[] text) {
    listener.warning(fault.getMessage() + "; the word clusters do without this sentence");
  }

  @Override
  public void comments(List<String> comments) {
    // Raw text has none.
  }

  long words() {
    return corpus.words();
  }

  WordClusters learn(int threads) {
    List<Corpus.Type> vocabulary = corpus.vocabulary();
    listener.note("clustering " + vocabulary.size() + " different words");
    int[] text = corpus.ranked(vocabulary);
    List<Neighbours> sides =
        Parallel.map(threads, 2, i -> new Neighbours(text, vocabulary.size() + 2, i == 0 ? 1 : -1));
    int[] sizes = {WordClusters.FINE, WordClusters.COARSE};
    long work = Exchange.moves(vocabulary.size()) * (sizes[0] + sizes[1]);
    AtomicLong done = new AtomicLong();
    List<int[]> classes =
        Parallel.map(
            threads,
            sizes.length,
            i ->
                new Exchange(sides.get(0), sides.get(1), sizes[i])
                    .run(
                        moves ->
                            listener.progress(
                                done.addAndGet((long) moves * sizes[i]), Math.max(1, work))));
    Map<Integer, Integer> entries = new HashMap<>();
    for (int word = 0; word < vocabulary.size(); word++) {
      Corpus.Type type = vocabulary.get(word);
      entries.put(
          type.key,
          WordClusters.entry(classes.get(0)[word], classes.get(1)[word], type.capitals()));
    }
    return WordClusters.of(entries);
  }
}
