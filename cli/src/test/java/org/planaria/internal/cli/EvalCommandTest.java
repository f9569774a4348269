package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class EvalCommandTest {
  private static final String RIGHT = "It/2/nsubj works/0/root ./2/punct";
  private static final String WRONG = "It/2/obj works/0/root ./1/punct";

  @TempDir Path folder;

  @Test
  void reportsScoresWithTheirCountsAndConvention() throws IOException {
    Run run = Run.of("eval", file("gold", RIGHT), file("system", WRONG), "--by", "length");
    assertThat(run.out())
        .isEqualTo(
            """
            Convention: conll18 (every word counts; label subtypes are ignored)

            Metric                       %  Correct  Gold  System
            LAS                      33.33        1     3       3
            UAS                      66.67        2     3       3
            Label accuracy           66.67        2     3       3
            Exact match               0.00        0     1       1
            Exact match, unlabelled   0.00        0     1       1
            LP-NP                     0.00        0             1
            LR-NP                        -        0     0

            Length  Precision  Recall      F1  Correct  Gold  System
            root       100.00  100.00  100.00        1     1       1
            1            0.00    0.00    0.00        0     2       1
            2            0.00       -    0.00        0     0       1
            """);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void printsJsonAndReadsStandardInput() throws IOException {
    Run run =
        Run.withInput(
            Treebanks.text(WRONG),
            "eval",
            file("gold", RIGHT),
            "-",
            "--json",
            "--convention",
            "conllx");
    assertThat(run.out())
        .startsWith("{\"convention\":\"conllx\"")
        .contains("\"LAS\":50.00,\"UAS\":100.00", "\"LP-NP\":0.00,\"LR-NP\":0.00")
        .hasLineCount(1);
  }

  @Test
  void testsTwoSystems() throws IOException {
    Path gold = file("gold", RIGHT, RIGHT, RIGHT);
    Path worse = file("worse", WRONG, WRONG, WRONG);
    assertThat(Run.of("eval", gold, worse, gold).out())
        .containsPattern("LAS +\\+66.67 +0 +6 +0.031")
        .containsPattern("LAS +\\+66.67 +\\+66.67 +\\+66.67 +0.0002");
    assertThat(Run.of("eval", gold, worse, gold, "--json").out())
        .contains(
            "\"onlyFirst\":0,\"onlySecond\":6",
            "\"difference\":66.67,\"low\":66.67,\"high\":66.67",
            "\"LP-NP\":{\"p\":null");
  }

  @Test
  void namesTheSentenceWhereTheFilesPart() throws IOException {
    Path system = file("system", RIGHT, "Oh/0/root");
    Run run = Run.of("eval", file("gold", RIGHT, RIGHT, "Oh/0/root"), system);
    assertThat(run.status()).isOne();
    assertThat(run.err())
        .startsWith("planaria: " + system + ":5: the files part at gold sentence 2")
        .hasLineCount(1);
  }

  @Test
  void alignsOtherTokensAndSaysSo() throws IOException {
    Run run = Run.of("eval", file("gold", RIGHT), file("system", "It/2/nsubj works./0/root"));
    assertThat(run.out()).contains("Tokens     |     50.00 |     33.33 |     40.00 |\n");
    assertThat(run.err()).contains("gold sentence 1", "aligning");
  }

  @Test
  void anInvalidSentenceIsLeftOutOfEveryFile() throws IOException {
    Path gold = file("gold", "a/1/x", "b/0/root", "c/0/root", RIGHT, "d/0/root");
    Path first = file("first", "a/0/root", "b/9/root", "c/0/root", WRONG, "d/0/root");
    Path second = file("second", "a/0/root", "b/0/root", "c/0/root", RIGHT, "d/1/root");
    assertThat(Run.of("eval", gold, first, second).status()).isOne();
    Run run = Run.of("eval", gold, first, second, "--skip-invalid", "--json");
    assertThat(run.out()).contains("\"LAS\":50.00", "\"LAS\":100.00");
    assertThat(run.err()).contains("leaves out 3 of 5 sentences");
  }

  @Test
  void warnsOfWordsWithoutHeads() throws IOException {
    Run run = Run.of("eval", file("gold", RIGHT), file("system", "It/_/_ works/0/root ./_/_"));
    assertThat(run.err()).contains("system:1: a word has no HEAD", "2 in all");
  }

  @Test
  void refusesAnEmptyFile() throws IOException {
    assertThat(Run.of("eval", file("gold", RIGHT), file("empty")).err())
        .contains("empty: no sentences");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "PLANARIA_TREEBANKS", matches = ".+")
  void reproducesTheUniversalDependenciesScorer() throws IOException {
    Path cases = Path.of(System.getenv("PLANARIA_TREEBANKS")).resolveSibling("conllu-cases/eval");
    try (Stream<Path> files = Files.list(cases)) {
      Path system =
          files
              .filter(file -> file.getFileName().toString().contains("udpipe"))
              .findFirst()
              .orElseThrow();
      assertThat(Run.of("eval", cases.resolve("cs_pud-gold.conllu"), system).out())
          .contains(Files.readString(cases.resolve("eval.txt")));
    }
  }

  private Path file(String name, String... sentences) throws IOException {
    return Treebanks.write(folder.resolve(name), sentences);
  }

  @Test
  void theScorersTableHasItsEnhancedRowsEvenWithoutGraphs() throws IOException {
    String tree = Treebanks.text("Oh/0/root");
    String graph = tree.replace("root\t_", "root\t0:root");
    Path gold = Files.writeString(file("gold", RIGHT), graph);
    assertThat(Run.withInput(tree, "eval", gold, "-", "--full").out())
        .contains("ELAS       |      0.00", "EULAS      |      0.00");
    assertThat(Run.withInput(graph, "eval", gold, "-", "--full").out())
        .contains("ELAS       |    100.00", "EULAS      |    100.00");
  }
}
