package org.planaria.internal.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** What tools/fuzz runs. The system property {@code fuzz.target} names the {@link Target}. */
public final class Fuzzer {
  private static final Target TARGET =
      Target.valueOf(System.getProperty("fuzz.target").toUpperCase(Locale.ROOT));

  private Fuzzer() {}

  /** Writes the target's seeds to the folder given. It must run in the project's root. */
  public static void main(String[] args) throws IOException {
    Path corpus = Files.createDirectories(Path.of(args[0]));
    int count = 0;
    for (byte[] seed : Seeds.of(TARGET, Path.of("."))) {
      Files.write(corpus.resolve("seed-" + ++count), seed);
    }
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    TARGET.run(input);
  }
}
