package org.planaria.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays what fuzzing has found, and checks that its seeds still reach beyond the readers. */
@Timeout(120)
class FindingsTest {
  /** Each file's name is its target, a hyphen, and what went wrong. */
  static List<Path> findings() throws IOException {
    return Seeds.files(Path.of("src/test/resources/fuzz"));
  }

  @ParameterizedTest
  @MethodSource("findings")
  void aFindingIsNowReadOrRefused(Path file) throws IOException {
    String name = file.getFileName().toString();
    Target target = Target.valueOf(name.substring(0, name.indexOf('-')).toUpperCase(Locale.ROOT));
    byte[] input = Files.readAllBytes(file);
    assertThatNoException().isThrownBy(() -> target.run(input));
  }

  @ParameterizedTest
  @EnumSource(Target.class)
  void severalSeedsAreAccepted(Target target) throws IOException {
    int accepted = 0;
    for (byte[] seed : Seeds.of(target, Path.of(".."))) {
      accepted += target.run(seed) ? 1 : 0;
    }
    assertThat(accepted).isGreaterThanOrEqualTo(3);
  }
}
