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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceWriter;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.conll.TextFile;
import org.planaria.internal.input.Inputs;
import org.planaria.internal.pipeline.Pipeline;
import org.planaria.internal.tokenizer.TextFormat;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.internal.tokenizer.TextSource;
import org.planaria.internal.unicode.CharacterType;
import org.planaria.internal.unicode.Unicode;
import org.planaria.models.Annotator;
import org.planaria.models.InputFormat;
import org.planaria.models.Parser;
import org.planaria.models.Stage;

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

  /** A tokeniser of the newest format, which moves quote marks and hyphens to MISC. */
  private static final TextReading NEWEST = newestReading();

  private static final Pattern SPACE_ESCAPE = Pattern.compile("\\\\(u....|.)");

  private TextChecks() {}

  private static TextReading newestReading() {
    try (InputStream model = TextChecks.class.getResourceAsStream("/models/v3/tokenizer.plm")) {
      return Annotator.load(Objects.requireNonNull(model), "tokenizer.plm")
          .withInputFormat(InputFormat.TEXT)
          .withOffsets(true)
          .reading()
          .text();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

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

  static void readRowsAndReadBack(byte[] table) throws IOException {
    ReadOptions how = QUIET.withSkipInvalid(true).withKeepFields(List.of("note", "text"));
    Annotator rows = Annotator.of(PARSER).upTo(Stage.TOKENS).withInputFormat(InputFormat.CSV);
    List<Sentence> sentences = new ArrayList<>();
    rows.annotate(inSteps(table, 7), NAME, how, sentences::add);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (SentenceSource source = rows.reading().open(Inputs.of(inSteps(table, 7), NAME, how))) {
      new Pipeline((next, done) -> done.accept(next), null, how).run(source, out, 1);
    }
    List<Sentence> again = Target.read(out.toByteArray(), QUIET.withEncoding(UTF_8));
    require(asTable(again, how).equals(asTable(sentences, how)), "a word or a field changed");
  }

  private static String asTable(List<Sentence> sentences, ReadOptions how) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (SentenceWriter out = SentenceWriter.open(bytes, Format.TABLE, how)) {
      for (Sentence sentence : sentences) {
        out.write(sentence);
      }
    }
    return bytes.toString(UTF_8);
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
    TextReading reading = READINGS.get(choice % READINGS.size());
    readBack(choice, text, reading, step);
    if (reading.format() == TextFormat.TEXT) {
      readBack(choice, text, NEWEST, step);
    }
  }

  private static void readBack(int choice, byte[] text, TextReading reading, Pipeline.Step step)
      throws IOException {
    Input input = new Input(inSteps(text, 1 + choice / READINGS.size()), NAME, QUIET);
    InputFiles.isTreebank(input);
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
      StringBuilder forms = new StringBuilder();
      for (String row : sentence.toString().split("\n", -1)) {
        String[] fields = row.split("\t", -1);
        // The words of a multiword token have no range.
        if (!row.startsWith("#") && fields[fields.length - 1].contains("TokenRange=")) {
          String misc = fields[fields.length - 1];
          forms.append(fields[1]);
          kept.append(written(misc, "SpacesBefore=", ""));
          kept.append(written(misc, "SpacesInToken=", fields[1]));
          kept.append(written(misc, "SpacesAfter=", ""));
        }
      }
      require(visible(forms).equals(visible("" + sentence.comment("text"))), "# text differs");
    }
    String original = TextFile.read(inSteps(text, 1 + choice / READINGS.size()), NAME, QUIET);
    // Blank lines that end a pipe are left out, and they may be quoted ones.
    String all = visible(original);
    String found = visible(kept);
    require(
        all.startsWith(found) && all.substring(found.length()).matches(">*"),
        "text was lost or changed");
  }

  /** The value of an attribute, without the white space that it escapes. */
  private static String written(String misc, String key, String otherwise) {
    for (String entry : misc.split("\\|", -1)) {
      if (entry.startsWith(key)) {
        return SPACE_ESCAPE
            .matcher(entry.substring(key.length()))
            .replaceAll(
                escape ->
                    switch (escape.group(1)) {
                      case "p" -> "|";
                      case "\\" -> "\\\\";
                      default -> "";
                    });
      }
    }
    return otherwise;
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
