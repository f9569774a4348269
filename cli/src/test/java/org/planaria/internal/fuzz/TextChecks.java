package org.planaria.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.planaria.internal.fuzz.Target.NAME;
import static org.planaria.internal.fuzz.Target.QUIET;
import static org.planaria.internal.fuzz.Target.require;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.conll.TextFile;
import org.planaria.internal.pipeline.Pipeline;
import org.planaria.internal.tokenizer.TextFormat;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.internal.tokenizer.TextSource;
import org.planaria.internal.unicode.CharacterType;
import org.planaria.internal.unicode.Unicode;
import org.planaria.models.Annotator;
import org.planaria.models.InputFormat;
import org.planaria.models.Parser;

/** Takes text through the bundled model, and requires output that reads back and lacks nothing. */
final class TextChecks {
  private static final int LONG_BYTES = 150_000;
  private static final Parser PARSER = bundledModel();
  private static final List<TextReading> READINGS =
      Arrays.stream(TextFormat.values())
          .map(
              format ->
                  Annotator.of(PARSER)
                      .withInputFormat(InputFormat.valueOf(format.name()))
                      .withOffsets(true)
                      .reading()
                      .text())
          .toList();

  private TextChecks() {}

  private static Parser bundledModel() {
    try {
      return Annotator.load("en").parser();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void parseAndReadBack(int choice, byte[] text) throws IOException {
    readBack(choice, text, (next, done) -> done.accept(PARSER.parse(next)));
  }

  /** Repeats the bytes up to a size that is streamed in parts, which a fuzzer would never reach. */
  static void repeatAndReadBack(byte[] part) throws IOException {
    byte[] text = new byte[LONG_BYTES];
    for (int at = 0; at < text.length; at++) {
      text[at] = part[at % part.length];
    }
    int choice = List.of(TextFormat.values()).indexOf(TextFormat.TEXT) + 1000 * READINGS.size();
    readBack(choice, text, (next, done) -> done.accept(next));
  }

  private static void readBack(int choice, byte[] text, Pipeline.Step step) throws IOException {
    Input input = new Input(inSteps(text, 1 + choice / READINGS.size()), NAME, QUIET);
    InputFiles.isTreebank(input);
    TextReading reading = READINGS.get(choice % READINGS.size());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (TextSource source = new TextSource(input, reading, 1, () -> choice % 3 > 0)) {
      new Pipeline(step, null, QUIET).run(source, out, 1);
    }
    List<Sentence> sentences;
    try {
      sentences = Target.read(out.toByteArray(), QUIET.withEncoding(UTF_8));
    } catch (DataException e) {
      throw new AssertionError("the output is refused", e);
    }
    StringBuilder kept = new StringBuilder();
    for (Sentence sentence : sentences) {
      kept.append(sentence.comment("text"));
    }
    String original = TextFile.read(inSteps(text, 1 + choice / READINGS.size()), NAME, QUIET);
    require(visible(kept).equals(visible(original)), "text was lost or changed");
  }

  private static String visible(CharSequence text) {
    Set<CharacterType> invisible = Set.of(CharacterType.SPACE, CharacterType.FORMAT);
    int[] kept = text.codePoints().filter(c -> !invisible.contains(Unicode.type(c))).toArray();
    return new String(kept, 0, kept.length);
  }

  private static InputStream inSteps(byte[] bytes, int step) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, step));
      }
    };
  }
}
