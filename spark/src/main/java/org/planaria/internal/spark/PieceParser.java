package org.planaria.internal.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.DocumentNames;
import org.planaria.internal.conll.Json;
import org.planaria.internal.conll.SentenceEncoder;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.conll.SentenceTable;
import org.planaria.internal.storage.ByteSink;
import scala.Tuple2;

/** Parses a piece batch by batch, and gives the bytes to write with their folder. */
final class PieceParser implements Iterator<Tuple2<String, ByteSink>>, SentenceSource.Sink {
  private final SentenceSource source;
  private final Piece piece;
  private final long linesBefore;
  private final UnaryOperator<Sentence> parser;
  private final @Nullable Format format;
  private final DocumentNames documents;
  private final ErrorCounts errors;
  private final Queue<Tuple2<String, ByteSink>> ready = new ArrayDeque<>();

  /** Reused, since Spark has written one batch before it asks for the next. */
  private final ByteSink parsed = new ByteSink(1 << 16);

  private boolean ended;

  PieceParser(
      SentenceSource source,
      Piece piece,
      long linesBefore,
      UnaryOperator<Sentence> parser,
      @Nullable Format format,
      DocumentNames documents,
      ErrorCounts errors) {
    this.source = source;
    this.piece = piece;
    this.linesBefore = linesBefore;
    this.parser = parser;
    this.format = format;
    this.errors = errors;
    this.documents = documents;
    // Each part has the header, since Spark reads each as a table of its own.
    ByteSink header = new ByteSink(0);
    documents.addHeader(SentenceTable.HEADER, header);
    ready.add(new Tuple2<>(PartFiles.PARSED, header));
  }

  @Override
  public boolean hasNext() {
    if (ready.isEmpty() && !ended) {
      parseBatch();
    }
    return !ready.isEmpty();
  }

  @Override
  public Tuple2<String, ByteSink> next() {
    if (ready.isEmpty() && !ended) {
      parseBatch();
    }
    return ready.remove();
  }

  private void parseBatch() {
    parsed.clear();
    try {
      SentenceSource.Batch batch = source.next();
      ended = batch == null;
      if (batch != null) {
        batch.drain(this);
      }
    } catch (DataException fault) {
      // The reader cannot find the next sentence, as in a damaged archive. A retry would not help.
      ended = true;
      reportUnread(fault);
    } catch (IOException e) {
      throw piece.cannotRead(e);
    }
    ready.add(new Tuple2<>(PartFiles.PARSED, parsed));
  }

  @Override
  public void sentence(Sentence sentence) {
    try {
      documents.encode(parser.apply(sentence), parsed);
    } catch (DataException fault) {
      documents.pass(DocumentNames.Mark.of(sentence));
      reportBad(fault, sentence.toString());
    }
  }

  @Override
  public void invalid(DataException fault, byte[] text) {
    documents.pass(DocumentNames.Mark.ofInvalid(fault, text));
    reportBad(fault, new String(text, UTF_8));
  }

  @Override
  public void comments(List<String> comments) {
    SentenceEncoder.encodeComments(comments, format, parsed);
  }

  private void reportBad(DataException fault, String text) {
    writeError(linesBefore + fault.line(), fault.reason(), text);
    errors.badSentences().add(1);
  }

  private void reportUnread(DataException fault) {
    long line = linesBefore + fault.line();
    String cause = fault.reason() + "; the rest of this piece of the file is not parsed";
    writeError(line, cause, null);
    errors.unread().add(new DataException(piece.file(), line, cause).getMessage());
  }

  private void writeError(long line, String cause, @Nullable String text) {
    Json json = new Json().beginObject().name("file").value(piece.file());
    json.name("line").value(line).name("cause").value(cause);
    json.name("text").value(text).endObject();
    ready.add(new Tuple2<>(PartFiles.ERRORS, new ByteSink(256).add(json + "\n")));
  }
}
