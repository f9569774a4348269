package org.planaria.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A command that runs as a process of its own. */
final class Subprocess {
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private final ProcessBuilder builder;

  /** Takes the words of a command; a collection among them stands for its elements. */
  Subprocess(Path folder, Object... words) {
    builder = new ProcessBuilder(flatten(List.of(words)).toList()).directory(folder.toFile());
    builder.redirectOutput(ProcessBuilder.Redirect.DISCARD);
    // Both parsers get the same Java, with no options but their own.
    with("JAVA_HOME", System.getProperty("java.home")).with("JAVA_OPTS", "");
  }

  private static Stream<String> flatten(Object word) {
    return word instanceof Collection<?> several
        ? several.stream().flatMap(Subprocess::flatten)
        : Stream.of(word.toString());
  }

  Subprocess with(String variable, String value) {
    builder.environment().put(variable, value);
    return this;
  }

  Subprocess outputTo(Path file) {
    builder.redirectOutput(file.toFile());
    return this;
  }

  /** Runs it, and returns what it has printed, without the white space around that. */
  String output() {
    Path answer = builder.directory().toPath().resolve("answer.txt");
    outputTo(answer).run();
    return WorkFolder.read(answer).strip();
  }

  /** Starts it, for a caller that reads its output and ends it. */
  Process start() throws IOException {
    return builder
        .redirectOutput(ProcessBuilder.Redirect.PIPE)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  /** Runs it, and returns the seconds from start to exit. A failure throws. */
  double run() {
    String shown = String.join(" ", builder.command()).replaceAll("/\\S*/", "");
    try {
      Path log = Files.createTempFile("planaria-bench", ".log");
      builder.redirectError(log.toFile());
      long start = System.nanoTime();
      int status = builder.start().waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      if (status != 0) {
        throw new IllegalStateException(shown + " ended with status " + status + "; see " + log);
      }
      Files.delete(log);
      System.err.printf(Locale.ROOT, "%8.2f s  %s%n", seconds, shown);
      return seconds;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(shown + " was interrupted", e);
    }
  }
}
