package org.planaria.internal.tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.internal.conll.Block;
import org.planaria.internal.conll.DocumentNames;
import org.planaria.internal.conll.Input;

/**
 * Streams the sentences of a text. Numbering them needs order, so cutting is done here; splitting
 * multiword tokens and writing rows is left to the threads that drain the batches.
 */
public final class TextSource implements NumberedSource {
  private final Input input;
  private final TextReading reading;
  private final Segmenter segmenter;
  private final BooleanSupplier ready;
  private final Block.LineSink lines = new Lines();
  private @Nullable DataException fault;
  private long nextLine = 1;
  private boolean ended;
  private String missingEnding = "";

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

  /**
   * Reads a last line without an ending as if it had a line feed. That is for a text that other
   * input follows, since CoNLL-U does not allow {@code SpaceAfter=No} before a new paragraph.
   */
  public void endLastLine() {
    missingEnding = "\n";
  }

  /** Makes the text a document, whose first sentence has a {@code newdoc} comment. */
  public void nameDocument(String name) {
    segmenter.openDocument(DocumentNames.comments(name, Map.of()));
  }

  @Override
  public long nextNumber() {
    return segmenter.nextNumber();
  }

  @Override
  public @Nullable Batch next() throws IOException {
    List<CutSentence> drafts = segmenter.take(Segmenter.BATCH_TOKENS);
    while (drafts.isEmpty() && !ended) {
      try {
        read();
      } catch (DataException e) {
        // The sentences before the fault come out first.
        segmenter.release();
        fault = e;
        ended = true;
      }
      drafts = segmenter.take(Segmenter.BATCH_TOKENS);
    }
    if (drafts.isEmpty() && fault != null) {
      throw fault;
    }
    return drafts.isEmpty() ? null : new CutBatch(drafts, reading);
  }

  private void read() throws IOException {
    String part = reading.format() == TextFormat.TEXT ? input.nextPartOfLine() : null;
    if (part != null) {
      byte[] bytes = part.getBytes(UTF_8);
      segmenter.addPart(bytes, 0, bytes.length, nextLine);
      return;
    }
    Block block = input.nextLines();
    if (block == null) {
      ended = true;
      segmenter.close();
    } else {
      block.forEachLine(lines);
    }
    if (ended || !ready.getAsBoolean()) {
      segmenter.release();
    }
  }

  @Override
  public void close() throws IOException {
    input.close();
  }

  private final class Lines implements Block.LineSink {
    @Override
    public void line(byte[] bytes, int from, int to, long number) {
      String ending = input.takeEnding(number);
      segmenter.add(bytes, from, to, ending.isEmpty() ? missingEnding : ending, number);
      nextLine = number + 1;
    }
  }
}
