package org.planaria.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.options.UsageException;
import org.planaria.models.Parser;

/** The English model that ships in the jar, for commands that are given no other. */
final class BundledModel {
  static final String CREDIT =
      "CC BY-SA 4.0; trained on UD English-EWT 2.16, by that treebank's authors";

  static final String NAME = "the bundled English model";

  private static final String RESOURCE = "english.plm";

  private BundledModel() {}

  /** Loads a model file, or for null the bundled model. */
  static Parser orFile(@Nullable Path file) throws IOException {
    if (file != null) {
      return Parser.load(file);
    }
    try (InputStream in = BundledModel.class.getResourceAsStream(RESOURCE)) {
      if (in == null) {
        throw new UsageException("this build has no bundled model, so name a model file");
      }
      return Parser.load(in, NAME);
    }
  }
}
