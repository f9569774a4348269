package org.planaria.internal.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.Format;
import org.planaria.internal.options.UsageException;

class JobOptionsTest {
  private static JobOptions parse(String line) {
    return JobOptions.parse(line.split(" ", -1));
  }

  @Test
  void aValueFollowsASpaceOrAnEqualsSign() {
    JobOptions options =
        parse("day=1 --model=m --output=out/day=1 --output-format=json --encoding=latin-1");
    assertThat(options)
        .usingRecursiveComparison()
        .isEqualTo(parse("day=1 -m m -o out/day=1 --output-format json --encoding latin-1"));
    assertThat(options.inputs()).containsExactly("day=1");
    assertThat(options.output()).isEqualTo("out/day=1");
    assertThat(options.outputFormat()).isEqualTo(Format.JSON);
    assertThat(options.readOptions().encoding()).isEqualTo(ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o", "--output= in", "-o --encoding=UTF-8"})
  void aMissingValueIsBadUsage(String rest) {
    assertThatExceptionOfType(UsageException.class)
        .isThrownBy(() -> parse("in -m m " + rest))
        .withMessageMatching("--output (needs a value|takes a file name, not .*)");
  }
}
