package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        .isEqualTo("Treebank,System,Beam,LAS,UAS,LP-NP,LR-NP,Words/s,Train s,Gain,p,NP trees");
    assertThat(lines.get(3)).startsWith("train,hybrid,1,").contains(",,,");
    List<String> swap = List.of(lines.get(2).split(",", -1));
    assertThat(swap).startsWith("train", "swap", "2");
    assertThat(Run.of("eval", Run.DEV, parse("hybrid"), parse("swap")).out())
        .containsPattern("LAS +" + swap.get(3))
        .containsPattern("LAS +\\Q" + swap.get(9) + "\\E +\\d+ +\\d+ +" + swap.get(10));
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
    try (Stream<Path> files = Files.list(folder.resolve("results"))) {
      return files
          .filter(file -> file.getFileName().toString().matches("train." + system + ".*conllu"))
          .findFirst()
          .orElseThrow();
    }
  }
}
