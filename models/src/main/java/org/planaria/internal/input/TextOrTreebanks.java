package org.planaria.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.records.RecordReader;
import org.planaria.internal.tokenizer.NumberedSource;
import org.planaria.internal.tokenizer.RecordSource;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.internal.tokenizer.TextSource;

/** The sentences of files that may each be a treebank or text. Texts are numbered through. */
public abstract class TextOrTreebanks extends InputFiles.Chain<Path> {
  private final Inputs inputs;
  private @Nullable TextReading reading;
  private @Nullable NumberedSource lastText;

  protected TextOrTreebanks(Inputs inputs) {
    super(inputs.files());
    this.inputs = inputs;
  }

  /** Says how to read text. It is asked once, when the first text turns up. */
  protected abstract TextReading reading() throws IOException;

  SentenceSource treebank(Input opened) {
    return opened;
  }

  /** Returns null unless text comes as records. */
  @Nullable RecordReader records(Input opened) {
    return null;
  }

  protected boolean isText(Input opened) throws IOException {
    return !InputFiles.isTreebank(opened);
  }

  @Override
  protected final SentenceSource open(Path file) throws IOException {
    Input opened = inputs.open(file);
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
    String name = file.equals(Inputs.STREAM) ? opened.name() : file.normalize().toString();
    RecordReader records = records(opened);
    if (records != null) {
      lastText = new RecordSource(opened, records, reading, first, name, 0);
      return lastText;
    }
    TextSource text = new TextSource(opened, reading, first, new Readiness(inputs, file));
    if (inputs.files().size() > 1) {
      text.nameDocument(name);
    }
    if (hasMore()) {
      text.endLastLine();
    }
    lastText = text;
    return lastText;
  }

  private record Readiness(Inputs inputs, Path file) implements BooleanSupplier {
    @Override
    public boolean getAsBoolean() {
      return inputs.isReady(file);
    }
  }
}
