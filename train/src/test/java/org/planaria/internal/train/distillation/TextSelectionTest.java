package org.planaria.internal.train.distillation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planaria.core.Sentence;

class TextSelectionTest {
  private final Random random = new Random(1);

  private Sentence about(String topic, int size) {
    Sentence.Builder words = Sentence.builder();
    random.ints(size, 0, 30).forEach(number -> words.word(topic + number));
    return words.build();
  }

  @Test
  void itTakesAboutAsManyWordsAsAskedAndPrefersThoseOfTheTreebank() {
    TextSelection selection =
        new TextSelection(Stream.generate(() -> about("chat", 5)).limit(100).toList());
    // More than are sampled, and those of the treebank's kind come last.
    List<Sentence> text =
        IntStream.range(0, 50_000).mapToObj(i -> about(i < 30_000 ? "law" : "chat", 4)).toList();
    text.forEach(selection::count);
    assertThat(selection.aimFor(40_000)).isEqualTo(40_000);
    assertThat(text.stream().filter(selection::accepts).toList())
        .hasSizeBetween(9_500, 10_500)
        .allMatch(sentence -> sentence.form(1).startsWith("chat"));
  }

  @Test
  void aShortTextIsTakenWholeButForEndlessSentences() {
    TextSelection selection = new TextSelection(List.of(about("chat", 5)));
    List<Sentence> text = List.of(about("law", 80), about("chat", 81));
    text.forEach(selection::count);
    assertThat(selection.aimFor(1000)).isEqualTo(80);
    assertThat(text.stream().filter(selection::accepts)).containsExactly(text.get(0));
  }
}
