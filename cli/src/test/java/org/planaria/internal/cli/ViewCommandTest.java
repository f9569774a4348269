package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planaria.internal.cli.Treebanks.CROSSING;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ViewCommandTest {
  @TempDir Path folder;

  @Test
  void drawsTheSecondPlaneBelowTheWords() {
    assertThat(view(CROSSING).out())
        .isEqualTo(
            """
        # Sentence 1
                        root
                         │╭───────obl────────╮
         ╭─det─╮╭─nsubj─╮││    ╭─case─╮      │
         ▼     │▼       │▼│    ▼      │      ▼
         A  hearing    starts  on   taxes  today
         X     X         X     X      X      X
               │                      ▲
               ╰─────────nmod─────────╯
        """);
  }

  @Test
  void drawsAFolderOfTextsAndSparesThem() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "Rain fell.\n");
    Path last = Files.writeString(folder.resolve("b.txt"), "Snow melted.\n");
    assertThat(Run.of("view", folder).out()).contains("Rain", "Snow", "nsubj");
    assertThat(Run.of("view", folder, "-o", last).err()).contains("would replace the input");
    assertThat(last).hasContent("Snow melted.");
  }

  @Test
  void runsDownWhenTheSentenceIsTooWide() {
    assertThat(view(CROSSING, "--width", 20).out())
        .isEqualTo(
            """
        # Sentence 1
              ╭► 1    det    X  A
            ╭►┴─ 2 ─╮ nsubj  X  hearing
        ─►┬─┴─── 3  │ root   X  starts
          │   ╭► 4  │ case   X  on
          │   ╰─ 5 ◄╯ nmod   X  taxes
          ╰►──── 6    obl    X  today
        """);
  }

  @Test
  void rightToLeftWordsEndTheirLines() {
    assertThat(view("שלום/0/root עולם/1/obj").out()).contains("X  שלום\n", "X  עולם\n");
  }

  @Test
  void wordsCannotActOnTheTerminalOrBreakTheSvg() throws Exception {
    String sentence = "\u001b[2J<a>&\u202e/0/]]>";
    assertThat(view(sentence).out()).contains("␛[2J<a>&\ufffd").doesNotContain("\u001b");
    Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(view(sentence, "--format", "svg").out())));
    assertThat(XPathFactory.newDefaultInstance().newXPath().evaluate("//text[@class='form']", svg))
        .isEqualTo("␛[2J<a>&\ufffd");
  }

  @Test
  void marksErrorsAndCanShowOnlyThose() throws IOException {
    Path gold =
        Treebanks.write(folder.resolve("gold"), "Oh/0/root", "It/2/nsubj works/0/root ./2/punct");
    String parsed = Treebanks.text("Oh/0/root", "It/2/obj works/0/root ./1/punct");
    assertThat(Run.withInput(parsed, "view", "--gold", gold, "--errors").out())
        .contains("Sentence 2", "✗obj ✓nsubj", "✗punct", "✓punct")
        .doesNotContain("Oh");
    assertThat(Run.withInput(parsed, "view", "--gold", gold, "--convention", "conllx").out())
        .contains("Oh", "✗obj")
        .doesNotContain("✗punct");
  }

  @Test
  void drawsWhatAModelParses() throws IOException {
    Path treebank = Treebanks.write(folder.resolve("train"), CROSSING);
    Path model = folder.resolve("model");
    Run.of("train", treebank, "--preset", "fast", "--epochs", 1, "--system", "swap", "-o", model);
    String parsed = Run.of("parse", Run.DEV, "-m", model).out();
    assertThat(Run.of("view", Run.DEV, "-m", model, "--gold", Run.DEV).out())
        .contains("✗")
        .isEqualTo(Run.withInput(parsed, "view", "--gold", Run.DEV).out());
    assertThat(Run.of("view", Run.DEV, "-m", model, "-s", 1, "--format", "html").out())
        .containsOnlyOnce("<script class=\"steps\"")
        .contains("[\"shift\",\"SH\",0,[],[[0,1],[7]]]");
    assertThat(Run.of("view", Run.DEV, "-m", model).err()).contains("warning");
  }

  @Test
  void parsesRawTextBeforeItMarksTheErrors() throws IOException {
    Path gold = Treebanks.write(folder.resolve("gold"), "Dogs/2/obj bark/0/root ./2/punct");
    Path text = Files.writeString(folder.resolve("text.txt"), "Dogs bark.\n");
    String expected = Run.withInput(Run.of("parse", text).out(), "view", "--gold", gold).out();
    assertThat(expected).contains("✓obj");
    assertThat(Run.of("view", text, "--gold", gold).out()).isEqualTo(expected);
    assertThat(Run.withInput("Dogs bark.", "view", "--gold", gold, "-m", "en").out())
        .isEqualTo(expected);
  }

  @Test
  void warnsOfRecordsThatItDrawsAsProse() {
    for (String records :
        new String[] {"{\"text\": \"Dogs bark.\"}\n", "id,text\n1,Dogs bark.\n"}) {
      assertThat(Run.withInput(records, "view").err()).contains("looks like JSON or a table");
    }
    assertThat(Run.withInput("Dogs bark.\n", "view").err()).isEmpty();
  }

  @Test
  void showsMultiwordTokens() {
    String sentence =
        "1-2\t<don't>" + "\t_".repeat(8) + "\n" + Treebanks.text("do/0/root n't/1/advmod");
    assertThat(Run.withInput(sentence, "view").out()).endsWith("\n<don't> = do + n't\n");
    assertThat(Run.withInput(sentence, "view", "--format", "svg").out())
        .containsPattern("class=\"written\"[^>]*>&lt;don");
  }

  @Test
  void aPageShowsTheArcsThatASystemHasToLift() {
    assertThat(view(CROSSING, "--format", "html", "--system", "arc-eager").out())
        .contains("<g class=\"arc lifted\" data-ends=\"3 5\">");
    assertThat(view(CROSSING, "--format", "html", "--system", "swap").out())
        .doesNotContain("arc lifted");
  }

  @Test
  void selectsSentencesByNumberIdOrClass() {
    assertThat(titles("-s", "1,3-4", "-s", "dev-7"))
        .containsExactly("# 1 · dev-1", "# 3 · dev-3", "# 4 · dev-4", "# 7 · dev-7");
    assertThat(titles("--class", "non-projective"))
        .isNotEmpty()
        .hasSameSizeAs(Run.of("stats", Run.DEV, "--list", "non-projective").out().lines().toList());
    assertThat(Run.of("view", Run.DEV, "-s", "99").err()).contains("no sentence '99' among 12");
  }

  @Test
  void drawsSeveralHeadsOfAnEnhancedGraph() {
    String graph =
        "1\ta\t_\t_\t_\t_\t_\t_\t2:one|3:two\t_\n2\tb\t_\t_\t_\t_\t_\t_\t0:root\t_\n3\tc\t_\t_\t_\t_\t_\t_\t2:three\t_\n\n";
    assertThat(Run.withInput(graph, "view", "--enhanced").out()).contains("one", "two", "three");
    assertThat(Run.withInput(graph, "view").err()).contains("HEAD column is empty");
  }

  @Test
  void drawsTheLongestSentence() {
    assertThat(view(Treebanks.braid(10_000)).out().lines().count()).isEqualTo(10_001);
    assertThat(view(Treebanks.braid(10_000), "--format", "svg").out().contains(">w10000<"))
        .isTrue();
  }

  @Test
  void refusesOptionsThatWouldDoNothing() {
    assertThat(view(CROSSING, "--errors").status()).isEqualTo(2);
    assertThat(view(CROSSING, "--system", "arc-eager").status()).isEqualTo(2);
    assertThat(view(CROSSING, "-o", folder.resolve("tree.png")).status()).isEqualTo(2);
  }

  private static List<String> titles(Object... options) {
    return Run.of(with(List.of("view", Run.DEV), options))
        .out()
        .lines()
        .filter(line -> line.startsWith("#"))
        .toList();
  }

  private static Run view(String sentence, Object... options) {
    return Run.withInput(Treebanks.text(sentence), with(List.of("view", "--width", 100), options));
  }

  private static Object[] with(List<Object> first, Object... rest) {
    return Stream.concat(first.stream(), Arrays.stream(rest)).toArray();
  }
}
