package org.planaria.internal.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.DocumentNames;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.conll.SentenceTable;
import org.planaria.internal.conll.SkipCounter;
import org.planaria.internal.storage.ByteSink;

/**
 * Streams sentences from a source, through a step, to an output, in constant memory.
 *
 * <p>The output is in input order, and is the same for any number of threads, up to and including
 * the first fault. It is flushed after each batch, so a program that sends one sentence gets its
 * answer before it sends the next.
 */
public final class Pipeline {
  /** The work on one sentence. Many threads call it at once. */
  public interface Step {
    /** Gives its results to {@code out}. A {@link DataException} marks the sentence as invalid. */
    void apply(Sentence sentence, Consumer<Sentence> out);

    /** The step to apply to each of these sentences in turn. It may do their work together. */
    default Step over(List<Sentence> run) {
      return this;
    }
  }

  /** Writes something about each sound sentence, in place of all input. Threads share it. */
  public interface Report {
    /** The names of its columns in a table, with tabs between them. */
    String header();

    /** Adds whole lines, or none. A {@link DataException} marks the sentence as invalid. */
    void encode(Sentence sentence, ByteSink out);
  }

  private final Step step;
  private final @Nullable Report report;
  private final @Nullable Format format;
  private final ReadOptions options;
  private final SkipCounter skipped;
  private final DocumentNames documents;
  private long sentences;
  private long words;

  /** A null format writes each sentence in the one it was read in. */
  public Pipeline(Step step, @Nullable Format format, ReadOptions options) {
    this(step, null, format, options);
  }

  public Pipeline(
      Step step, @Nullable Report report, @Nullable Format format, ReadOptions options) {
    this.step = step;
    this.report = report;
    this.format = format;
    this.options = options;
    this.skipped = new SkipCounter(options);
    this.documents = new DocumentNames(format, options.keepFields(), null);
  }

  /** Runs to the end of the source, on the calling thread alone if {@code threads} is 1. */
  public void run(SentenceSource source, OutputStream out, int threads) throws IOException {
    ByteSink header = new ByteSink(0);
    documents.addHeader(report == null ? SentenceTable.HEADER : report.header(), header);
    if (header.size() > 0) {
      header.writeTo(out);
    }
    if (threads == 1) {
      Result result = new Result();
      for (SentenceSource.Batch batch = source.next(); batch != null; batch = source.next()) {
        result.compute(batch);
        result.deliver(out);
      }
    } else {
      new Workers(this, source, threads).deliverAll(out);
    }
    skipped.report(report == null ? "left unparsed" : "skipped");
  }

  /** How many sentences the step has done. */
  public long sentences() {
    return sentences;
  }

  public long words() {
    return words;
  }

  Result newResult() {
    return new Result();
  }

  /** The output of one batch. It is computed on any thread, delivered in order, and used again. */
  final class Result implements SentenceSource.Sink, Consumer<Sentence> {
    private final EncodedBatch text = new EncodedBatch(format, report);
    private final List<DataException> faults = new ArrayList<>();
    private List<Sentence> waiting = new ArrayList<>();
    private @Nullable Throwable failure;
    private int sentencesDone;
    private int wordsDone;

    void compute(SentenceSource.Batch batch) {
      try {
        try {
          batch.drain(this);
        } finally {
          // A fault in a waiting sentence comes earlier in the input, so it replaces the batch's.
          applyToWaiting();
        }
      } catch (RuntimeException | Error e) {
        fail(e);
      }
    }

    void fail(Throwable thrown) {
      failure = thrown;
    }

    @Override
    public void sentence(Sentence sentence) {
      waiting.add(sentence);
    }

    private void applyToWaiting() {
      List<Sentence> run = waiting;
      waiting = new ArrayList<>();
      Step each = step.over(run);
      for (Sentence sentence : run) {
        apply(each, sentence);
      }
    }

    private void apply(Step each, Sentence sentence) {
      try {
        each.apply(sentence, this);
        sentencesDone++;
        wordsDone += sentence.size();
      } catch (DataException fault) {
        note(fault);
        text.add(sentence, false);
      }
    }

    @Override
    public void accept(Sentence sentence) {
      text.add(sentence, true);
    }

    @Override
    public void comments(List<String> comments) {
      applyToWaiting();
      text.addComments(comments);
    }

    @Override
    public void invalid(DataException fault, byte[] lines) {
      applyToWaiting();
      note(fault);
      text.addInvalid(fault, lines);
    }

    private void note(DataException fault) {
      if (!options.skipInvalid()) {
        throw fault;
      }
      faults.add(fault);
    }

    void deliver(OutputStream out) throws IOException {
      text.moveTo(out, documents);
      out.flush();
      for (DataException fault : faults) {
        skipped.skipOrThrow(fault);
      }
      if (failure instanceof IOException e) {
        throw e;
      } else if (failure instanceof RuntimeException e) {
        throw e;
      } else if (failure instanceof Error e) {
        throw e;
      }
      sentences += sentencesDone;
      words += wordsDone;
      sentencesDone = 0;
      wordsDone = 0;
      faults.clear();
    }
  }
}
