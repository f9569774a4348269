package org.planaria.internal.server.udpipe;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.models.InputFormat;

/**
 * The sentences of a text, with their paragraphs and spacing marked as UDPipe marks them. Batches
 * must be drained in order, on one thread.
 */
final class UdpipeLayout implements SentenceSource {
  private final SentenceSource text;
  private final RequestData data;

  /** Where the next sentence starts, unless a blank line puts it in a new paragraph. */
  private long nextLine;

  UdpipeLayout(SentenceSource text, RequestData data) {
    this.text = text;
    this.data = data;
  }

  @Override
  public @Nullable Batch next() throws IOException {
    Batch batch = text.next();
    if (batch == null) {
      return null;
    }
    return sink ->
        batch.drain(Sink.of(sentence -> sink.sentence(marked(sentence)), UdpipeLayout::refuse));
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private Sentence marked(Sentence sentence) {
    // The reader of running text marks paragraphs itself.
    boolean opens = data.format() != InputFormat.TEXT && sentence.line() > nextLine;
    nextLine = sentence.line() + 1 + (data.format() == InputFormat.VERTICAL ? sentence.size() : 0);
    return opens || data.plainSpacing()
        ? Spacing.copy(sentence, opens, data.plainSpacing())
        : sentence;
  }

  /** The server skips no sentence, so the first fault ends the request. */
  private static void refuse(DataException fault) {
    throw fault;
  }
}
