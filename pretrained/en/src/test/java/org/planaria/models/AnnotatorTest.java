package org.planaria.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planaria.core.Column;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;

/** The annotator, with the real English model. */
class AnnotatorTest {
  private static final String TEXT = "The dog chased a cat. It didn't catch it.\n";

  private static Annotator english;

  @TempDir Path folder;

  @BeforeAll
  static void load() throws IOException {
    english = Annotator.load("en");
  }

  private static List<String> column(Sentence sentence, Column column) {
    List<String> values = new ArrayList<>();
    for (int word = 1; word <= sentence.size(); word++) {
      values.add(sentence.get(column, word));
    }
    return values;
  }

  @Test
  void aListedFormWithSpacesStaysOneToken() throws IOException {
    List<String> entries =
        List.of("New York\tNew York\tPROPN", "New York City\tNYC\tPROPN", "ad hoc\tad hoc\tADJ");
    Annotator listed = english.withLexicon(Files.write(folder.resolve("words.tsv"), entries));
    String text = "Ad hoc rules (New York's) suit New York City, a New Yorker and a new york.";
    Sentence sentence = listed.annotate(text).get(0);
    assertThat(String.join("|", column(sentence, Column.FORM)))
        .isEqualTo(
            "Ad hoc|rules|(|New York|'s|)|suit|New York City|,|a|New|Yorker|and|a|new|york|.");
    assertThat(column(sentence, Column.LEMMA)).contains("ad hoc", "New York", "NYC");
    assertThat(sentence.comment("text")).isEqualTo(text);
  }

  @Test
  void aGivenXposDecidesTheUpos() {
    for (String form : List.of("water", "Season", "table")) {
      Sentence given = Sentence.builder().word(form, "", "", "VB", "").word("it").build();
      assertThat(english.annotate(given).get(Column.UPOS, 1)).as(form).isEqualTo("VERB");
    }
  }

  @Test
  void textBecomesTrees() {
    List<Sentence> sentences = english.annotate(TEXT);
    assertThat(sentences).hasSize(2);
    assertThat(column(sentences.get(0), Column.HEAD)).containsExactly("2", "3", "0", "5", "3", "3");
    assertThat(column(sentences.get(1), Column.LEMMA))
        .containsExactly("it", "do", "not", "catch", "it", ".");
    assertThat(english.annotate("")).isEmpty();
  }

  @Test
  void stoppingEarlyAndGoingOnChangesNothing() {
    List<Sentence> tokens = english.upTo(Stage.TOKENS).annotate(TEXT);
    assertThat(column(tokens.get(0), Column.UPOS)).containsOnly("_");
    List<Sentence> tags = english.upTo(Stage.TAGS).annotateAll(tokens);
    assertThat(column(tags.get(0), Column.UPOS)).startsWith("DET", "NOUN", "VERB");
    assertThat(column(tags.get(0), Column.HEAD)).containsOnly("_");
    assertThat(english.parser().parseAll(tags)).hasToString(english.annotate(TEXT).toString());
  }

  @Test
  void readyMadeTokensStayAsTheyAre() {
    Sentence sentence = english.annotateTokens(List.of("New York", "isn't", "small"));
    assertThat(column(sentence, Column.FORM)).containsExactly("New York", "isn't", "small");
    assertThat(column(sentence, Column.HEAD)).containsOnlyOnce("0").doesNotContain("_");
  }

  @ParameterizedTest
  @EnumSource(InputFormat.class)
  void aStringAStreamAndACompressedFileReadAlike(InputFormat format) throws IOException {
    String content =
        format.isTreebank()
            ? english.upTo(Stage.TOKENS).annotate(TEXT).get(0).toString()
            : format == InputFormat.JSONL
                ? "{\"id\": 7, \"text\": \"Dogs bark.\"}\n"
                : format == InputFormat.CSV
                    ? "id,text\n7,Dogs bark.\n"
                    : "Dogs bark\nCats\n\nsleep\n";
    Annotator annotator = english.withInputFormat(format);
    List<Sentence> expected = annotator.annotate(content);
    assertThat(column(expected.get(0), Column.HEAD)).contains("0");

    List<Sentence> streamed = new ArrayList<>();
    InputStream in = new ByteArrayInputStream(content.getBytes(UTF_8));
    annotator.annotate(in, "stream", ReadOptions.defaults(), streamed::add);
    assertThat(streamed).hasToString(expected.toString());

    String suffix =
        format.isTreebank()
            ? "conllu"
            : switch (format) {
              case JSONL -> "jsonl";
              case CSV -> "csv";
              default -> "txt";
            };
    Path file = folder.resolve("a." + suffix + ".gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(content.getBytes(UTF_8));
    }
    List<Sentence> read = new ArrayList<>();
    annotator.annotate(folder, ReadOptions.defaults(), read::add);
    assertThat(read).hasToString(expected.toString());
  }

  @Test
  void anEndlessStreamIsAnsweredAsItArrives() {
    byte[] text = (TEXT + "\n").getBytes(UTF_8);
    InputStream endless =
        new InputStream() {
          private int position;

          @Override
          public int read() {
            return text[position++ % text.length];
          }

          @Override
          public int read(byte[] bytes, int from, int length) {
            bytes[from] = (byte) read();
            return 1;
          }
        };
    Consumer<Sentence> stopAtTheTenth =
        sentence -> {
          if ("10".equals(sentence.comment("sent_id"))) {
            throw new IllegalStateException("enough");
          }
        };
    assertThatThrownBy(() -> english.annotate(endless, "x", ReadOptions.defaults(), stopAtTheTenth))
        .hasMessage("enough");
  }

  @Test
  void threadsShareOneAnnotator() {
    String expected = english.annotate(TEXT).toString();
    assertThat(Collections.nCopies(200, TEXT).parallelStream().map(english::annotate))
        .allSatisfy(sentences -> assertThat(sentences).hasToString(expected));
  }

  @Test
  void aCopyLeavesTheOriginalAsItWas() {
    Annotator marking =
        english.withOffsets(true).with(ParseOptions.defaults().withConfidence(true));
    assertThat(marking.annotate(TEXT).get(0).get(Column.MISC, 2))
        .contains("TokenRange=4:7", "Confidence=");
    assertThat(english.annotate(TEXT).get(0).get(Column.MISC, 2)).isEqualTo("_");
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> Annotator.load("english"))
        .isInstanceOf(NoSuchFileException.class)
        .hasMessageContainingAll("the ready ones are: en", "'planaria get en_ewt' makes it");
  }
}
