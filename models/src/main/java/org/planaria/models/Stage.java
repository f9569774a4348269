package org.planaria.models;

/** How far an {@link Annotator} takes its input. Each stage builds on those before it. */
public enum Stage {
  /** Text is cut into sentences, tokens and words. */
  TOKENS,
  /** Words get their lemmas, parts of speech and morphological features. */
  TAGS,
  /** Words get their heads and labels. */
  TREES
}
