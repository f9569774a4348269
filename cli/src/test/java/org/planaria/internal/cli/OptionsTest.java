package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private final Options options = new Options("FILE [options]", "Does it.", "planaria do x");
  private final Option<Path> output = options.path("-o --output", "FILE", "Where to write");
  private final Option<Integer> beam =
      options.integer("--beam", "K", 1, "word ".repeat(30).strip());
  private final Option<DayOfWeek> day = options.choice("--day", DayOfWeek.values(), "When");
  private final Option<String> json = options.flag("--json", "As JSON");

  private void parse(String... words) {
    OptionParser.parse(options, List.of(words));
  }

  @Test
  void optionsAndArgumentsMix() {
    parse("a", "--beam=8", "-", "-o", "x y=z", "@b", "--json", "--day", "monday", "--", "--c");
    assertThat(options.arguments(0, 9)).containsExactly("a", "-", "@b", "--c");
    assertThat(output.get()).isEqualTo(Path.of("x y=z"));
    assertThat(beam.get()).isEqualTo(8);
    assertThat(day.get()).isEqualTo(DayOfWeek.MONDAY);
    assertThat(json.isGiven()).isTrue();
  }

  @Test
  void aValueAfterAnEqualsSignIsKeptWhole() {
    parse("--output=a b=c");
    assertThat(output.get()).isEqualTo(Path.of("a b=c"));
  }

  @Test
  void theLastOfRepeatedValuesWins() {
    parse("--beam", "2", "--beam", "3");
    assertThat(beam.orElse(1)).isEqualTo(3);
    assertThat(beam.all()).containsExactly(2, 3);
    assertThat(output.orNull()).isNull();
    assertThatThrownBy(output::get).hasMessage("-o FILE is required");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '"',
      value = {
        "a --baem 2 > unknown option '--baem'; did you mean '--beam'?",
        "a -beam 2 > unknown option '-beam'; did you mean '--beam'?",
        "a --out=x > unknown option '--out'; did you mean '--output'?",
        "a --zebra > unknown option '--zebra'",
        "a --beam > --beam needs a value",
        "a --beam 0 > --beam takes a whole number from 1 up, not '0'",
        "a --beam x > --beam takes a whole number from 1 up, not 'x'",
        "a --json=no > --json takes no value",
        "a --day mondy > not 'mondy'; did you mean 'monday'?",
        "a b > unexpected argument 'b'",
        "--json > too few arguments; expected FILE [options]"
      })
  void aMistakeIsNamed(String line, String message) {
    assertThatThrownBy(
            () -> {
              parse(line.split(" ", -1));
              options.paths(1, 1);
            })
        .isInstanceOf(UsageException.class)
        .hasMessageEndingWith(message);
  }

  @Test
  void helpFitsEightyColumns() {
    String help = Help.of("do", options);
    assertThat(help)
        .startsWith("Usage: planaria do FILE [options]\n\nDoes it.\n")
        .contains("  -o, --output FILE       Where to write\n")
        .endsWith("Example:\n  planaria do x\n");
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
  }
}
