package org.planaria.internal.pipes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.SentenceEncoder;
import org.planaria.internal.models.AnnotationStep;
import org.planaria.internal.pipeline.Pipeline;
import org.planaria.internal.pipes.Message.Part;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.tokenizer.ExactWords;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.models.Annotator;

/**
 * Gives each part of one request what {@code planaria parse --offsets} would write for it.
 *
 * <p>Sentences are annotated in runs of bounded size. So short texts go through each stage
 * together, while its weights are in the cache, and a long text's annotation is never held whole.
 */
final class RequestAnnotator {
  private static final int WORDS_IN_A_RUN = 1 << 12;

  /** Once an answer is this long, it is sent ahead of the rest. */
  private static final int BYTES_HELD = 1 << 18;

  /** The answer to one part: its annotation that is not yet sent, or why it has none. */
  private static final class Draft {
    final ByteSink rows = new ByteSink(1 << 10);
    @Nullable Part refusal;

    void refuse(DataException fault) {
      String line = fault.line() > 0 ? "line " + fault.line() + ": " : "";
      refusal = refusal != null ? refusal : Part.of(Message.INVALID, line + fault.reason());
    }

    Part take(char kind) {
      Part part = new Part(kind, rows.toArray(0));
      rows.clear();
      return part;
    }
  }

  private final Annotator annotator;
  private final BooleanSupplier wanted;
  private final Consumer<List<Part>> send;
  private final List<Draft> drafts = new ArrayList<>();

  // The sentences that wait to be annotated, and the draft of each.
  private final List<Sentence> run = new ArrayList<>();
  private final List<Draft> targets = new ArrayList<>();
  private int words;

  /** The annotator must write offsets. */
  RequestAnnotator(Annotator annotator, BooleanSupplier wanted, Consumer<List<Part>> send) {
    this.annotator = annotator;
    this.wanted = wanted;
    this.send = send;
  }

  /** Sends the reply, or throws {@link CancellationException} once it is no longer wanted. */
  void answer(List<Part> request) throws IOException {
    for (Part part : request) {
      Draft draft = new Draft();
      drafts.add(draft);
      read(part, draft);
    }
    annotateRun();
    send.accept(
        drafts.stream()
            .map(draft -> draft.refusal != null ? draft.refusal : draft.take(Message.ANNOTATION))
            .toList());
  }

  private void read(Part part, Draft draft) throws IOException {
    TextReading reading;
    try {
      reading = part.kind() == Message.TEXT ? annotator.reading().text() : null;
      if (part.kind() != Message.CONLLU) {
        annotator.reading().checkUntagged();
      }
    } catch (DataException missing) {
      draft.refusal = Part.of(Message.UNSUPPORTED, String.valueOf(missing.getMessage()));
      return;
    }
    try {
      if (part.kind() == Message.CONLLU) {
        ReadOptions how = ReadOptions.defaults().withEncoding(StandardCharsets.UTF_8);
        new Input(new ByteArrayInputStream(part.content()), "words", how)
            .forEach(how, sentence -> add(sentence, draft));
      } else if (reading == null) {
        ExactWords.read(
            part.content(), annotator.reading().splitter(), sentence -> add(sentence, draft));
      } else {
        reading.read(part.content(), sentence -> add(sentence, draft));
      }
    } catch (DataException fault) {
      draft.refuse(fault);
    }
  }

  private void add(Sentence sentence, Draft draft) {
    if (draft.refusal != null) {
      return;
    }
    run.add(sentence);
    targets.add(draft);
    words += sentence.size();
    if (words >= WORDS_IN_A_RUN) {
      annotateRun();
      if (draft.rows.size() >= BYTES_HELD) {
        send.accept(drafts.stream().map(each -> each.take(Message.PIECE)).toList());
      }
    }
  }

  private void annotateRun() {
    if (!wanted.getAsBoolean()) {
      throw new CancellationException();
    }
    Pipeline.Step step = new AnnotationStep(annotator, 0).over(run);
    for (int i = 0; i < run.size(); i++) {
      Draft draft = targets.get(i);
      try {
        step.apply(
            run.get(i), done -> SentenceEncoder.encodeReadable(done, Format.CONLLU, draft.rows));
      } catch (DataException fault) {
        draft.refuse(fault);
      }
    }
    run.clear();
    targets.clear();
    words = 0;
  }
}
