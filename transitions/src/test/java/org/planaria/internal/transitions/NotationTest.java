package org.planaria.internal.transitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.planaria.core.DataException;
import org.planaria.internal.transitions.definition.DefinitionReader;
import org.planaria.internal.transitions.definition.Transition;
import org.planaria.internal.transitions.oracle.Oracle;

class NotationTest {
  private static List<String> chains(String text) {
    return DefinitionReader.read(text, "s.txt", false).transitions().stream()
        .map(t -> t.name() + "=" + Transition.chain(t.steps()))
        .toList();
  }

  @Test
  void readsTheArticlesSpellings() {
    assertThat(
            chains(
                "\uFEFF# mine\r\n\r\nShift\r\nleft: (Left-Arc ; reduce)[¬Hs] # note\r"
                    + "two = (SH; UN)^2; ra[ apart , !hb ];\n"))
        .containsExactly("SH=SH", "left=LA[!Hs]; RE", "two=SH; UN; SH; UN; RA[!Hb, apart]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "# nothing"                  | s.txt: no transitions
          SH/a = LA; POP               | s.txt:2: 'POP' is not an elementary transition
          SH/a = LA RE                 | s.txt:2: expected ';' between steps
          SH/a =                       | s.txt:2: expected an elementary transition
          SH/LA[Hx]                    | s.txt:2: 'Hx' is not a condition
          SH/LA[Hs                     | s.txt:2: expected ']', found the end of the line
          SH/(LA; RE                   | s.txt:2: expected ')'
          a = SH//a = LA               | s.txt:3: 'a' is already defined on line 1
          stacks two                   | s.txt:1: the number of stacks must be a number from 1
          stacks 99999999999           | s.txt:1: the number of stacks must be a number from 1
          stacks 2/stacks 3            | s.txt:2: the number of stacks is given twice
          SH/(SH^60)^60                | s.txt:2: a transition has at most 64 steps
          SH/LA/SW                     | s.txt:3: SW needs several stacks
          SH/RA; UN/SW/stacks 2        | s.txt:2: UN cannot be used with several stacks
          SH/UN; XC                    | s.txt:2: XC is not an elementary transition
          SH/LA@2                      | s.txt:2: LA@2 is not an elementary transition
          SH/LA/back = UN              | s.txt:3: 'back' adds no arc, removes no word
          SH/LA/idle = SH; UN          | s.txt:3: 'idle' adds no arc, removes no word
          LA; RE/RA; SH                | s.txt: no transition is a plain SH
          SH/RE                        | s.txt: no transition adds an arc
          SH/LA[Hs]/RA[Hb]             | s.txt: every transition that adds an arc needs
          stacks 2/SH/LA               | s.txt: no transition has SW
          SH/a = LA; RE[!Hs]           | s.txt:2: 'a' can never apply: the condition of RE[!Hs]
          SH/a = LA; RA[no-cycle]      | s.txt:2: 'a' can never apply: the condition of RA[no-cycle]
          SH/LA/RE[no-cycle]           | s.txt:3: no-cycle is a condition on an arc
          SH/a = LA; RA[apart]         | s.txt:2: 'a' can never apply: the condition of RA[apart]
          SH/a = LA; LA                | s.txt:2: 'a' can never apply: it adds the same arc twice
          stacks 2/SH/a = SW; SW; LA   | s.txt:3: 'a' can never apply: 2 SW in a row
          """)
  void saysWhereAndWhyADefinitionCannotWork(String lines, String message) {
    assertThatThrownBy(() -> TransitionSystem.parse(lines.replace('/', '\n'), "s.txt"))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void damagedTextIsRefusedOrTerminates() {
    Random random = new Random(1);
    String alphabet = "SHUNRELAW[]();,^!=: \n@2b#";
    int accepted = 0;
    for (int i = 0; i < 3000; i++) {
      StringBuilder text =
          new StringBuilder(
              TransitionSystem.named(i % 2 == 0 ? "hybrid" : "2-planar").definition());
      text.setCharAt(
          random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
      try {
        TransitionSystem system = TransitionSystem.parse(text.toString(), "s.txt");
        Oracle any = c -> Derivations.pick(system.legal(c, true), random);
        assertThat(Derivations.follow(system, Derivations.start(system, 5), any, true))
            .isLessThan(100);
        accepted++;
      } catch (DataException refused) {
        assertThat(refused).hasMessageStartingWith("s.txt");
      }
    }
    assertThat(accepted).isBetween(100, 2900);
  }

  static List<String> builtIn() {
    return Definitions.builtIn();
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void aBuiltInSystemSurvivesAModelFile(String name) throws IOException {
    TransitionSystem system = TransitionSystem.resolve(name);
    TransitionSystem restored = TransitionSystem.restore(system.name(), system.definition());
    assertThat(restored.name()).isEqualTo(name);
    assertThat(restored.machine().layout).isEqualTo(system.machine().layout);
    assertThat(restored.hasDynamicOracle()).isEqualTo(system.hasDynamicOracle());
  }

  @Test
  void aFileGetsTheDerivedOracleWhateverItsNameOrEncoding(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("arc-eager");
    Files.writeString(file, "RA; SH\nLA[¬Hs]; RE\nRE[Hs]\nSH\n", StandardCharsets.UTF_16);
    TransitionSystem system = TransitionSystem.resolve(file.toString());
    TransitionSystem restored = TransitionSystem.restore(system.name(), system.definition());
    assertThat(restored.hasDynamicOracle()).isFalse();
    assertThat(Derivations.rebuild(restored, new int[] {0, 2, 0, 2})).containsExactly(0, 2, 0, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          planar                       | 1-planar
          2-Planar:acyclic,single-head | 2-planar
          planar:single-head,directed-acyclic | 1-planar
          planar:acyclic,directed-acyclic | 1-planar:acyclic
          attardi                      | attardi-2
          """)
  void namesAreMadeCanonical(String given, String canonical) {
    assertThat(TransitionSystem.named(given).name()).isEqualTo(canonical);
  }

  @ParameterizedTest
  @CsvSource({
    "arc-eagre, no system or file is called 'arc-eagre'",
    "0-planar, must be from 1 to 1000",
    "attardi-16, must be from 1 to 15",
    "1-planar:tree, is not a constraint",
    "2-planar:no-covered-roots, needs one stack"
  })
  void refusesBadNames(String name, String message) {
    assertThatThrownBy(() -> TransitionSystem.resolve(name))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }
}
