package org.planaria.internal.tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.tokenizer.model.Candidates;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.TokenizerModel;

/**
 * A way to read text: its format, and the tokeniser that the format needs.
 *
 * @param model the tokeniser, or null for a format that needs none. With such a format, a tokeniser
 *     only splits multiword tokens.
 */
public record TextReading(TextFormat format, @Nullable TokenizerModel model, boolean offsets) {

  /** Reads a whole text. */
  public List<Sentence> read(String text) {
    List<Sentence> sentences = new ArrayList<>();
    read(text.getBytes(UTF_8), sentences::add);
    return List.copyOf(sentences);
  }

  /** Hands over each sentence of a text in valid UTF-8 as soon as it is cut, and keeps none. */
  public void read(byte[] text, Consumer<Sentence> out) {
    Segmenter segmenter = new Segmenter(this, "text", 1);
    SentenceRows rows = new SentenceRows(this);
    long line = 1;
    for (int from = 0; from < text.length; ) {
      from = segmenter.addFrom(text, from, line);
      line += text[from - 1] == '\n' || text[from - 1] == '\r' ? 1 : 0;
      for (CutSentence sentence : segmenter.take()) {
        out.accept(rows.build(sentence));
      }
    }
  }

  /** The tokens that may hold several words. */
  Candidates candidates() {
    return model == null ? Candidates.NONE : model.multiwords().candidates();
  }

  /** A line that sees characters as the model does. */
  Line newLine() {
    return model == null ? new Line() : new Line(model.version());
  }
}
