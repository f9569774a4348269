package org.planaria.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.faults.FaultKind;
import org.planaria.internal.faults.KnownFault;
import org.planaria.internal.models.Model;
import org.planaria.internal.records.RecordReader;
import org.planaria.internal.tokenizer.TextFormat;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.models.InputFormat;
import org.planaria.models.Stage;

/**
 * The first stage of an annotator: from input to sentences that have their words.
 *
 * @param last the stage that the sentences are to reach
 * @param format null to detect it
 * @param splitTokens whether ready-made tokens may be split into several words
 * @param retag whether the input's tags are to be replaced, and so do not matter
 */
public record Reading(
    Model model,
    Stage last,
    @Nullable InputFormat format,
    boolean offsets,
    boolean splitTokens,
    boolean retag) {
  private static final Set<Column> TAGGED =
      Set.of(Column.LEMMA, Column.UPOS, Column.XPOS, Column.FEATS);

  /** Tells whether a format holds documents with fields. */
  public static boolean hasRecords(@Nullable InputFormat format) {
    return format == InputFormat.JSONL || format == InputFormat.CSV;
  }

  /** Tells text from a treebank without using any input up, and warns if it seems neither. */
  public static boolean seemsText(Input opened, ReadOptions options) throws IOException {
    String doubt = FormatDoubt.about(opened);
    if (doubt != null) {
      FaultKind.INPUT_FORMAT.warn(options.warnings(), doubt);
    }
    return !InputFiles.isTreebank(opened);
  }

  /** Throws {@link DataException} if words without tags cannot reach the last stage. */
  public void checkUntagged() {
    if (last != Stage.TOKENS && !model.has(Stage.TAGS)) {
      throw new KnownFault(
          model.file().source(), 0, "the input has no tags, and ", FaultKind.NO_TAGGER);
    }
  }

  /**
   * The way to read what is not a treebank.
   *
   * @throws DataException if the model lacks a part that such input needs
   */
  public TextReading text() {
    TextFormat kind =
        format == null || format.isTreebank() || hasRecords(format)
            ? TextFormat.TEXT
            : TextFormat.valueOf(format.name());
    TokenizerModel tokenizer = kind.needsTokenizer() ? model.tokenizer() : splitter();
    checkUntagged();
    return new TextReading(kind, tokenizer, offsets);
  }

  /** The tokeniser that splits ready-made tokens, if they are to be split. */
  public @Nullable TokenizerModel splitter() {
    return splitTokens ? model.tokenizer() : null;
  }

  /** The sentences of a string, which is text unless the format says otherwise. */
  public List<Sentence> read(String content) {
    if (format == null || (!format.isTreebank() && !hasRecords(format))) {
      return text().read(content);
    }
    List<Sentence> sentences = new ArrayList<>();
    ReadOptions options = ReadOptions.defaults();
    try {
      open(Inputs.of(new ByteArrayInputStream(content.getBytes(UTF_8)), "text", options))
          .forEach(options, sentences::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sentences;
  }

  /**
   * The sentences of some inputs, with a warning for each treebank that does not suit the model.
   */
  public SentenceSource open(Inputs inputs) {
    InputProfile profile = InputProfile.read(model.file());
    return new TextOrTreebanks(inputs) {
      @Override
      protected boolean isText(Input opened) throws IOException {
        return format == null ? seemsText(opened, inputs.options()) : !format.isTreebank();
      }

      @Override
      @Nullable RecordReader records(Input opened) {
        boolean csv = format == InputFormat.CSV;
        return hasRecords(format) ? RecordReader.of(opened, inputs.options(), csv) : null;
      }

      @Override
      protected TextReading reading() {
        return text();
      }

      @Override
      SentenceSource treebank(Input opened) {
        ReadOptions options = inputs.options();
        if (offsets) {
          options.warnings().accept(opened.name() + " is a treebank, so it gets no offsets");
        }
        if (splitTokens) {
          options.warnings().accept(opened.name() + " is a treebank, so its tokens are not split");
        }
        Set<Column> supplied = model.has(Stage.TAGS) ? TAGGED : Set.of();
        return retag || last != Stage.TREES
            ? opened
            : new SuitabilityCheck(opened, profile, supplied, options);
      }
    };
  }
}
