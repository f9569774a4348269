package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemsCommandTest {
  /**
   * Arc 1 to 3 crosses arc 2 to 4. Word 4 also has a second head, and one that is an empty node.
   */
  static final String CROSSING =
      """
      # sent_id = crossing
      1\ta\t_\tX\t_\t_\t2\tnsubj\t2:nsubj\t_
      2\tb\t_\tX\t_\t_\t0\troot\t0:root\t_
      3\tc\t_\tX\t_\t_\t1\tnmod\t1:nmod:of\t_
      3.1\te\t_\tX\t_\t_\t_\t_\t2:conj\t_
      4\td\t_\tX\t_\t_\t2\tobl\t2:obl|3:conj|3.1:obj\t_

      """;

  @Test
  void everyListedSystemCanBeDescribed() {
    List<String> names =
        Run.of("systems")
            .out()
            .lines()
            .skip(1)
            .takeWhile(line -> !line.isEmpty())
            .map(line -> line.substring(0, line.indexOf(' ')))
            .toList();
    assertThat(names).hasSize(14);
    for (String name : names) {
      Run run = Run.of("systems", name);
      assertThat(run.status()).isZero();
      assertThat(run.out()).startsWith("# " + name + "\n").containsPattern("robust +yes");
    }
  }

  @Test
  void countsTheTreesAndArcsWithinReach() {
    assertThat(Run.withInput(CROSSING, "systems", "arc-eager", "-").out())
        .containsPattern("trees +0 +1 +0.00\narcs +3 +4 +75.00\n$");
    assertThat(Run.withInput(CROSSING, "systems", "2-planar:none", "-").out())
        .containsPattern("trees +1 +1 +100.00")
        .containsPattern("enhanced graphs +0 +1 +0.00\nenhanced arcs +5 +6 +83.33\n$");
  }

  @Test
  void theSampleDefinitionIsEfficientAndProjective() {
    Run run = Run.of("systems", "../samples/eager-leaf.txt", Run.TRAIN);
    assertThat(run.out())
        .contains("right-leaf", "oracle: derived")
        .doesNotContain("not established");
    assertThat(run.status()).isZero();
  }

  @Test
  void aLoopingDefinitionIsAnalysedAndThenRefused(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("loop.txt"), "SH\nLA; RE\nback = UN\n");
    Run run = Run.of("systems", file, Run.TRAIN);
    assertThat(run.out()).containsPattern("bounded +not established").doesNotContain("can build");
    assertThat(run.err()).contains("loop.txt:3: 'back' adds no arc");
    assertThat(run.status()).isOne();
  }

  @Test
  void anUnknownNameIsBadUsage() {
    Run run = Run.of("systems", "arc-eagre");
    assertThat(run.err()).contains("no system or file is called 'arc-eagre'", "arc-eager");
    assertThat(run.status()).isEqualTo(2);
  }
}
