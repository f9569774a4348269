package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planaria.internal.cli.SystemsCommandTest.CROSSING;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.models.Parser;

class TraceCommandTest {
  @Test
  void followsTheOracleAndNamesTheArcsOutOfReach() {
    assertThat(Run.withInput(CROSSING, "trace", "--system", "hybrid", "--words", 2).out())
        .isEqualTo(
            """
            # crossing, hybrid
            step  stack      buffer         transition  chain           arc
            1     []         [a/1 b/2 ...]  shift       SH
            2     [a/1]      [b/2 c/3 ...]  left-arc    LA; RE          b/2 -nsubj-> a/1
            3     []         [b/2 c/3 ...]  shift       SH
            4     [b/2]      [c/3 d/4 ...]  shift       SH
            5     [b/2 c/3]  [d/4 $]        right-arc   UN; RA; SH; RE  b/2 -nmod-> c/3
            6     [b/2]      [d/4 $]        shift       SH
            7     [b/2 d/4]  [$]            right-arc   UN; RA; SH; RE  b/2 -obl-> d/4
            8     [b/2]      [$]            shift       SH
            end   [b/2]      []
            root: 0 -root-> b/2
            out of the system's reach: a/1 -nmod-> c/3
            """);
  }

  @Test
  void showsBothStacksAndTheEnhancedArcs() {
    assertThat(
            Run.withInput(CROSSING, "trace", "--system", "2-planar:none", "-s", "crossing").out())
        .contains("stack 2", "switch", "a/1 -nmod:of-> c/3", "c/3 -conj-> d/4")
        .doesNotContain("reach");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--system hybrid-swap",
        "--system easy-first",
        "--system easy-first --beam 3",
        "--system 2-planar --beam 4 --right-to-left"
      })
  void aModelsDerivationBuildsTheArcsOfItsParse(String options, @TempDir Path folder)
      throws IOException {
    Path model = folder.resolve("m");
    List<Object> train = new ArrayList<>(List.of("train", Run.TRAIN, "-o", model, "--epochs", 1));
    train.addAll(List.of(options.split(" ", -1)));
    assertThat(Run.of(train.toArray()).status()).isZero();
    Parser parser = Parser.load(model);
    int number = 0;
    for (Sentence sentence : SentenceReader.readAll(Run.DEV).subList(0, 4)) {
      Sentence parsed = parser.parse(sentence);
      String trace = Run.of("trace", Run.DEV, "-m", model, "-s", ++number).out();
      assertThat(trace.lines().filter(line -> line.contains("-> "))).hasSize(parsed.size());
      for (int word = 1; word <= parsed.size(); word++) {
        String arc = " -" + parsed.tree().label(word) + "-> " + parsed.form(word) + "/" + word;
        assertThat(trace).contains(parsed.tree().head(word) + arc + "\n");
      }
    }
  }

  @Test
  void refusesWhatItCannotTrace() {
    assertThat(Run.of("trace", Run.DEV, "--system", "swap", "-m", "any.plm").status()).isEqualTo(2);
    assertThat(Run.of("trace", Run.DEV, "--system", "none").status()).isEqualTo(2);
    Run missing = Run.of("trace", Run.DEV, "--system", "swap", "-s", 99);
    assertThat(missing.err()).contains("no sentence '99' among 12");
    assertThat(missing.status()).isOne();
  }
}
