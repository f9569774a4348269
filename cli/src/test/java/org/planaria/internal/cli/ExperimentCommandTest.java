package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.core.SentenceWriter;
import org.planaria.eval.Evaluation;
import org.planaria.internal.cli.console.Table;

class ExperimentCommandTest {
  private static final String SYSTEM = "shift = SH\nleft = LA; RE\nright = RA; SH; RE; UN\n";

  @TempDir Path folder;

  @Test
  void agreesWithEvalOnTheParsesThatItKeeps() throws IOException {
    Run run =
        experiment(
            Run.TRAIN,
            Run.DEV,
            "--systems",
            "arc-eager+pp,swap+beam2",
            "--baseline",
            "hybrid+beam1",
            "--format",
            "csv");
    List<String> lines = run.out().lines().toList();
    assertThat(lines).as(run.err()).hasSize(4);
    assertThat(lines.get(0))
        .startsWith("Treebank,System,Beam,LAS,UAS,LP-NP,LR-NP,Words/s,Train s,Gain,p,NP trees,")
        .contains("NP trees,LAS gain,LAS low,LAS high,LAS p,UAS gain")
        .endsWith("LR-NP p");
    assertThat(lines.get(3)).startsWith("train,hybrid,1,").contains(",,,");
    List<String> swap = List.of(lines.get(2).split(",", -1));
    assertThat(swap).startsWith("train", "swap", "2");
    assertThat(Run.of("eval", Run.DEV, parse("hybrid"), parse("swap")).out())
        .containsPattern("LAS +" + swap.get(3))
        .containsPattern("LAS +\\Q" + swap.get(9) + "\\E +\\d+ +\\d+ +" + swap.get(10))
        .containsPattern("LAS +\\Q" + String.join("\\E +\\Q", swap.subList(12, 16)))
        .containsPattern("UAS +\\Q" + String.join("\\E +\\Q", swap.subList(16, 20)));
  }

  @Test
  void poolsTheRunsOfSeveralSeeds() {
    String data = Run.TRAIN + " " + Run.DEV + " --systems arc-eager,swap --epochs 1 --seed ";
    List<Map<String, String>> first = rows(data + 4);
    List<Map<String, String>> second = rows(data + 5);
    assertThat(experiment((Object[]) (data + "4 --seeds 2").split(" ")).err()).startsWith("4 of 4");
    Map<String, String> both = rows(data + "4 --seeds 2").get(1);
    double a = number(first.get(1), "LAS");
    double b = number(second.get(1), "LAS");
    assertThat(a).isNotEqualTo(b);
    assertThat(number(both, "LAS")).isCloseTo((a + b) / 2, within(0.011));
    assertThat(number(both, "LAS SD")).isCloseTo(Math.abs(a - b) / Math.sqrt(2), within(0.015));
    assertThat(both.get("LAS gain")).isEqualTo(both.get("Gain"));
    assertThat(number(both, "p"))
        .isGreaterThanOrEqualTo(Math.max(number(first.get(1), "p"), number(second.get(1), "p")));
  }

  @Test
  void crossValidatesAsIfEachFoldWereATestFile() throws IOException {
    List<Sentence> all = SentenceReader.readAll(Run.DEV);
    Path head = folder.resolve("head.conllu");
    Path tail = folder.resolve("tail.conllu");
    SentenceWriter.writeAll(head, all.subList(0, all.size() / 2), Format.CONLLU);
    SentenceWriter.writeAll(tail, all.subList(all.size() / 2, all.size()), Format.CONLLU);
    experiment(tail, head, head, tail, "--systems", "hybrid");
    Run run = experiment(Run.DEV, "--folds", 2, "--systems", "hybrid", "--format", "json");
    List<Sentence> parsed = new ArrayList<>(SentenceReader.readAll(parse("tail", "hybrid")));
    parsed.addAll(SentenceReader.readAll(parse("head", "hybrid")));
    assertThat(run.out())
        .startsWith("[{\"Treebank\":\"dev\",\"System\":\"hybrid\",\"Beam\":1,")
        .contains("\"LAS\":" + Table.decimal(Evaluation.of(all, parsed).las()), "\"Gain\":null");
    assertThat(experiment(head, "--folds", 999).err()).contains("999 folds need as many");
  }

  @Test
  void withATaggerTheTestsTagsAreNotRead() throws IOException {
    Path wrong = folder.resolve("wrong.conllu");
    Files.writeString(wrong, Files.readString(Run.DEV).replace("\tNOUN\t", "\tVERB\t"));
    String data = Run.TRAIN + " " + Run.DEV + " " + Run.TRAIN + " " + wrong + " --systems hybrid";
    List<Map<String, String>> gold = rows(data);
    List<Map<String, String>> predicted = rows(data + " --tagger");
    assertThat(gold.get(1).get("LAS")).isNotEqualTo(gold.get(0).get("LAS"));
    assertThat(predicted.get(1).get("LAS")).isEqualTo(predicted.get(0).get("LAS"));
  }

