package org.planaria.internal.models;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planaria.models.Parser;

/** Lets other modules pass between a {@link Parser} and its {@link Model}, outside the API. */
public final class Parsers {
  /** What {@link Parser} installs when it is initialised. */
  public interface Access {
    /** A parser with default options. */
    Parser wrap(Model model);

    /** A parser's model. */
    Model unwrap(Parser parser);
  }

  private static volatile @Nullable Access access;

  private Parsers() {}

  /** For {@link Parser} alone. */
  public static void install(Access installed) {
    access = installed;
  }

  /** A parser with default options. */
  public static Parser of(Model model) {
    try {
      MethodHandles.lookup().ensureInitialized(Parser.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Parser is public", e);
    }
    return Objects.requireNonNull(access).wrap(model);
  }

  /** A parser's model. */
  public static Model model(Parser parser) {
    return Objects.requireNonNull(access).unwrap(parser);
  }
}
