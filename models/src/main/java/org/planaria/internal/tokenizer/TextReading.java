package org.planaria.internal.tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.TokenizerModel;

/** A way to read text: its format, and the tokeniser that the format needs. Immutable. */
public final class TextReading {
  private final TextFormat format;
  private final @Nullable TokenizerModel model;
  private final boolean offsets;

  /** The tokeniser may be null for a format that needs none. */
  public TextReading(TextFormat format, @Nullable TokenizerModel model, boolean offsets) {
    this.format = format;
    this.model = model;
    this.offsets = offsets;
  }

  /** Reads a whole text. */
  public List<Sentence> read(String text) {
    Segmenter segmenter = new Segmenter(this, "text", 1);
    long line = 1;
    byte[] bytes = text.getBytes(UTF_8);
    for (int from = 0; from < bytes.length; ) {
      from = segmenter.addFrom(bytes, from, line);
      line += bytes[from - 1] == '\n' || bytes[from - 1] == '\r' ? 1 : 0;
    }
    segmenter.close();
    segmenter.release();
    List<Sentence> sentences = new ArrayList<>();
    SentenceRows rows = new SentenceRows(this);
    for (CutSentence sentence : segmenter.take()) {
      sentences.add(rows.build(sentence));
    }
    return List.copyOf(sentences);
  }

  /** A line that sees characters as the model does. */
  Line newLine() {
    return new Line(model == null ? TokenizerModel.NORMALISATION : model.normalisation());
  }

  TextFormat format() {
    return format;
  }

  @Nullable TokenizerModel model() {
    return model;
  }

  boolean offsets() {
    return offsets;
  }
}
