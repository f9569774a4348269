package org.planaria.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** A command that runs as a process of its own. */
final class Job {
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private final ProcessBuilder builder;

  /** Takes the words of a command; a collection among them stands for its elements. */
  Job(Path folder, Object... words) {
    List<String> command = new ArrayList<>();
    for (Object word : words) {
      for (Object each : word instanceof Collection<?> several ? several : List.of(word)) {
        command.add(each.toString());
      }
    }
    builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.redirectOutput(ProcessBuilder.Redirect.DISCARD);
    // Both parsers get the same Java, with no options but their own.
    with("JAVA_HOME", System.getProperty("java.home")).with("JAVA_OPTS", "");
  }

  Job with(String variable, String value) {
    builder.environment().put(variable, value);
    return this;
  }

  Job outputTo(Path file) {
    builder.redirectOutput(file.toFile());
    return this;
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
