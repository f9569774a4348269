package org.planaria.internal.server.udpipe;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.SentenceSource;

/** The sentences of a text, with no spacing in MISC but {@code SpaceAfter=No}. */
record NormalisedSpaces(SentenceSource text) implements SentenceSource {
  @Override
  public @Nullable Batch next() throws IOException {
    Batch batch = text.next();
    return batch == null ? null : sink -> batch.drain(new Normaliser(sink));
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private record Normaliser(Sink sink) implements Sink {
    @Override
    public void sentence(Sentence sentence) {
      sink.sentence(Spacing.normalise(sentence));
    }

    @Override
    public void invalid(DataException fault, byte[] lines) {
      sink.invalid(fault, lines);
    }

    @Override
    public void comments(List<String> comments) {
      sink.comments(comments);
    }
  }
}
