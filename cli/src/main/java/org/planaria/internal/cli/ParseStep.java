package org.planaria.internal.cli;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.arcfactored.ArcFactoredModel;
import org.planaria.internal.models.Parsers;
import org.planaria.internal.pipeline.Pipeline;
import org.planaria.internal.storage.RawSentence;
import org.planaria.models.Parser;
import org.planaria.models.ScoredParse;

/** Parses one sentence, and writes either its best parse or a ranked list. */
final class ParseStep implements Pipeline.Step {
  private final Parser parser;
  private final int listed;

  /** With {@code listed} at 0, the best parse is written without a rank or score. */
  ParseStep(Parser parser, int listed) {
    this.parser = parser;
    this.listed = listed;
  }

  @Override
  public void apply(Sentence sentence, Consumer<Sentence> out) {
    if (listed == 0) {
      out.accept(parser.parse(sentence));
    } else {
      list(sentence, out);
    }
  }

  /** An exact decoder counts its fallbacks, so it must never see a sentence twice. */
  @Override
  public Pipeline.Step over(List<Sentence> run) {
    if (listed > 0 || Parsers.model(parser).parser() instanceof ArcFactoredModel) {
      return this;
    }
    try {
      return new Answers(parser.parseAll(run).iterator());
    } catch (DataException e) {
      // One at a time, the sound sentences get their parses and the fault comes in its place.
      return this;
    }
  }

  private record Answers(Iterator<Sentence> parses) implements Pipeline.Step {
    @Override
    public void apply(Sentence sentence, Consumer<Sentence> out) {
      out.accept(parses.next());
    }
  }

  private void list(Sentence sentence, Consumer<Sentence> out) {
    String id = sentence.comment("sent_id");
    int rank = 0;
    for (ScoredParse parse : parser.best(sentence, listed)) {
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
