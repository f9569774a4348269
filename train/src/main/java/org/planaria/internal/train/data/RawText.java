package org.planaria.internal.train.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.Block;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.tokenizer.TextFormat;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.internal.tokenizer.TextSource;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.train.TrainOptions;

/** The unlabelled text of a run of training, as a tokeniser cuts it. */
public record RawText(TrainOptions options, TokenizerModel tokenizer) {
  private static final String READ_AS_PROSE = ", but is read as prose, as it is given as raw text";

  /** Takes sentences for as long as it wants them. */
  public interface Reader {
    /** Takes a sentence, and returns whether to go on. */
    boolean take(Sentence sentence) throws IOException;
  }

  /** Warns, through the options for reading them, of files that seem to be treebanks or records. */
  public static void warnUnlessProse(TrainOptions options) throws IOException {
    ReadOptions reading = options.rawTextOptions();
    for (Path file : options.rawText()) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      boolean json = InputFiles.hasSuffix(name, InputFiles.JSON_SUFFIXES);
      if (json || InputFiles.hasSuffix(name, InputFiles.CSV_SUFFIXES)) {
        reading
            .warnings()
            .accept(file + " is named like " + (json ? "JSON" : "CSV") + READ_AS_PROSE);
      } else if (Files.isRegularFile(file) && isTreebank(file, reading)) {
        reading.warnings().accept(file + " looks like a treebank" + READ_AS_PROSE);
      }
    }
  }

  private static boolean isTreebank(Path file, ReadOptions reading) throws IOException {
    // The reading that follows gives any warning about the encoding.
    try (Input text = Input.open(file, reading.withWarnings(unused -> {}))) {
      return InputFiles.isTreebank(text) && !isBlank(text);
    }
  }

  private static boolean isBlank(Input text) throws IOException {
    for (Block block = text.nextLines(); block != null; block = text.nextLines()) {
      if (!block.lines().stream().allMatch(String::isBlank)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Reads the files in order, in constant memory.
   *
   * @param faults hears of each sentence that cannot be used, which is passed over
   */
  public void read(Reader reader, Consumer<DataException> faults) throws IOException {
    List<Sentence> sentences = new ArrayList<>();
    SentenceSource.Sink sink = SentenceSource.Sink.of(sentences::add, faults);
    TextReading reading = new TextReading(TextFormat.TEXT, tokenizer, false);
    for (Path file : options.rawText()) {
      Input input = Input.open(file, options.rawTextOptions());
      try (TextSource source = new TextSource(input, reading, 1, () -> true)) {
        for (SentenceSource.Batch batch = source.next(); batch != null; batch = source.next()) {
          sentences.clear();
          batch.drain(sink);
          for (Sentence sentence : sentences) {
            if (!reader.take(sentence)) {
              return;
            }
          }
        }
      }
    }
  }
}