  @Test
  void aNetworkThatIsSharedByTwoWidthsParsesAsItsOwnWould() throws IOException {
    String data = Run.DEV + " " + Run.TRAIN + " --systems 2-planar --learner neural --size small";
    rows(data + " --beams 1,4");
    String shared = Files.readString(parse("dev", "2-planar.beam4"));
    assertThat(shared).isNotEqualTo(Files.readString(parse("dev", "2-planar\\.")));
    rows(data + " --beams 4 --fresh");
    assertThat(parse("dev", "2-planar.beam4")).content(UTF_8).isEqualTo(shared);
  }

  private List<Map<String, String>> rows(String arguments) {
    Run run = experiment((Object[]) (arguments + " --format csv").split(" "));
    assertThat(run.status()).as(run.err()).isZero();
    List<String[]> lines = run.out().lines().map(line -> line.split(",", -1)).toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      assertThat(cells).hasSameSizeAs(lines.get(0));
      rows.add(
          IntStream.range(0, cells.length)
              .boxed()
              .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])));
    }
    return rows;
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void repeatsOnlyTheWorkThatIsMissingOrDamaged() throws IOException {
    Object[] args = {Run.TRAIN, Run.DEV, "--systems", "arc-eager,hybrid"};
    Run first = experiment(args);
    Run second = experiment(args);
    assertThat(first.err()).startsWith("0 of 2");
    assertThat(second.err()).startsWith("2 of 2").hasLineCount(1);
    assertThat(second.out()).isEqualTo(first.out());
    Files.write(parse("hybrid"), Files.readAllLines(parse("hybrid")).subList(0, 10));
    assertThat(experiment(args).err()).startsWith("1 of 2").contains("hybrid: LAS");
    assertThat(experiment(Run.TRAIN, Run.DEV, "--systems", "hybrid", "--fresh").err())
        .startsWith("0 of 1");
  }

  @Test
  void neverReusesAResultOfOtherOptionsDataOrDefinitions() throws IOException {
    Path test = Files.copy(Run.DEV, folder.resolve("test.conllu"));
    Path system = Files.writeString(folder.resolve("mine.system"), SYSTEM);
    assertThat(experiment(Run.TRAIN, test, "--systems", system).status()).isZero();
    assertThat(experiment(Run.TRAIN, test, "--systems", system, "--convention", "conllx").err())
        .startsWith("1 of 1");
    assertThat(experiment(Run.TRAIN, test, "--systems", system, "--seed", 2).err())
        .startsWith("0 of 1");
    assertThat(experiment(Run.TRAIN, test, "--systems", system, "--epochs", 3).err())
        .startsWith("0 of 1");
    Files.writeString(system, SYSTEM.replace("RA; SH; RE; UN", "UN; RA; SH; RE"));
    assertThat(experiment(Run.TRAIN, test, "--systems", system).err()).startsWith("0 of 1");
    Files.writeString(test, Files.readString(test).replace("cat", "dog"));
    assertThat(experiment(Run.TRAIN, test, "--systems", system).err()).startsWith("0 of 1");
  }

  @Test
  void averagesTreebanksAndKeepsTheirNamesAsText() throws IOException {
    Path hostile = Files.copy(Run.DEV, folder.resolve("=SUM(1)-train.conllu"));
    Path csv = folder.resolve("table.csv");
    experiment(Run.TRAIN, Run.DEV, hostile, Run.DEV, "--systems", "arc-eager", "-o", csv);
    List<String[]> rows =
        Files.readAllLines(csv).stream().skip(1).map(line -> line.split(",", -1)).toList();
    assertThat(rows).extracting(row -> row[0]).containsExactly("train", "'=SUM(1)", "Mean");
    double sum = Double.parseDouble(rows.get(0)[3]) + Double.parseDouble(rows.get(1)[3]);
    assertThat(Double.parseDouble(rows.get(2)[3])).isBetween(sum / 2 - 0.011, sum / 2 + 0.011);
  }

  @Test
  void refusesMistakesBeforeTraining() {
    assertThat(experiment(Run.TRAIN, Run.DEV, Run.TRAIN).status()).isEqualTo(2);
    assertThat(experiment(Run.TRAIN, Run.DEV, "--systems", "arc-eager,arc-eagre").status())
        .isEqualTo(2);
    assertThat(experiment(Run.TRAIN, Run.DEV, "--beams", "1,x").status()).isEqualTo(2);
    assertThat(experiment(Run.TRAIN, Run.DEV, Run.TRAIN, "missing.conllu").status()).isOne();
    assertThat(folder).isEmptyDirectory();
  }

  private Run experiment(Object... args) {
    List<Object> all =
        new ArrayList<>(
            List.of(
                "experiment",
                "--epochs",
                2,
                "--preset",
                "fast",
                "--results",
                folder.resolve("results")));
    all.addAll(List.of(args));
    return Run.of(all.toArray());
  }

  private Path parse(String system) throws IOException {
    return parse("train", system);
  }

  private Path parse(String data, String system) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("results"))) {
      return files
          .filter(file -> file.getFileName().toString().matches(data + "." + system + ".*conllu"))
          .findFirst()
          .orElseThrow();
    }
  }
}
