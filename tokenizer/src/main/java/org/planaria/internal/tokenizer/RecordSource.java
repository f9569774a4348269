package org.planaria.internal.tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.internal.conll.DocumentNames;
import org.planaria.internal.conll.Input;
import org.planaria.internal.records.RecordReader;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.unicode.CharacterType;
import org.planaria.internal.unicode.Unicode;

/**
 * Streams the sentences of records. Each record is a document, and is cut as a text of its own. A
 * long one is spread over several batches.
 */
public final class RecordSource implements NumberedSource {
  private final Input input;
  private final RecordReader records;
  private final TextReading reading;
  private final String name;
  private final long linesBefore;
  private Segmenter segmenter;
  private byte[] text = new byte[0];
  private int position;
  private long line;

  /**
   * Reads nothing yet. The input is closed with this source.
   *
   * @param name the file's name which, with a line number, names a record that has no id
   * @param linesBefore how many lines of the file come before this input
   */
  public RecordSource(
      Input input,
      RecordReader records,
      TextReading reading,
      long firstNumber,
      String name,
      long linesBefore) {
    this.input = input;
    this.records = records;
    this.reading = reading;
    this.name = name;
    this.linesBefore = linesBefore;
    segmenter = new Segmenter(reading, input.name(), firstNumber);
  }

  @Override
  public long nextNumber() {
    return segmenter.nextNumber();
  }

  @Override
  public @Nullable Batch next() throws IOException {
    List<Batch> parts = new ArrayList<>();
    long tokens = 0;
    while (tokens < Segmenter.BATCH_TOKENS / 2) {
      List<CutSentence> sentences = segmenter.take(Segmenter.BATCH_TOKENS / 2);
      if (!sentences.isEmpty()) {
        parts.add(new CutBatch(sentences, reading));
        for (CutSentence sentence : sentences) {
          // A few tokens can be long, or have long spaces between them.
          tokens += Math.max(sentence.tokens().size(), sentence.text().length / 8);
        }
      } else if (position < text.length) {
        position = segmenter.addFrom(text, position, line);
      } else if (!parts.isEmpty() && !records.hasArrived()) {
        break;
      } else if (!openNext(parts)) {
        return null;
      }
    }
    return sink -> parts.forEach(part -> part.drain(sink));
  }

  /** Starts on a record or rejects it whole, and returns false if there is none. */
  private boolean openNext(List<Batch> parts) throws IOException {
    RecordReader.Written record = records.next();
    if (record != null) {
      line = record.line();
      try {
        open(records.read(record));
      } catch (DataException fault) {
        parts.add(rejection(fault, record.text()));
      }
    }
    return record != null;
  }

  private void open(RecordReader.Document document) {
    String given = document.text();
    // CoNLL-U does not allow SpaceAfter=No before a new document.
    boolean spaced =
        given.isEmpty() || Unicode.type(given.charAt(given.length() - 1)) == CharacterType.SPACE;
    String whole = spaced ? given : given + " ";
    Segmenter.checkGaps(whole, input.name(), line);
    text = whole.getBytes(UTF_8);
    position = 0;
    segmenter = new Segmenter(reading, input.name(), segmenter.nextNumber());
    String id = document.id().isEmpty() ? name + ":" + (linesBefore + line) : document.id();
    segmenter.openDocument(DocumentNames.comments(id, document.kept()));
  }

  /** As comments, the record leaves the output valid CoNLL-U. */
  private static Batch rejection(DataException fault, String raw) {
    String comments = SentenceRows.wrapped(DocumentNames.INVALID_RECORD + Fields.onOneLine(raw));
    return sink -> sink.invalid(fault, comments.getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
