package org.planaria.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.internal.io.Input;
import org.planaria.internal.io.InputFiles;
import org.planaria.internal.io.SentenceSource;
import org.planaria.internal.modelfile.InputProfile;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.models.Model;
import org.planaria.internal.models.Parsers;
import org.planaria.internal.text.TextFormat;
import org.planaria.internal.text.TextReading;
import org.planaria.internal.text.TextSource;
import org.planaria.models.Parser;

/** The inputs of a command that parses: treebanks or text, as each turns out to be. */
final class ParseInput {
  private static final Set<Column> TAGGED =
      Set.of(Column.LEMMA, Column.UPOS, Column.XPOS, Column.FEATS);

  private final Option<String> format;
  private final Option<String> offsets;
  private final InputOptions input;

  ParseInput(Options options, InputOptions input) {
    this.input = input;
    format =
        options.choice(
            "--input-format",
            List.of("conllx", "conllu", "text", "lines", "tokens", "vertical"),
            "Do not detect the format. lines: a sentence a line; tokens: the same, with spaces"
                + " between its words; vertical: a word a line");
    offsets = options.flag("--offsets", "Write each token's place in the text to MISC");
  }

  private boolean isText() {
    return format.isGiven() && !format.get().startsWith("conll");
  }

  /** The files to read. Of a folder, these are its treebanks or, for text, its .txt files. */
  List<Path> files(List<Path> paths) throws IOException {
    if (offsets.isGiven() && format.isGiven() && !isText()) {
      throw new UsageException("--offsets needs text as input, and not a treebank");
    }
    return InputOptions.files(paths, isText() ? List.of(".txt") : InputFiles.TREEBANK_SUFFIXES);
  }

  /** The sentences of the files. With {@code retag} their tags do not matter. */
  SentenceSource sentences(List<Path> files, Parser parser, boolean retag, Terminal terminal) {
    ModelFile model = Parsers.model(parser).file();
    InputProfile profile = InputProfile.read(model);
    Set<Column> supplied = model.has(Model.TAGGER) ? TAGGED : Set.of();
    return new InputFiles.Chain<>(files) {
      private @Nullable TextReading reading;
      private @Nullable TextSource lastText;

      @Override
      protected SentenceSource open(Path file) throws IOException {
        Input opened = input.input(file, terminal);
        try {
          if (format.isGiven() ? isText() : !(isNamedAsTreebank(file) || opened.looksLikeTreebank())) {
            return text(opened, file);
          }
        } catch (IOException | RuntimeException e) {
          opened.close();
          throw e;
        }
        if (offsets.isGiven()) {
          terminal.warn(opened.name() + " is a treebank, so --offsets does nothing for it");
        }
        return retag ? opened : new SuitabilityCheck(opened, profile, supplied, terminal);
      }

      private TextSource text(Input opened, Path file) {
        if (reading == null) {
          TextFormat kind = TextFormat.valueOf(format.orElse("text").toUpperCase(Locale.ROOT));
          reading = TextReading.of(parser, kind).withOffsets(offsets.isGiven());
        }
        long first = lastText == null ? 1 : lastText.nextNumber();
        lastText = new TextSource(opened, reading, first, new Readiness(file, terminal.in()));
        return lastText;
      }
    };
  }

  /** A treebank whose first row is damaged must get an error, and not be parsed as prose. */
  private static boolean isNamedAsTreebank(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    for (String suffix : InputFiles.TREEBANK_SUFFIXES) {
      if (name.endsWith(suffix) || name.endsWith(suffix + ".gz") || name.endsWith(suffix + ".bz2") || name.endsWith(suffix + ".xz")) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether more of an input has arrived. Of a named pipe, that cannot be known. */
  private record Readiness(Path file, InputStream standardInput) implements BooleanSupplier {
    @Override
    public boolean getAsBoolean() {
      try {
        return file.toString().equals("-")
            ? standardInput.available() > 0
            : Files.isRegularFile(file);
      } catch (IOException e) {
        // The next read meets the same fault, and reports it.
        return false;
      }
    }
  }
}
