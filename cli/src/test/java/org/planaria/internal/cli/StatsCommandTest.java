package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatsCommandTest {
  private static final String TREEBANK =
      Treebanks.text("Oh/0/root", Treebanks.CROSSING, Treebanks.braid(5));

  @Test
  void countsTreesByClass() {
    assertThat(Run.withInput(TREEBANK, "stats").out())
        .containsPattern("Trees +3\n")
        .containsPattern("Not planar +2 +66.67%")
        .containsPattern("mildly +1 +33.33%");
    assertThat(Run.withInput(TREEBANK, "stats", "--json").out())
        .startsWith("{\"trees\":3,\"words\":12,")
        .contains("\"nonProjective\":2,\"notPlanar\":2,\"not2Planar\":0", "\"illNested\":1");
  }

  /** Word 3 spans its head, word 2, but not the comma, which is that head's gap. */
  @Test
  void aTreeMayBeHeadSplitOnlyWithoutItsPunctuation() {
    String input =
        Treebanks.text("a/3/x b/6/x c/2/x ,/6/punct d/2/x e/0/root", "?/0/root !/1/punct");
    assertThat(Run.withInput(input, "stats", "--json").out())
        .contains("\"trees\":2,\"words\":8,", "\"notHeadSplit\":1");
    assertThat(Run.withInput(input, "stats", "--json", "--no-punctuation").out())
        .contains("\"trees\":1,\"words\":5,", "\"notHeadSplit\":0");
    assertThat(Run.withInput(Treebanks.text("?/0/root"), "stats", "--no-punctuation").err())
        .contains("no trees with more than punctuation");
  }

  @Test
  void addsUpSeveralFiles() {
    assertThat(Run.of("stats", Run.TRAIN, Run.DEV).out()).containsPattern("Trees +60 +12 +72\n");
  }

  @Test
  void listsTheSentencesInAClass() {
    assertThat(
            Run.withInput(TREEBANK, "stats", "--list", "not-planar", "--list", "well-nested").out())
        .isEqualTo("<stdin>:3\t<stdin>:3\tA hearing starts on taxes today\n");
    Run misspelt = Run.of("stats", "--list", "ilnested");
    assertThat(misspelt.status()).isEqualTo(2);
    assertThat(misspelt.err()).contains("ill-nested");
  }

  @Test
  void stopsAtACycleUnlessToldToSkipIt() {
    String input = TREEBANK + Treebanks.text("a/2/x b/1/x");
    assertThat(Run.withInput(input, "stats").err()).contains(":16: the heads form a cycle");
    assertThat(Run.withInput(input, "stats", "--skip-invalid", "--json").out())
        .startsWith("{\"trees\":3,");
  }

  @ParameterizedTest
  @EnabledIfEnvironmentVariable(named = "PLANARIA_TREEBANKS", matches = ".+")
  @CsvSource({
    "en_ewt-train.conllu, 12544, 288, 280, 0, 0",
    "pt_bosque-train.conllu, 7018, 610, 505, 2, 9",
    "tr_imst-train.conllu, 3435, 171, 144, 2, 9",
    "got_proiel-train.conllu, 3387, 690, 612, 4, 13",
    "la_perseus-train.conllu, 1334, 547, 547, 34, 51",
    "hu_szeged-train.conllu, 910, 177, 177, 0, 1",
    "vi_vtb-train.conllu, 1400, 5, 5, 0, 0",
    "eu_conll07-train.conll, 2595, 669, 353, 5, 70",
  })
  void matchesIndependentCountsOfRealTreebanks(
      String file, int trees, int nonProjective, int notPlanar, int not2Planar, int illNested) {
    String json =
        Run.of("stats", Path.of(System.getenv("PLANARIA_TREEBANKS"), file), "--json").out();
    assertThat(json)
        .startsWith("{\"trees\":" + trees + ",")
        .contains(
            "\"nonProjective\":" + nonProjective + ",",
            "\"notPlanar\":" + notPlanar + ",",
            "\"not2Planar\":" + not2Planar + ",",
            "\"illNested\":" + illNested + ",");
  }
}
