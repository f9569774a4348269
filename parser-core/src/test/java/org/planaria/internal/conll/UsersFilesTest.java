package org.planaria.internal.conll;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.planaria.internal.conll.Fixtures.CLEAN;
import static org.planaria.internal.conll.Fixtures.QUIET;
import static org.planaria.internal.conll.Fixtures.RICH;
import static org.planaria.internal.conll.Fixtures.read;
import static org.planaria.internal.conll.Fixtures.stream;
import static org.planaria.internal.conll.Fixtures.tabs;
import static org.planaria.internal.conll.Fixtures.trickle;
import static org.planaria.internal.conll.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.core.SentenceWriter;
import org.planaria.internal.storage.Fields;

/** Treebanks as editors, Windows and spreadsheets save them, and as accidents leave them. */
class UsersFilesTest {
  static Stream<Arguments> harmless() {
    return Stream.of(
        arguments("extra blank lines", "\n\n" + CLEAN.replace("\n\n", "\n\n\n\n")),
        arguments("no final blank line", CLEAN.strip() + "\n"),
        arguments("no final line end", CLEAN.strip()),
        arguments("blanks on blank lines", CLEAN.replace("\n\n", "\n \t \n")),
        arguments("CR LF", CLEAN.replace("\n", "\r\n")),
        arguments("CR", CLEAN.replace("\n", "\r")),
        arguments("CR CR LF", CLEAN.replace("\n", "\r\r\n")),
        arguments("mixed line ends", CLEAN.replace("_\n2", "_\r\n2").replace("_\n3", "_\r3")),
        arguments("byte-order mark", "\uFEFF" + CLEAN),
        arguments("joined files with marks", "\uFEFF" + CLEAN.replace("\n\n1", "\n\n\uFEFF1")),
        arguments("DOS end mark", CLEAN + (char) 0x1A),
        arguments("single spaces", CLEAN.replace("\t", " ")),
        arguments("runs of spaces", CLEAN.replace("\t", "    ")),
        arguments("one tab retyped", CLEAN.replace("paints\t", "paints ")),
        arguments("trailing spaces", CLEAN.replace("_\n", "_  \n")),
        arguments("trailing tabs", CLEAN.replace("_\n", "_\t\t\n")),
        arguments("indented by spaces", CLEAN.indent(4)),
        arguments("indented by a tab", CLEAN.replaceAll("(?m)^(?=\\d)", "\t")),
        arguments("empty cells", CLEAN.replace("_", "")),
        arguments("eight columns", CLEAN.replace("\t_\t_\n", "\n")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("harmless")
  void readsAsTheCleanFileDoes(String kind, String text) throws IOException {
    assertThat(write(read(text))).as(kind).isEqualTo(CLEAN);
    assertThat(write(read(trickle(text.getBytes(UTF_8), new Random(1), 1), QUIET)))
        .isEqualTo(CLEAN);
  }

  @Test
  void fillsTheColumnsAfterTheFirstSix() throws IOException {
    assertThat(write(read(tabs("1 Go go VERB VB _\n"))))
        .isEqualTo(tabs("1 Go go VERB VB _ _ _ _ _\n\n"));
  }

  @Test
  void keepsASpaceInAWordWhenWiderGapsPartTheColumns() throws IOException {
    Sentence sentence = read("1  10 000  10 000  NUM  CD  _  0  root  _  _\n").get(0);
    assertThat(sentence.form(1)).isEqualTo("10 000");
    assertThat(sentence.upos(1)).isEqualTo("NUM");
  }

  @Test
  void takesOddWordsAsText() throws IOException {
    for (String word : List.of("#", "_", "a b", "a\u2028b", "\u0085", "\"", "\"x\"", " ", "😀")) {
      String text = "1\t" + word + "\t_\tX\t_\t_\t0\t_\t_\t_\n\n";
      assertThat(read(text).get(0).form(1)).isEqualTo(word);
      assertThat(write(read(text))).isEqualTo(text);
    }
  }

  @Test
  void undoesASpreadsheetsPaddingAndQuotes() throws IOException {
    String padding = "\t".repeat(9) + "\r\n";
    String saved =
        "\"# text = \"\"Hi,\""
            + padding
            + tabs("1 \"\"\"\" \"\"\"\" PUNCT _ _ 2 punct _ _\r\n")
            + tabs("2 \"Hi,\" hi INTJ _ _ 0 root _ _\r\n")
            + padding;
    assertThat(write(read(saved)))
        .isEqualTo(
            "# text = \"Hi,\n"
                + tabs("1 \" \" PUNCT _ _ 2 punct _ _\n2 Hi, hi INTJ _ _ 0 root _ _\n\n"));
  }

  /** Saves rows of ten cells, each in quotes. */
  private static String quoteAll(String text, String separator) {
    StringBuilder saved = new StringBuilder();
    for (String line : text.lines().toList()) {
      List<String> cells = Fields.split(line.replace("\"", "\"\""), '\t');
      cells.addAll(Collections.nCopies(10 - cells.size(), ""));
      saved.append('"').append(String.join('"' + separator + '"', cells)).append("\"\n");
    }
    return saved.toString();
  }

  @Test
  void readsAnExportWithEveryCellQuoted() throws IOException {
    String plus = "# global.columns = FORM UPOS HEAD DEPREL\n" + tabs("a X 0 root\n\n");
    for (String text : List.of(RICH + CLEAN.replace("It", "\""), CLEAN + RICH, plus)) {
      String padded = quoteAll(text, "\t");
      String ragged = padded.replaceAll("(?m)(\t\"\")+$", "");
      String bareNumbers =
          padded.replaceAll("\"(\\d*)\"(?=[\t\n])(?<=(^|[\t\n])\"\\d{0,2}\")", "$1");
      for (String saved :
          List.of(padded, ragged, ragged.replace("\n\"\"\n", "\n\n"), bareNumbers)) {
        assertThat(write(read(saved))).as(saved).isEqualTo(text);
        assertThat(new Input(stream(saved), "in", QUIET).looksLikeTreebank()).isTrue();
      }
    }
  }

  @Test
  void keepsCommentsAfterTheLastSentence(@TempDir Path folder) throws IOException {
    List<String> warnings = new ArrayList<>();
    ReadOptions options = QUIET.withWarnings(warnings::add);
    Path file = Files.writeString(folder.resolve("in"), CLEAN + "# the\n\n# end");
    assertThat(SentenceReader.readAll(file, options))
        .extracting(Sentence::comments)
        .containsExactly(List.of(), List.of("# the", "# end"));
    assertThat(warnings).isEmpty();

    try (SentenceReader in = SentenceReader.open(stream(RICH + "# sent_id = 2\n"), "in", options)) {
      assertThat(in.read()).hasToString(read(RICH).get(0).toString());
      assertThat(in.read()).isNull();
      assertThat(in.trailingComments()).containsExactly("# sent_id = 2");
    }
    assertThat(read(stream("# A title\n"), options)).isEmpty();
    assertThat(warnings)
        .containsExactly(
            "in:10: no words follow this comment; the file may be cut off",
            "in:1: no words follow this comment; the input has no sentence");
  }

  @Test
  void givesCommentsThatStandAloneToTheNextSentence() throws IOException {
    String text = "# title\n\n" + RICH;
    Sentence sentence = read(trickle(text.getBytes(UTF_8), new Random(1), 1), QUIET).get(0);
    assertThat(sentence.comments()).startsWith("# title", "# sent_id = s1");
    assertThat(sentence.line(4)).isEqualTo(10);
  }

  static Stream<Arguments> faulty() {
    String lastLine = CLEAN.substring(0, CLEAN.lastIndexOf("\t_\t_"));
    return Stream.of(
        arguments(CLEAN.replace("3\tfa", "4\tfa"), "in:3: expected word ID 3, but found 4"),
        arguments(CLEAN.replace("\n\n", "\n"), "in:4: expected word ID 4, but found 1; is a blank"),
        arguments(lastLine, "in:6: the file ends in the middle of a line, after 8 of 10"),
        arguments(CLEAN + tabs("1 A a X X _"), "in:8: the file ends in the middle of a line"),
        arguments(lastLine + "\n", "in:6: found 8 columns, but the lines before have 10"),
        arguments(CLEAN.replace("nsubj", "nsubj\tx"), "in:1: expected 10 tab-separated columns"),
        arguments(CLEAN.replace("paints", ""), "in:2: the FORM column is empty"),
        arguments(CLEAN.replace("2\tpa", "two\tpa"), "in:2: ID 'two' is not a word number"),
        arguments(CLEAN.replace('\t', ';'), "in:1: this looks like CSV"),
        arguments(CLEAN + tabs("0.1 a a X X _ _ _ _ _\n"), "in:8: the sentence has no words"),
        arguments(quoteAll(CLEAN, ","), "in:1: this looks like CSV"),
        arguments(quoteAll(RICH, ";"), "in:1: this looks like CSV"),
        arguments(CLEAN + quoteAll(CLEAN, "\t"), "in:8: ID '\"1\"' is not a word number"),
        arguments(RICH.replaceAll("(?m)^0\\.1.*\n", "$0$0"), "in:4: empty node 0.1 is repeated"),
        arguments(CLEAN + "\0".repeat(9), "in:8: the line holds a zero byte"),
        arguments("1 is the number that we all like best\n", "in:1: expected 10 tab-separated"),
        arguments(RICH.replace("2-3", "2-1"), "in:5: multiword token 2-1 ends before it starts"),
        arguments(RICH.replace("2-3", "3-4"), "in:5: multiword token 3-4 must come just before"),
        arguments(RICH.replace("2-3", "2-9"), "in:5: the multiword token ends at word 9"),
        arguments(RICH.replace("2-3", "2/3/2024"), "in:5: ID '2/3/2024' is not a word number"),
        arguments(RICH.replace("0.1\t", "2.1\t"), "in:3: empty node 2.1 must come just after"),
        arguments("PK\3\4 and so on", "in: this is a zip archive or an office document"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faulty")
  void refusesWithLineAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void skipsAndCountsBadSentences() throws IOException {
    List<String> warnings = new ArrayList<>();
    ReadOptions options = QUIET.withSkipInvalid(true).withWarnings(warnings::add);
    assertThat(write(read(stream("junk\n\n" + CLEAN + "more junk\n"), options))).isEqualTo(CLEAN);
    assertThat(warnings).hasSize(3).endsWith("skipped 2 invalid sentences");
    assertThat(warnings.get(1)).startsWith("in:10: ");
  }

  @ParameterizedTest
  @CsvSource({
    "'\t\\d\t(\\w+\t_\t_)', '\t_\t$1', in:1: the file has no usable trees: its HEAD column",
    "'\t\\d\t(\\w+\t_\t_)', '\t0\t$1', in:1: the file has no usable trees: every HEAD is 0",
    "'(?s).+', '', 'in: the file has no usable trees: it is empty'",
    "'\t2\tobj', '\t_\tobj', in:3: word 3 has no HEAD",
    "'\t2\tobj', '\t9\tobj', in:3: HEAD 9 is out of range",
    "'\t2\tobj', '\t-1\tobj', in:3: HEAD '-1' is not a word number",
    "'\t0\troot', '\t1\troot', 'in:1: the heads form a cycle: 1 -> 2 -> 1'"
  })
  void needsSoundTreesOnlyForTraining(String pattern, String replacement, String message)
      throws IOException {
    String text = CLEAN.replaceAll(pattern, replacement);
    assertThat(write(read(text))).isEqualTo(text);
    assertThatThrownBy(() -> Treebanks.readTrees(new Input(stream(text), "in", QUIET), QUIET))
        .hasMessageStartingWith(message);
  }

  @Test
  void readsTheTreebanksOfAFolderInOrder(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.conll"), CLEAN.strip());
    Files.writeString(folder.resolve("README.md"), "Not a treebank");
    Files.writeString(folder.resolve("._b.conll"), "Left by macOS");
    Files.createDirectory(folder.resolve("c"));
    SentenceWriter.writeAll(folder.resolve("c/a.conllu.gz"), read(RICH));
    assertThat(write(SentenceReader.readAll(folder))).isEqualTo(CLEAN + RICH);
  }

  @Test
  void namesAMissingFileOrAnEmptyFolder(@TempDir Path folder) {
    assertThatThrownBy(() -> SentenceReader.open(folder.resolve("gone")))
        .isInstanceOf(NoSuchFileException.class)
        .hasMessageEndingWith("gone: no such file");
    assertThatThrownBy(() -> SentenceReader.open(folder)).hasMessageContaining("no file named");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1\\tA\\ta\\tX|true",
        "# note\\n\\n1 A a X X _ 0 root _ _|true",
        "# global.columns = FORM UPOS\\nA\\tX|true",
        "1,A,a,X,X,_,0,root,_,_|true",
        "\"1\",\"A\",\"a\",\"X\",\"X\",\"_\",\"0\"|true",
        "1,A,a,DET,DT,Definite=Ind,2,det,2:det,_|true",
        "1;A;a;DET;DT;Definite=Ind;2;det;2:det;SpaceAfter=No|true",
        "1,200 came, ate, drank, sang, danced, and left.|false",
        "\"1\"\\t\"A\\nb\"\\t\"a\"|true",
        "# sent_id = 1|true",
        "# A heading\\n\\n## Another|false",
        "7\\tIt was a fine film\\tgood|false",
        "A sentence.|false",
        "# Title\\nSome prose.|false",
        "1 in 10 of us would say so too, I think.|false",
        "1.\\tIntroduction|false"
      })
  void tellsATreebankFromProseWithoutUsingItUp(String escaped, boolean treebank)
      throws IOException {
    String text = escaped.translateEscapes() + "\n";
    try (Input input = new Input(stream(text), "in", QUIET)) {
      assertThat(input.looksLikeTreebank()).isEqualTo(treebank);
      assertThat(input.nextLines().lines()).isEqualTo(text.lines().toList());
    }
  }
}
