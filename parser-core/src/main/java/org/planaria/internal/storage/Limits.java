package org.planaria.internal.storage;

import org.jspecify.annotations.Nullable;

/** The sizes beyond which input is refused. They are listed in docs/limits.md. */
public final class Limits {
  public static final int SENTENCE_WORDS = 10_000;
  public static final int LINE_BYTES = 1 << 20;
  public static final int SENTENCE_BYTES = 16 << 20;
  public static final int TEXT_FILE_BYTES = 16 << 20;

  public static final String TOO_MANY_WORDS = "the sentence is over the limit of 10,000 words";
  public static final String LINE_TOO_LONG = "the line is over the limit of 1 MB";
  public static final String SENTENCE_TOO_LONG =
      "the sentence is over the limit of 16 MB; a blank line must end each sentence";

  private Limits() {}

  /** Returns why a reader would refuse the lines of one sentence, or null if it would not. */
  static @Nullable String exceededBy(byte[] bytes, int from, int to) {
    for (int at = from; to - at > LINE_BYTES; at = Lines.end(bytes, at) + 1) {
      if (Lines.end(bytes, at) - at > LINE_BYTES) {
        return LINE_TOO_LONG;
      }
    }
    return to - from > SENTENCE_BYTES ? "the sentence is over the limit of 16 MB" : null;
  }
}
