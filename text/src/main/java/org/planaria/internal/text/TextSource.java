package org.planaria.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.io.Block;
import org.planaria.internal.io.Input;
import org.planaria.internal.io.SentenceSource;

/**
 * Streams the sentences of a text. Numbering them needs order, so cutting is done here; splitting
 * multiword tokens and writing rows is left to the threads that drain the batches.
 */
public final class TextSource implements SentenceSource {
  private final Input input;
  private final TextReading reading;
  private final Segmenter segmenter;
  private final BooleanSupplier ready;
  private @Nullable DataException fault;
  private boolean ended;

  /**
   * Reads nothing yet. The input is closed with this source.
   *
   * @param firstNumber the {@code sent_id} of the first sentence
   * @param ready whether the input can be read without waiting, as a file always can. A finished
   *     sentence waits for the white space after it only then.
   */
  public TextSource(Input input, TextReading reading, long firstNumber, BooleanSupplier ready) {
    this.input = input;
    this.reading = reading;
    this.ready = ready;
    segmenter = new Segmenter(reading, input.name(), firstNumber);
  }

  /** The number after that of the last sentence so far. */
  public long nextNumber() {
    return segmenter.nextNumber();
  }

  @Override
  public @Nullable Batch next() throws IOException {
    List<Draft> drafts = List.of();
    while (drafts.isEmpty() && !ended) {
      try {
        read();
      } catch (DataException e) {
        // The sentences before the fault come out first.
        segmenter.release();
        fault = e;
        ended = true;
      }
      drafts = segmenter.take();
    }
    if (drafts.isEmpty() && fault != null) {
      throw fault;
    }
    return drafts.isEmpty() ? null : new Drafts(drafts, reading);
  }

  private void read() throws IOException {
    Block block = input.nextLines();
    if (block == null) {
      ended = true;
      segmenter.close();
    } else {
      long number = block.firstLine();
      for (String line : block.lines()) {
        segmenter.add(line, input.takeEnding(number), number);
        number++;
      }
    }
    if (ended || !ready.getAsBoolean()) {
      segmenter.release();
    }
  }

  @Override
  public void close() throws IOException {
    input.close();
  }

  private record Drafts(List<Draft> drafts, TextReading reading) implements Batch {
    @Override
    public void drain(Sink sink) {
      for (Draft draft : drafts) {
        Sentence sentence;
        try {
          sentence = draft.build(reading);
        } catch (DataException e) {
          sink.invalid(e, (draft.text() + '\n').getBytes(UTF_8));
          continue;
        }
        sink.sentence(sentence);
      }
    }
  }
}
