package org.planaria.internal.conll;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.internal.storage.Limits;

/**
 * Reads a small file of settings, such as templates, a system or a grammar, however it was saved.
 * The result has no byte-order mark, and every line ends in a line feed.
 */
public final class TextFile {
  private TextFile() {}

  public static String read(Path file) throws IOException {
    return read(InputFiles.open(file), file.toString(), ReadOptions.defaults());
  }

  /** Reads a stream to its end and closes it. */
  public static String read(InputStream in, String name, ReadOptions options) throws IOException {
    try (Input input = new Input(in, name, options)) {
      StringBuilder text = new StringBuilder();
      long bytes = 0;
      for (Block block = input.nextLines(); block != null; block = input.nextLines()) {
        bytes += block.end() - block.start();
        if (bytes > Limits.TEXT_FILE_BYTES) {
          throw new DataException(name, "the file is over the limit of 16 MB");
        }
        for (String line : block.lines()) {
          text.append(line).append('\n');
        }
      }
      return text.toString();
    }
  }
}
