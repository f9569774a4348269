package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Option;
import org.planaria.core.Column;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.modelfile.InputProfile;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.models.Model;
import org.planaria.internal.models.Parsers;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.tokenizer.TextFormat;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.models.Parser;

/** The inputs of a command that parses: treebanks or text, as each turns out to be. */
final class ParseInput {
  private static final Set<Column> TAGGED =
      Set.of(Column.LEMMA, Column.UPOS, Column.XPOS, Column.FEATS);

  @Option(
      name = "--input-format",
      metaVar = "conllx|conllu|text|lines|tokens|vertical",
      usage =
          "Do not detect the format. lines: a sentence a line; tokens: the same, with spaces"
              + " between its words; vertical: a word a line")
  private @Nullable String format;

  @Option(name = "--offsets", usage = "Write each token's place in the text to MISC")
  private boolean offsets;

  private final InputOptions input;

  ParseInput(InputOptions input) {
    this.input = input;
  }

  private boolean namesText() {
    return format != null && !format.startsWith("conll");
  }

  /** The files to read. Of a folder, these are its treebanks or, for text, its .txt files. */
  List<Path> files(List<Path> paths) throws IOException {
    if (offsets && format != null && !namesText()) {
      throw new UsageException("--offsets needs text as input, and not a treebank");
    }
    return InputOptions.files(paths, namesText() ? List.of(".txt") : InputFiles.TREEBANK_SUFFIXES);
  }

  /** The sentences of the files. With {@code retag} their tags do not matter. */
  SentenceSource sentences(List<Path> files, Parser parser, boolean retag, Terminal terminal) {
    ModelFile model = Parsers.model(parser).file();
    InputProfile profile = InputProfile.read(model);
    Set<Column> supplied = model.has(Model.TAGGER) ? TAGGED : Set.of();
    return new TextOrTreebanks(files, input, terminal) {
      @Override
      boolean isText(Input opened) throws IOException {
        return format != null ? namesText() : super.isText(opened);
      }

      @Override
      TextReading reading() {
        TextFormat kind =
            TextFormat.valueOf(Objects.requireNonNullElse(format, "text").toUpperCase(Locale.ROOT));
        return TextReading.of(parser, kind).withOffsets(offsets);
      }

      @Override
      SentenceSource treebank(Input opened) {
        if (offsets) {
          terminal.warn(opened.name() + " is a treebank, so --offsets does nothing for it");
        }
        return retag ? opened : new SuitabilityCheck(opened, profile, supplied, terminal);
      }
    };
  }
}
