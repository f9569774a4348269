package org.planaria.internal.models;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.models.ReadyModel;

/** What a user means by the name of a model. A file of that name wins over a ready model. */
public final class ModelNames {
  private ModelNames() {}

  /**
   * Returns the ready model that a name stands for, or null if it stands for a local file.
   *
   * @throws NoSuchFileException if there is neither
   */
  public static @Nullable ReadyModel resolve(String name) throws IOException {
    Path file = Path.of(name);
    boolean exists = Files.exists(file);
    // A folder of texts is often named after their language, and is never a model.
    if (exists && !Files.isDirectory(file)) {
      return null;
    }
    ReadyModel ready = ReadyModel.named(name).orElse(null);
    if (ready == null && !exists) {
      throw unknown(name);
    }
    return ready;
  }

  /** The fault of a name that is neither a file nor a ready model. */
  public static NoSuchFileException unknown(String name) {
    List<String> known = ReadyModel.all().stream().map(ReadyModel::name).toList();
    return new NoSuchFileException(
        name,
        null,
        known.isEmpty()
            ? "no such file, and no ready model is on the class path"
            : "no such file or ready model; the ready ones are: " + String.join(", ", known));
  }
}
