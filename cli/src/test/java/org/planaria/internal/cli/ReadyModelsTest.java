package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of sentence that treebanks have few of, and that the ready models must get right. */
class ReadyModelsTest {
  private static final List<String> ENGLISH = List.of("en-fast", "en", "en-accurate");

  /** The columns of a word in the parse of a text. */
  private static List<String> row(String model, String text, String form) {
    Run run = Run.withInput(text, "parse", "-m", model);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out()
        .lines()
        .map(line -> List.of(line.split("\t", -1)))
        .filter(columns -> columns.size() == 10 && columns.get(1).equals(form))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "Slice the tomatoes., Slice, tomatoes, obj",
    "Book a table for two., Book, table, obj",
    "Drain the pasta., Drain, pasta, obj",
    "Does the heater work?, work, heater, nsubj",
    "When does the film start?, start, film, nsubj",
    "How much did the repair cost?, cost, repair, nsubj",
    "Does the door lock?, lock, door, nsubj",
    "Hospital Tests New Drug, Tests, Drug, obj",
    "Council Approves New Bridge, Approves, Bridge, obj",
    "Bank Raises Interest Rates, Raises, Bank, nsubj"
  })
  void findsTheVerbOfAnOrderAQuestionOrAHeadline(
      String text, String verb, String argument, String label) {
    for (String model : ENGLISH) {
      List<String> head = row(model, text, verb);
      assertThat(head.get(3)).as(model).isEqualTo("VERB");
      assertThat(row(model, text, argument).subList(6, 8))
          .as(model)
          .containsExactly(head.get(0), label);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "The wolves howled., wolves, wolf",
    "She wove a basket., wove, weave",
    "We grow tomatoes., tomatoes, tomato",
    "We count calories., calories, calorie",
    "It's been raining., '''s', have",
    "It's cold., '''s', be"
  })
  void givesLemmasThatAreWords(String text, String form, String lemma) {
    for (String model : ENGLISH) {
      assertThat(row(model, text, form).get(2)).as(model).isEqualTo(lemma);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-fast", "en", "en-accurate", "pt"})
  void creditsItsSources(String model) {
    assertThat(Run.of("info", model).out()).contains("CC BY-SA 4.0", "model-labelled");
  }
}
