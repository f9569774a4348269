package org.planaria.internal.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.DocumentNames;
import org.planaria.internal.conll.SentenceEncoder;
import org.planaria.internal.storage.ByteSink;

/**
 * The bytes of one batch. They are encoded on any thread, and written in the order of the input.
 */
final class EncodedBatch {
  /** The bytes of one sentence, which lack the name of its document. */
  private record Span(DocumentNames.Mark mark, int from, int to) {}

  private final @Nullable Format format;
  private final Pipeline.@Nullable Report report;
  private final ByteSink text = new ByteSink(1 << 12);
  private final ByteSink named = new ByteSink(0);
  private final List<Span> spans = new ArrayList<>();

  EncodedBatch(@Nullable Format format, Pipeline.@Nullable Report report) {
    this.format = format;
    this.report = report;
  }

  void add(Sentence sentence, boolean sound) {
    int from = text.size();
    if (report == null) {
      SentenceEncoder.encodeReadable(sentence, format, text);
    } else if (sound) {
      report.encode(sentence, text);
    }
    if (DocumentNames.areWrittenIn(format)) {
      spans.add(new Span(DocumentNames.Mark.of(sentence), from, text.size()));
    }
  }

  void addComments(List<String> comments) {
    if (report == null) {
      SentenceEncoder.encodeComments(comments, format, text);
    }
  }

  void addInvalid(DataException fault, byte[] lines) {
    int from = text.size();
    if (report == null) {
      SentenceEncoder.encodeInvalid(fault, lines, format, text);
    }
    if (DocumentNames.areWrittenIn(format)) {
      spans.add(new Span(DocumentNames.Mark.ofInvalid(fault, lines), from, text.size()));
    }
  }

  /** Writes the batch and empties it. */
  void moveTo(OutputStream out, DocumentNames documents) throws IOException {
    if (spans.isEmpty()) {
      text.writeTo(out);
    } else {
      int at = 0;
      for (Span span : spans) {
        documents.pass(span.mark());
        documents.addNamed(text, span.from(), span.to(), named.add(text, at, span.from()));
        at = span.to();
      }
      named.add(text, at, text.size()).writeTo(out);
    }
    text.clear();
    named.clear();
    spans.clear();
  }
}
