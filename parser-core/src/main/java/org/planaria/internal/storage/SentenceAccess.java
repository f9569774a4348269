package org.planaria.internal.storage;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;

/** The door between a {@link Sentence} and its bytes, which keeps them out of the public API. */
public abstract class SentenceAccess {
  private static volatile @Nullable SentenceAccess installed;

  /** Called once, as {@link Sentence} is initialised. */
  public static void install(SentenceAccess access) {
    installed = access;
  }

  static SentenceAccess get() {
    try {
      Class.forName(Sentence.class.getName(), true, Sentence.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
    return Objects.requireNonNull(installed);
  }

  public abstract Rows rows(Sentence sentence);

  public abstract Sentence sentence(Rows rows);
}
