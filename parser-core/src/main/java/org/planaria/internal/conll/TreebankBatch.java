package org.planaria.internal.conll;

import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.Lines;
import org.planaria.internal.storage.Rows;

/** A block of whole sentences. Each is read by the fast scanner, or else by the lenient one. */
record TreebankBatch(Block block, Dialect dialect) implements SentenceSource.Batch {
  @Override
  public void drain(SentenceSource.Sink sink) {
    drain(sink, dialect.layout() == null && !dialect.spreadsheet() ? new FastScanner(block) : null);
  }

  void drain(SentenceSource.Sink sink, @Nullable FastScanner fast) {
    LinePosition cursor = new LinePosition(block);
    while (cursor.at < block.end()) {
      Rows rows = fast == null ? null : fast.scan(cursor);
      if (rows != null) {
        sink.sentence(Sentence.of(rows));
      } else if (Lines.isBlank(block.bytes(), cursor.at)) {
        cursor.nextLine();
      } else {
        LenientScanner.scan(block, dialect, cursor, sink);
      }
    }
  }
}
