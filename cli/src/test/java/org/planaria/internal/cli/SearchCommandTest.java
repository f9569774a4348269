package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.planaria.internal.cli.Run.DEV;
import static org.planaria.internal.cli.Run.TRAIN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchCommandTest {
  private static final String OBJECTS = "pattern { V -[obj]-> O }";
  private static final String SELLING = "pattern { V [lemma=sell]; V -[obj]-> O }";
  private static final String CYCLE = "1\ta\ta\tX\t_\t_\t1\tobj\t_\t_\n\n";

  @TempDir Path folder;

  @Test
  void showsMatchesInContextAndLoadsNoModelForTrees() {
    assertThat(Run.of("search", SELLING, DEV, "-m", "missing.plm").out())
        .isEqualTo("dev-3: They don't [V sell] [O milk].\n");
    assertThat(Run.of("search", "pattern { N [lemma=not] }", DEV).out())
        .startsWith("dev-3: They do [N n't] sell milk.\n");
    assertThat(Run.of("search", SELLING, DEV, "--color", "always").out())
        .contains("don't \033[1;31m[V sell]\033[0m ");
  }

  @Test
  void parsesTextAndWordsWithoutHeads() {
    String text = "It rains.\n\nThe dog chased a \033cat.\n";
    assertThat(Run.withInput(text, "search", "pattern { V -[nsubj]-> S }").out())
        .startsWith("<stdin>:1: [S It] [V rains].\n<stdin>:3: The [S dog] [V chased]")
        .doesNotContain("\033");
    String mixed = Run.withInput("We sell bread.", "tag").out();
    assertThat(Run.withInput(mixed, "search", SELLING, "-", DEV, "--by", "O.form").out())
        .isEqualTo("O.form  count\nbread       1\nmilk        1\n");
    assertThat(Run.withInput(text, "search", OBJECTS, "-m", "missing.plm").status()).isEqualTo(1);
  }

  @Test
  void aTableNamesTheDocumentEvenIfItsFirstSentenceHasNoMatch() {
    String records = "{\"id\":\"a\",\"n\":7,\"text\":\"It rains. We sell \\\"fresh\\\" bread.\"}\n";
    Run run =
        Run.withInput(
            records,
            "search",
            SELLING,
            "--input-format=jsonl",
            "--keep-fields=n",
            "--output-format=table");
    assertThat(run.out().replace('\t', '|').replace('"', '\'').lines())
        .containsExactly(
            "doc_id|sent_id|V.id|V.form|V.lemma|V.phrase|O.id|O.form|O.lemma|O.phrase|text|'n'",
            "'a'|'2'|2|'sell'|'sell'|'We sell ''fresh'' bread.'|6|'bread'|'bread'|'''fresh'' bread'"
                + "|'We sell ''fresh'' bread.'|'7'");
    assertThat(
            Run.withInput(
                    records, "search", SELLING, "--input-format=jsonl", "--output-format=json")
                .out())
        .hasLineCount(1)
        .startsWith("{\"doc_id\":\"a\",\"sent_id\":\"2\"")
        .endsWith(",\"matches\":[{\"V\":2,\"O\":6}]}\n");
  }

  @Test
  void writesEachMatchingSentenceOnceAndUnchanged() throws IOException {
    assertThat(Run.of("search", "pattern { X [] }", DEV, "--output-format", "conllu").out())
        .isEqualTo(Files.readString(DEV));
    Run.of("search", SELLING, DEV, "-o", folder.resolve("selling.conllu"));
    assertThat(Files.readString(folder.resolve("selling.conllu")))
        .startsWith("# sent_id = dev-3\n")
        .containsOnlyOnce("# sent_id");
  }

  @Test
  void countsTheMostFrequentFirst() throws IOException {
    long objects = Files.readAllLines(TRAIN).stream().filter(l -> l.contains("\tobj\t")).count();
    assertThat(Run.of("search", OBJECTS, TRAIN, "--count").out()).isEqualTo(objects + "\n");
    assertThat(Run.of("search", "pattern { X [upos=Y] }", DEV, "--count").out()).isEqualTo("0\n");
    List<String> rows =
        Run.of("search", OBJECTS, TRAIN, "--by", "V.upos,O.upos", "--output-format", "table")
            .out()
            .lines()
            .toList();
    assertThat(rows.get(0)).isEqualTo("V.upos\tO.upos\tcount");
    assertThat(rows.get(1)).startsWith("\"VERB\"\t\"NOUN\"\t");
    assertThat(
            rows.stream()
                .skip(1)
                .mapToLong(row -> Long.parseLong(row.replaceAll(".*\t", "")))
                .sum())
        .isEqualTo(objects);
  }

  @Test
  void theOutputIsTheSameOnAnyNumberOfThreads() throws IOException {
    String large = Files.readString(TRAIN).repeat(20);
    for (String option : List.of("--output-format=table", "--by=V.lemma,O.phrase")) {
      assertThat(Run.withInput(large, "search", OBJECTS, option, "--threads", 3))
          .isEqualTo(Run.withInput(large, "search", OBJECTS, option, "--threads", 1));
    }
  }

  @Test
  void aPageMarksTheWords() {
    Path page = folder.resolve("matches.html");
    assertThat(Run.of("search", SELLING + " % <b>", DEV, "-o", page).status()).isZero();
    assertThat(page)
        .content()
        .containsOnlyOnce("<article")
        .containsPattern("class=\"word found\".*>sell<.*>V: VERB<")
        .doesNotContain("<b>");
  }

  @Test
  void readsARequestFromAFileAndReplacesNoInput() throws IOException {
    Path request = Files.writeString(folder.resolve("selling.req"), SELLING, UTF_16);
    Path treebank = Files.copy(DEV, folder.resolve("dev.conllu"));
    assertThat(Run.of("search", request, treebank, "--count").out()).isEqualTo("1\n");
    for (Path input : List.of(request, treebank)) {
      assertThat(Run.of("search", request, treebank, "-o", input).err()).contains("would replace");
    }
    Files.writeString(request, "pattern {\n  V [upos]]\n}");
    assertThat(Run.of("search", request, DEV).err()).contains(request + ":2: column 11: expected");
  }

  @Test
  void aBadSentenceStopsTheSearchOrIsLeftOut() throws IOException {
    String input =
        CYCLE + "1\tb\tb\tX\t_\t_\t0\troot\t_\t_\n5\tbad\n\n" + Files.readString(DEV) + "# end\n";
    assertThat(Run.withInput(input, "search", SELLING).err()).contains("<stdin>:1: the heads form");
    Run skipping = Run.withInput(input, "search", SELLING, "--skip-invalid");
    assertThat(skipping.out()).isEqualTo(Run.of("search", SELLING, DEV).out());
    assertThat(skipping.err()).contains("skipped 2 invalid sentences");
  }

  /** Each follows a comment with a sentence, which it must find among all of them. */
  @Test
  void theManualsRequestsFindTheirExamples() throws IOException {
    List<MatchResult> examples =
        Pattern.compile("(?m)^% .*: (.*)\n((?:(?:pattern|without) .*\n)+)")
            .matcher(Files.readString(Path.of("../docs/search.md")))
            .results()
            .toList();
    assertThat(examples).hasSize(7);
    String text = examples.stream().map(each -> each.group(1)).collect(joining("\n\n"));
    String trees = Run.withInput(text, "parse").out();
    for (MatchResult example : examples) {
      String request = example.group(2);
      boolean verb = request.contains("V -[");
      String keys = verb ? "S.lemma,V.lemma,O.lemma" : "A.lemma,N.lemma";
      assertThat(Run.withInput(trees, "search", request, "--by", keys).out().replaceAll(" +", " "))
          .as(request)
          .hasLineCount(2)
          .endsWith(verb ? "\ndog chase cat 1\n" : "\nblack cat 1\n");
      assertThat(Run.withInput(trees, "search", request, "--output-format", "conllu").out())
          .contains("# text = " + example.group(1));
    }
  }

  @Test
  void refusesBadUsage() {
    for (Run run :
        List.of(
            Run.of("search"),
            Run.of("search", "V -> O", DEV),
            Run.of("search", OBJECTS, DEV, "--by", "S.lemma"),
            Run.of("search", OBJECTS, DEV, "--count", "--output-format", "conllu"))) {
      assertThat(run.status()).as(run.err()).isEqualTo(2);
    }
  }
}
