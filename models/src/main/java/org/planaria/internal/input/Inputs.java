package org.planaria.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.ReadOptions;
import org.planaria.internal.conll.Input;

/**
 * Files to read in turn, and how.
 *
 * @param stream what the path {@code -} stands for, or null if it is a file like any other
 * @param streamName what messages call the stream
 */
public record Inputs(
    List<Path> files, @Nullable InputStream stream, String streamName, ReadOptions options) {
  /** The path that stands for the stream. */
  public static final Path STREAM = Path.of("-");

  /** Files alone. */
  public static Inputs of(List<Path> files, ReadOptions options) {
    return new Inputs(files, null, "", options);
  }

  /** A stream alone. */
  public static Inputs of(InputStream stream, String name, ReadOptions options) {
    return new Inputs(List.of(STREAM), stream, name, options);
  }

  /** Opens one of the files. */
  public Input open(Path file) throws IOException {
    return (stream != null && file.equals(STREAM))
        ? new Input(stream, streamName, options)
        : Input.open(file, options);
  }

  /** Tells whether more of a file has arrived. Of a named pipe, that cannot be known. */
  boolean isReady(Path file) {
    try {
      return (stream != null && file.equals(STREAM))
          ? stream.available() > 0
          : Files.isRegularFile(file);
    } catch (IOException e) {
      // The next read meets the same fault, and reports it.
      return false;
    }
  }
}
