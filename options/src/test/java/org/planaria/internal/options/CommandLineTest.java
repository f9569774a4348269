package org.planaria.internal.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.core.ReadOptions;

class CommandLineTest {
  private static final Usage USAGE = new Usage("FILE [options]", "Does it.", "planaria do x");

  @Argument List<String> arguments = new ArrayList<>();

  @Option(name = "--output", aliases = "-o", metaVar = "FILE", usage = "Where to write")
  Path output;

  @Option(
      name = "--beam",
      metaVar = "K",
      usage = "A description that is too long for the one line that it starts on")
  @Range(min = 1)
  int beam;

  @Option(name = "--seed")
  List<String> seeds = new ArrayList<>();

  @Option(name = "--day", usage = "When")
  DayOfWeek day;

  @Option(name = "--side", metaVar = "left|right")
  String side;

  @Option(name = "--json", usage = "As JSON")
  boolean json;

  private void parse(String... words) {
    new CommandLine(List.of(this)).read(List.of(words));
  }

  @Test
  void optionsAndArgumentsMix() {
    parse("a", "--beam=8", "-", "-o", "x y=z", "@b", "--json", "--day", "monday", "--", "--c");
    assertThat(arguments).containsExactly("a", "-", "@b", "--c");
    assertThat(output).isEqualTo(Path.of("x y=z"));
    assertThat(beam).isEqualTo(8);
    assertThat(day).isEqualTo(DayOfWeek.MONDAY);
    assertThat(json).isTrue();
  }

  @Test
  void aGroupInAFieldBringsItsOptionsAfterTheOwners() {
    var command =
        new Object() {
          final RecordOptions records = new RecordOptions();

          @Option(name = "--own", usage = "Its own")
          boolean own;
        };
    CommandLine line = new CommandLine(List.of(command));
    line.read(List.of("--text-field", "body", "--own"));
    assertThat(command.own).isTrue();
    assertThat(command.records.applyTo(ReadOptions.defaults()).textField()).isEqualTo("body");
    assertThat(Help.of("do", USAGE, line)).containsSubsequence("--own", "--text-field");
  }

  @Test
  void aValueAfterAnEqualsSignIsKeptWhole() {
    parse("--output=a b=c");
    assertThat(output).isEqualTo(Path.of("a b=c"));
  }

  @Test
  void theLastOfRepeatedValuesWinsUnlessTheFieldIsAList() {
    parse("--beam", "2", "--seed", "a", "--beam", "3", "--seed=b");
    assertThat(beam).isEqualTo(3);
    assertThat(seeds).containsExactly("a", "b");
    assertThat(output).isNull();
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
        "a --beam 4294967297 > --beam takes a whole number from 1 up, not '4294967297'",
        "a --side up > --side takes left|right, not 'up'",
        "a -o --json > --output takes a file name, not '--json'; for such a file, write ./--json",
        "a -o b/ > --output takes a file name, not 'b/'",
        "a --json=no > --json takes no value",
        "a --day mondy > not 'mondy'; did you mean 'monday'?",
        "a b > unexpected argument 'b'",
        "--json > too few arguments; expected FILE [options]"
      })
  void aMistakeIsNamed(String line, String message) {
    assertThatThrownBy(
            () -> {
              parse(line.split(" ", -1));
              USAGE.checkCount(arguments, 1, 1);
            })
        .isInstanceOf(UsageException.class)
        .hasMessageEndingWith(message);
  }

  @Test
  void helpFitsEightyColumns() {
    String help = Help.of("planaria do", USAGE, new CommandLine(List.of(this)));
    assertThat(help)
        .startsWith("Usage: planaria do FILE [options]\n\nDoes it.\n")
        .contains("  -o, --output FILE       Where to write\n")
        .endsWith("Example:\n  planaria do x\n");
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
  }
}
