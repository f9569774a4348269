package org.planaria.internal.tagger;

import java.util.Arrays;
import java.util.List;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.RawSentence;

/** Fills in LEMMA, UPOS, XPOS and FEATS. Belongs to one thread. */
public interface Tagger {
  /** The columns that a tagger fills, in order. */
  List<Column> COLUMNS = List.of(Column.LEMMA, Column.UPOS, Column.XPOS, Column.FEATS);

  /**
   * Fills the gaps. What a sentence already has stays, and guides the rest. As {@code _} is a usual
   * value of FEATS, it is a gap only in a word without UPOS, or in a sentence that has no features.
   */
  Sentence complete(Sentence sentence);

  /** Says which sentences come next, for a tagger that works faster on many at once. */
  default void prepare(List<Sentence> sentences) {}

  /** Replaces all four columns. */
  default Sentence retag(Sentence sentence) {
    return complete(withoutTags(sentence));
  }

  /** The sentence with all four columns empty. */
  static Sentence withoutTags(Sentence sentence) {
    byte[][] blanks = new byte[sentence.size() * COLUMNS.size()][];
    Arrays.fill(blanks, new byte[] {'_'});
    return RawSentence.withTags(sentence, blanks);
  }
}
