package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A script that was written for a release must work with every later one. */
class ReleaseCommandsTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  @TempDir Path folder;

  @Test
  void everyOptionOfTheReleaseStillWorks() throws IOException {
    for (String line : Files.readAllLines(RESOURCES.resolve("release-commands.txt"))) {
      if (!line.startsWith("#")) {
        Run run = Run.of(Arrays.stream(line.split(" ")).map(this::argument).toArray());
        assertThat(run.status()).as("%s: %s", line, run.err()).isZero();
      }
    }
  }

  private Object argument(String word) {
    if (word.startsWith("TMP/")) {
      return folder.resolve(word.substring("TMP/".length()));
    }
    return word.equals("DATA") ? RESOURCES.resolve("models/input.conllu") : word;
  }
}
