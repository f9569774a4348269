package org.planaria.internal.tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.SentenceSource;

/** Sentences that are cut, and get their rows on the thread that drains them. */
record CutBatch(List<CutSentence> drafts, TextReading reading) implements SentenceSource.Batch {
  @Override
  public void drain(SentenceSource.Sink sink) {
    for (CutSentence draft : drafts) {
      Sentence sentence;
      try {
        sentence = draft.build(reading);
      } catch (DataException e) {
        sink.invalid(e, draft.asComments().getBytes(UTF_8));
        continue;
      }
      sink.sentence(sentence);
    }
  }
}
