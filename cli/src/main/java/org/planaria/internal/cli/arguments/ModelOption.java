package org.planaria.internal.cli.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.models.ModelNames;
import org.planaria.internal.options.UsageException;
import org.planaria.models.Annotator;
import org.planaria.models.ReadyModel;

/** The model that a command line names: a file, a ready model, or by default the English one. */
public final class ModelOption {
  public static final String USAGE = "A model file, or a name from 'planaria models' (default: en)";

  private static final String DEFAULT = "en";

  private ModelOption() {}

  /** Returns the ready model that is meant, or null for a file. The default is never a file. */
  public static @Nullable ReadyModel ready(@Nullable Path name) throws IOException {
    if (name != null) {
      return ModelNames.resolve(name.toString());
    }
    ReadyModel english = ReadyModel.named(DEFAULT).orElse(null);
    if (english == null) {
      throw new UsageException("this build has no English model, so name a model");
    }
    return english;
  }

  public static Annotator load(@Nullable Path name) throws IOException {
    return Annotator.of(read(name));
  }

  static ModelFile read(@Nullable Path name) throws IOException {
    ReadyModel ready = ready(name);
    return ready != null ? ModelNames.read(ready) : ModelFile.read(Objects.requireNonNull(name));
  }
}
