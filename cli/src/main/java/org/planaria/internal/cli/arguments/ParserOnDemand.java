package org.planaria.internal.cli.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.input.Inputs;
import org.planaria.internal.input.Reading;
import org.planaria.internal.input.TextOrTreebanks;
import org.planaria.internal.models.AnnotationStep;
import org.planaria.internal.pipeline.Pipeline;
import org.planaria.internal.storage.WordColumns;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.models.Annotator;
import org.planaria.models.InputFormat;
import org.planaria.models.Stage;

/** Passes trees on as they are. A model is loaded only for text, or for words without heads. */
public final class ParserOnDemand implements Pipeline.Step {
  private final Streaming streaming;
  private final Inputs inputs;
  private final @Nullable InputFormat inputFormat;
  private @Nullable Annotator annotator;

  ParserOnDemand(Streaming streaming, Inputs inputs, @Nullable InputFormat inputFormat) {
    this.streaming = streaming;
    this.inputs = inputs;
    this.inputFormat = inputFormat;
  }

  /** Streams the tree of every sentence to a report. */
  public void run(Pipeline.Report report, @Nullable Format format, OutputStream out)
      throws IOException {
    try (SentenceSource source = open()) {
      new Pipeline(this, report, format, inputs.options()).run(source, out, streaming.threads());
    }
  }

  private SentenceSource open() {
    if (inputFormat != null && !inputFormat.isTreebank()) {
      return annotator().reading().open(inputs);
    }
    return new TextOrTreebanks(inputs) {
      @Override
      protected boolean isText(Input opened) throws IOException {
        return inputFormat == null && Reading.seemsText(opened, inputs.options());
      }

      @Override
      protected TextReading reading() {
        return annotator().reading().text();
      }
    };
  }

  private synchronized Annotator annotator() {
    try {
      annotator = annotator != null ? annotator : streaming.load(Stage.TREES);
      return annotator;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void apply(Sentence sentence, Consumer<Sentence> out) {
    over(List.of(sentence)).apply(sentence, out);
  }

  @Override
  public Pipeline.Step over(List<Sentence> run) {
    List<Sentence> bare = run.stream().filter(ParserOnDemand::lacksHeads).toList();
    Pipeline.Step keeping = (sentence, out) -> out.accept(sentence);
    Pipeline.Step parsing =
        bare.isEmpty() ? keeping : new AnnotationStep(annotator(), 0).over(bare);
    return (sentence, out) -> (lacksHeads(sentence) ? parsing : keeping).apply(sentence, out);
  }

  private static boolean lacksHeads(Sentence sentence) {
    return sentence.rows().head(1) < 0 && !WordColumns.hasValues(sentence, Column.HEAD);
  }
}
