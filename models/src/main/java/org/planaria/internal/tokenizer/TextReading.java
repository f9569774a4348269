package org.planaria.internal.tokenizer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;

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
    for (int from = 0; from < text.length(); ) {
      from = segmenter.addFrom(text, from, line);
      line += text.charAt(from - 1) == '\n' || text.charAt(from - 1) == '\r' ? 1 : 0;
    }
    segmenter.close();
    segmenter.release();
    List<Sentence> sentences = new ArrayList<>();
    for (CutSentence draft : segmenter.take()) {
      sentences.add(draft.build(this));
    }
    return List.copyOf(sentences);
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
