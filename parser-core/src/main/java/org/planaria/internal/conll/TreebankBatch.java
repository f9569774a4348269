package org.planaria.internal.conll;

import org.planaria.core.Sentence;
import org.planaria.internal.storage.Lines;
import org.planaria.internal.storage.Rows;

/** A block of whole sentences. Each is read by the fast scanner, or else by the lenient one. */
final class TreebankBatch implements SentenceSource.Batch {
  private final Block block;
  private final Dialect dialect;
  private final boolean tryFast;

  TreebankBatch(Block block, Dialect dialect, boolean tryFast) {
    this.block = block;
    this.dialect = dialect;
    this.tryFast = tryFast && dialect.layout() == null && !dialect.spreadsheet();
  }

  /** The same sentences without the fast scanner, to test it against. */
  TreebankBatch lenientOnly() {
    return new TreebankBatch(block, dialect, false);
  }

  @Override
  public void drain(SentenceSource.Sink sink) {
    LinePosition cursor = new LinePosition(block);
    FastScanner fast = tryFast ? new FastScanner(block) : null;
    while (cursor.at < block.end) {
      Rows rows = fast == null ? null : fast.scan(cursor);
      if (rows != null) {
        sink.sentence(Sentence.of(rows));
      } else if (Lines.isBlank(block.bytes, cursor.at)) {
        cursor.nextLine();
      } else {
        LenientScanner.scan(block, dialect, cursor, sink);
      }
    }
  }
}
