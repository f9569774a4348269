package org.planaria.internal.tagger;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;

/**
 * Scores the tags of words, and finds the best that agree with any given ones. A scorer may keep
 * scratch state, so it belongs to one thread.
 *
 * @param <W> what it works out from a word alone, which is cached and shared between threads
 */
public interface TagScorer<W> {
  /** Says which sentences come next, for a scorer that is faster on many at once. */
  default void prepare(List<Sentence> batch) {}

  /** Works out all that holds for a word in any sentence. */
  W analyse(Spelling word);

  /**
   * Writes the number of each word's tag, and that of its XPOS or -1. Words count from 0.
   *
   * @param given the values that the sentence already has, or null if none count
   */
  void choose(
      Sentence sentence, CachedWord<W>[] words, @Nullable GivenTags given, int[] tags, int[] xpos);
}
