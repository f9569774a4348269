package org.planaria.internal.tokenizer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.models.Model;
import org.planaria.internal.models.Parsers;
import org.planaria.models.Parser;

/** A way to read text: its format, and the tokeniser that the format needs. Immutable. */
public final class TextReading {
  private final TextFormat format;
  private final @Nullable TokenizerModel model;
  private final boolean offsets;

  private TextReading(TextFormat format, @Nullable TokenizerModel model, boolean offsets) {
    this.format = format;
    this.model = model;
    this.offsets = offsets;
  }

  /**
   * Prepares to read text for a parser.
   *
   * @throws DataException if its model lacks a part that the format needs
   */
  public static TextReading of(Parser parser, TextFormat format) {
    ModelFile file = Parsers.model(parser).file();
    boolean tags = file.has(Model.TAGGER);
    if (format.needsTokenizer() && !file.has(TokenizerModel.SECTION)) {
      throw new DataException(
          file.source(),
          "the input is raw text, but this model has no tokeniser; make one that has with"
              + " 'planaria train TREEBANK --tagger --tokenizer -o MODEL'"
              + (tags ? ", or give it ready-made tokens with --input-format tokens" : ""));
    }
    if (!tags) {
      throw new DataException(
          file.source(),
          "the input has no tags, and this model has no tagger; make one that has with 'planaria"
              + " train TREEBANK --tagger --tokenizer -o MODEL', or give it tagged CoNLL-U");
    }
    return new TextReading(
        format,
        format.needsTokenizer() ? TokenizerModel.read(file.section(TokenizerModel.SECTION)) : null,
        false);
  }

  /** The same reading, which also gives each token its place in the text if {@code wanted}. */
  public TextReading withOffsets(boolean wanted) {
    return new TextReading(format, model, wanted);
  }

  /** The same reading of raw text, for text that has one sentence a line. */
  public TextReading byLine() {
    return new TextReading(TextFormat.LINES, model, offsets);
  }

  /** Reads a whole text. */
  public List<Sentence> read(String text) {
    Segmenter segmenter = new Segmenter(this, "text", 1);
    long line = 1;
    for (int from = 0; from < text.length(); line++) {
      int to = from;
      while (to < text.length() && text.charAt(to) != '\n' && text.charAt(to) != '\r') {
        to++;
      }
      int next = Math.min(text.length(), to + (text.startsWith("\r\n", to) ? 2 : 1));
      segmenter.add(text.substring(from, to), text.substring(to, next), line);
      from = next;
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
