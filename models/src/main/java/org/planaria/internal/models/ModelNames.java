package org.planaria.internal.models;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.models.ReadyModel;

/**
 * What a user means by the name of a model. A file of that name wins over a ready model, and one
 * that is packed in a jar wins over a {@link StoredModel}.
 */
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
    ReadyModel ready = named(name);
    if (ready == null && !exists) {
      throw unknown(name);
    }
    return ready;
  }

  /** Returns the packed or stored model that has a name, if there is one. */
  public static @Nullable ReadyModel named(String name) {
    ReadyModel packed = ReadyModel.named(name).orElse(null);
    return packed != null
        ? packed
        : UdTreebank.named(name).map(StoredModel::new).filter(StoredModel::exists).orElse(null);
  }

  public static ModelFile read(ReadyModel ready) throws IOException {
    try (InputStream in = ready.open()) {
      return ModelFile.read(in, "the ready model " + ready.name());
    }
  }

  /** The packed models, and then the stored ones. */
  public static List<ReadyModel> all() {
    List<ReadyModel> all = new ArrayList<>(ReadyModel.all());
    UdTreebank.ALL.stream().map(StoredModel::new).filter(StoredModel::exists).forEach(all::add);
    return all;
  }

  /** Names the command that would make a missing model. */
  public static String howToGet(String name) {
    return UdTreebank.named(name)
        .map(treebank -> "'planaria get " + new StoredModel(treebank).name() + "' makes it")
        .orElse("'planaria get' makes those that 'planaria models --all' lists");
  }

  private static NoSuchFileException unknown(String name) {
    List<String> known = all().stream().map(ReadyModel::name).toList();
    String fault =
        known.isEmpty()
            ? "no such file, and no ready model is on the class path"
            : "no such file or ready model; the ready ones are: " + String.join(", ", known);
    return new NoSuchFileException(name, null, fault + "; " + howToGet(name));
  }
}
