package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.SentenceReader;
import org.planaria.internal.graph.Projectivity;

class DeduceCommandTest {
  private static final String GRAMMARS = "../samples/grammars/";
  private static final String AMBIGUOUS = "She saw the man with a telescope";

  @Test
  void printsTheVerdictTheCountsAndTheDerivation() {
    assertThat(Run.of("deduce", "yamada-matsumoto", "-s", "dogs bark", "--heads", "2 0").out())
        .isEqualTo(
            """
            verdict        accepted
            items          5
            steps          5
            derivations    1

               1  [0,1]  Initter
               2  [1,2]  Initter
               3  [0,2]  R-Link from 1, 2  2 -> 1
               4  [2,3]  Initter
               5  [0,3]  L-Link from 3, 4  0 -> 2

            2 bark -> 1 dogs
            0 -> 2 bark
            """);
  }

  @ParameterizedTest
  @CsvSource({"eisner, rejected", "nivre, rejected", "wg1, accepted", "covington, accepted"})
  void aCrossingTreeNeedsANonProjectiveSchema(String schema, String verdict) {
    Run run = Run.of("deduce", schema, "-s", "a b c", "--heads", "3,0,2");
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("verdict        " + verdict);
  }

  @Test
  void coverageIsTheShareOfTreesInTheClass() throws IOException {
    long projective =
        SentenceReader.readAll(Run.TRAIN).stream()
            .filter(sentence -> Projectivity.isProjective(sentence.tree().heads()))
            .count();
    assertThat(Run.of("deduce", "eisner", Run.TRAIN).out())
        .contains("accepted       " + projective + "\n", "refused        0\n");
  }

  @Test
  void aLongSentenceIsRefusedByNameAndCounted() {
    Run one = Run.of("deduce", "wg1", "-s", "w ".repeat(26));
    assertThat(one.status()).isEqualTo(1);
    assertThat(one.err()).contains("has 26 words, and wg1 takes at most 25");
    StringBuilder treebank =
        new StringBuilder("1\ta\t_\t_\t_\t_\t0\troot\t_\t_\n\n# sent_id = x\n");
    for (int word = 1; word <= 21; word++) {
      treebank.append(word + "\ta\t_\t_\t_\t_\t" + (word - 1) + "\tdep\t_\t_\n");
    }
    Run many = Run.withInput(treebank + "\n", "deduce", "nivre");
    assertThat(many.err()).contains("sentence x has 21 words");
    assertThat(many.out()).contains("refused        1\n", "100.00% of the 1 that were not refused");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lombardo-lesmo", "kahane"})
  void gaifmanRulesFindBothAttachments(String schema) {
    String grammar = GRAMMARS + "english.gaifman";
    assertThat(Run.of("deduce", schema, "-g", grammar, "-s", AMBIGUOUS).out())
        .contains("derivations    2\n", "[*(V .),1,7]", "2 saw -> 4 man  N");
    assertThat(Run.of("deduce", schema, "-g", grammar, "-s", "the yak slept").out())
        .contains("rejected", "unknown words  yak");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sleator-temperley", "link-eisner", "link-eisner-satta", "link-yamada-matsumoto"})
  void aLinkGrammarBuildsACycleAndChecksAgreement(String schema) {
    String grammar = GRAMMARS + "english.link";
    assertThat(Run.of("deduce", schema, "-g", grammar, "-s", "the dog sleeps").out())
        .endsWith("0 -- 2 dog  W\n1 the -- 2 dog  Ds\n0 -- 3 sleeps  V\n2 dog -- 3 sleeps  Ss\n");
    assertThat(Run.of("deduce", schema, "-g", grammar, "-s", "the dog sleep").out())
        .contains("rejected");
  }

  @Test
  void dRulesDriveADataDrivenSchema(@TempDir Path folder) throws IOException {
    Path rules = Files.writeString(folder.resolve("g"), "ROOT -> b\nb -> c\nc -> a\n");
    assertThat(Run.of("deduce", "mh4", "-g", rules, "-s", "a b c").out()).contains("3 c -> 1 a");
    assertThat(Run.of("deduce", "mh3", "-g", rules, "-s", "a b c").out()).contains("rejected");
    Files.writeString(rules, "ROOT -> b\nb c\n");
    Run bad = Run.of("deduce", "mh4", "-g", rules, "-s", "a b c");
    assertThat(bad.status()).isEqualTo(1);
    assertThat(bad.err()).contains(rules + ":2: expected a D-rule");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          eisnr -s a | eisner
          mst -s a | not by deduction
          lombardo-lesmo -s a | needs --grammar
          eisner -s a --heads 1 | not a tree
          eisner -s a --heads 0,1 | one number for each
          eisner --heads 0 | goes with --sentence
          eisner file -s a | either
          """)
  void badUsageIsExplained(String arguments, String message) {
    Run run = Run.of((Object[]) ("deduce " + arguments).split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void tabulatesSearchErrorsUnderAModel(@TempDir Path folder) {
    Path model = folder.resolve("m");
    Run.of("train", Run.DEV, "--decoder", "mst", "--epochs", 1, "-o", model);
    assertThat(Run.of("deduce", "--search-errors", model, Run.DEV, "--id", 1).out())
        .contains("| System | Optimum | Greedy | Beam 2 |")
        .containsPattern("\\| `swap` \\| `mst` \\| \\d+\\.\\d% \\(");
  }
}
