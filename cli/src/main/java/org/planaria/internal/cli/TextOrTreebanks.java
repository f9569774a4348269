package org.planaria.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.internal.tokenizer.TextSource;

/** The sentences of files that may each be a treebank or text. Texts are numbered through. */
abstract class TextOrTreebanks extends InputFiles.Chain<Path> {
  private final InputOptions input;
  private final Terminal terminal;
  private @Nullable TextReading reading;
  private @Nullable TextSource lastText;

  TextOrTreebanks(List<Path> files, InputOptions input, Terminal terminal) {
    super(files);
    this.input = input;
    this.terminal = terminal;
  }

  /** Says how to read text. It is asked once, when the first text turns up. */
  abstract TextReading reading() throws IOException;

  SentenceSource treebank(Input opened) {
    return opened;
  }

  boolean isText(Input opened) throws IOException {
    return !InputFiles.isTreebank(opened);
  }

  @Override
  protected final SentenceSource open(Path file) throws IOException {
    Input opened = input.input(file, terminal);
    try {
      if (!isText(opened)) {
        return treebank(opened);
      }
      reading = reading == null ? reading() : reading;
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw e;
    }
    long first = lastText == null ? 1 : lastText.nextNumber();
    lastText = new TextSource(opened, reading, first, new Readiness(file, terminal.in()));
    if (hasMore()) {
      lastText.endLastLine();
    }
    return lastText;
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
