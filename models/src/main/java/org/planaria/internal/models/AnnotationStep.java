package org.planaria.internal.models;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.pipeline.Pipeline;
import org.planaria.internal.storage.RawSentence;
import org.planaria.models.Annotator;
import org.planaria.models.ScoredParse;
import org.planaria.models.Stage;

/**
 * An annotator as a pipeline's step, which writes each sentence once or as a ranked list of parses.
 *
 * @param listed the most parses to list. At 0, the best one is written without a rank or score
 */
public record AnnotationStep(Annotator annotator, int listed) implements Pipeline.Step {
  @Override
  public void apply(Sentence sentence, Consumer<Sentence> out) {
    if (listed == 0) {
      out.accept(annotator.annotate(sentence));
    } else {
      list(sentence, out);
    }
  }

  /** An exact decoder counts its fallbacks, so it must never see a sentence twice. */
  @Override
  public Pipeline.Step over(List<Sentence> run) {
    if (listed > 0 || (annotator.has(Stage.TREES) && annotator.model().parser().hasFallback())) {
      return this;
    }
    try {
      return new Prepared(annotator.annotateAll(run).iterator());
    } catch (DataException e) {
      // One at a time, the sound sentences get their parses and the fault comes in its place.
      return this;
    }
  }

  private record Prepared(Iterator<Sentence> parses) implements Pipeline.Step {
    @Override
    public void apply(Sentence sentence, Consumer<Sentence> out) {
      out.accept(parses.next());
    }
  }

  private void list(Sentence sentence, Consumer<Sentence> out) {
    String id = sentence.comment("sent_id");
    int rank = 0;
    for (ScoredParse parse : annotator.parser().best(sentence, listed)) {
      rank++;
      Sentence ranked = RawSentence.withCommentValue(parse.sentence(), "rank", "" + rank);
      ranked = RawSentence.withCommentValue(ranked, "score", "" + (float) parse.score());
      // CoNLL-U wants every sent_id to be unique.
      if (id != null && rank > 1) {
        ranked = RawSentence.withCommentValue(ranked, "sent_id", id + "-rank" + rank);
      }
      out.accept(ranked);
    }
  }
}
