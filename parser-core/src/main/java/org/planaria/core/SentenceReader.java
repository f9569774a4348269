package org.planaria.core;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.conll.SkipCounter;
import org.planaria.internal.storage.RawSentence;

/**
 * Reads CoNLL-X, CoNLL-U, CoNLL-U Plus and CoNLL-2009, in constant memory. For one thread.
 *
 * <p>The format, compression (gzip, bzip2, xz), encoding and line endings are detected. Heads are
 * not checked until {@link Sentence#tree()} asks for them.
 */
public final class SentenceReader implements Closeable {
  private record Entry(@Nullable Sentence sentence, @Nullable DataException fault) {}

  private final SentenceSource source;
  private final SkipCounter skipped;
  private final Queue<Entry> ahead = new ArrayDeque<>();
  private final List<String> trailingComments = new ArrayList<>();

  private final SentenceSource.Sink enqueue =
      new SentenceSource.Sink() {
        @Override
        public void sentence(Sentence sentence) {
          ahead.add(new Entry(sentence, null));
        }

        @Override
        public void comments(List<String> comments) {
          trailingComments.addAll(comments);
        }

        @Override
        public void invalid(DataException fault, byte[] text) {
          ahead.add(new Entry(null, fault));
        }
      };

  private SentenceReader(SentenceSource source, ReadOptions options) {
    this.source = source;
    this.skipped = new SkipCounter(options);
  }

  /**
   * {@return a reader with the default options}
   *
   * @param path a file, or a folder of treebank files
   * @throws IOException if it cannot be opened
   */
  public static SentenceReader open(Path path) throws IOException {
    return open(path, ReadOptions.defaults());
  }

  /**
   * {@return a reader of a file or folder}
   *
   * @param path a file, or a folder whose treebank files are read in the order of their names
   * @param options how to read
   * @throws IOException if it cannot be opened
   */
  public static SentenceReader open(Path path, ReadOptions options) throws IOException {
    List<Path> files = InputFiles.expand(List.of(path), InputFiles.TREEBANK_SUFFIXES);
    return new SentenceReader(InputFiles.treebanks(files, options), options);
  }

  /**
   * {@return a reader of a stream, which gives each sentence as soon as it has arrived}
   *
   * @param in the stream, which is closed with the reader
   * @param name what messages call it
   * @param options how to read
   */
  public static SentenceReader open(InputStream in, String name, ReadOptions options) {
    return new SentenceReader(new Input(in, name, options), options);
  }

  /**
   * {@return all sentences, read with the default options}
   *
   * @param path a file, or a folder of treebank files
   * @throws IOException if reading fails
   * @throws DataException at the first bad sentence
   */
  public static List<Sentence> readAll(Path path) throws IOException {
    return readAll(path, ReadOptions.defaults());
  }

  /**
   * {@return all sentences} The last one also gets the {@link #trailingComments}.
   *
   * @param path a file, or a folder of treebank files
   * @param options how to read
   * @throws IOException if reading fails
   * @throws DataException at the first bad sentence, unless those are skipped
   */
  public static List<Sentence> readAll(Path path, ReadOptions options) throws IOException {
    try (SentenceReader reader = open(path, options)) {
      List<Sentence> sentences = new ArrayList<>();
      for (Sentence next = reader.read(); next != null; next = reader.read()) {
        sentences.add(next);
      }
      if (!sentences.isEmpty() && !reader.trailingComments.isEmpty()) {
        Sentence last = sentences.remove(sentences.size() - 1);
        sentences.add(RawSentence.withComments(last, reader.trailingComments));
      }
      return sentences;
    }
  }

  /**
   * {@return the next sentence, or null at the end}
   *
   * @throws IOException if reading fails. A stream's own exception comes through unchanged, even
   *     from under compression, and is never skipped.
   * @throws DataException if the sentence is bad, unless those are skipped
   */
  public @Nullable Sentence read() throws IOException {
    while (true) {
      Entry entry = ahead.poll();
      if (entry == null) {
        SentenceSource.Batch batch = source.next();
        if (batch == null) {
          skipped.report("skipped");
          return null;
        }
        batch.drain(enqueue);
      } else if (entry.fault() != null) {
        skipped.skipOrThrow(entry.fault());
      } else {
        return entry.sentence();
      }
    }
  }

  /** {@return the comments so far that follow a file's last sentence, and so belong to none} */
  public List<String> trailingComments() {
    return List.copyOf(trailingComments);
  }

  /** {@return how many bad sentences have been skipped so far} */
  public long skipped() {
    return skipped.count();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
