package org.planaria.core;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.conll.DocumentNames;
import org.planaria.internal.conll.SentenceEncoder;
import org.planaria.internal.conll.SentenceTable;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.streams.AtomicOutput;

/** Writes sentences as UTF-8 with line feeds. It buffers its output, and is for one thread. */
public final class SentenceWriter implements Closeable, Flushable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final OutputStream out;
  private final @Nullable Format format;
  private final ByteSink buffer = new ByteSink(BUFFER_BYTES);
  private final DocumentNames documents;
  private boolean started;

  private SentenceWriter(OutputStream out, @Nullable Format format, List<String> keepFields) {
    this.out = out;
    this.format = format;
    documents = new DocumentNames(format, keepFields, null);
    documents.addHeader(SentenceTable.HEADER, buffer);
  }

  /**
   * {@return a writer that gives each sentence the format it was read in}
   *
   * @param out the stream, which is closed with the writer
   */
  public static SentenceWriter open(OutputStream out) {
    return new SentenceWriter(out, null, List.of());
  }

  /**
   * {@return a writer that converts}
   *
   * @param out the stream, which is closed with the writer
   * @param format the format to write
   */
  public static SentenceWriter open(OutputStream out, Format format) {
    return open(out, format, ReadOptions.defaults());
  }

  /**
   * {@return a writer that converts, and repeats a document's kept fields in JSON and tables}
   *
   * @param out the stream, which is closed with the writer
   * @param format the format to write
   * @param how the options that name the {@linkplain ReadOptions#withKeepFields fields to keep}
   */
  public static SentenceWriter open(OutputStream out, Format format, ReadOptions how) {
    return new SentenceWriter(out, format, how.keepFields());
  }

  /**
   * Writes a file in the format that the sentences were read in. It appears whole or not at all.
   *
   * @param path the file, which is compressed if its name ends in .gz, .bz2 or .xz
   * @param sentences what to write
   * @throws IOException if writing fails, in which case an earlier file is left as it was
   */
  public static void writeAll(Path path, Iterable<Sentence> sentences) throws IOException {
    writeFile(path, sentences, null);
  }

  /**
   * Writes a file in a given format. It appears whole or not at all.
   *
   * @param path the file, which is compressed if its name ends in .gz, .bz2 or .xz
   * @param sentences what to write
   * @param format the format to write
   * @throws IOException if writing fails, in which case an earlier file is left as it was
   */
  public static void writeAll(Path path, Iterable<Sentence> sentences, Format format)
      throws IOException {
    writeFile(path, sentences, format);
  }

  private static void writeFile(Path path, Iterable<Sentence> sentences, @Nullable Format format)
      throws IOException {
    try (AtomicOutput file = AtomicOutput.openCompressedByName(path)) {
      SentenceWriter writer = new SentenceWriter(file.stream(), format, List.of());
      for (Sentence sentence : sentences) {
        writer.write(sentence);
      }
      writer.flush();
      file.commit();
    }
  }

  /**
   * Writes one sentence.
   *
   * @param sentence the sentence
   * @throws IOException if writing fails
   */
  public void write(Sentence sentence) throws IOException {
    if (!started) {
      started = true;
      SentenceEncoder.addMissingHeader(sentence, format, buffer);
    }
    documents.encode(sentence, buffer);
    if (buffer.size() >= BUFFER_BYTES) {
      flush();
    }
  }

  @Override
  public void flush() throws IOException {
    buffer.writeTo(out);
    buffer.clear();
    out.flush();
  }

  @Override
  public void close() throws IOException {
    try (out) {
      flush();
    }
  }
}
