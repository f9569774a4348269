package org.planaria.internal.parsing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.transitions.Derivation;

/** Runs a model. Holds scratch space, so it belongs to one thread. */
public interface Decoder {
  /** Returns the sentence with its best parse. Never reads the heads in the input. */
  default Sentence parse(Sentence sentence) {
    return parse(sentence, null);
  }

  /** Parses towards the arcs of any partial tree; {@link GivenArcs} then imposes any it missed. */
  Sentence parse(Sentence sentence, @Nullable Tree given);

  /** Says which sentences may come next, for a decoder that is faster on many at once. */
  default void prepare(List<Sentence> batch) {}

  /** The same as parsing each sentence, in whatever order of work suits the processor's cache. */
  default List<Sentence> parseAll(List<Sentence> sentences) {
    prepare(sentences);
    List<Sentence> parses = new ArrayList<>(sentences.size());
    for (Sentence sentence : sentences) {
      parses.add(parse(sentence));
    }
    return parses;
  }

  /**
   * Up to {@code count} parses with different trees, best first. They are steered towards the arcs
   * of any partial tree, if the decoder can be.
   */
  List<RankedParse> best(Sentence sentence, int count, @Nullable Tree given);

  /**
   * The derivation of the best parse, if its model {@linkplain TreeModel#hasDerivations has one}.
   */
  default Derivation trace(Sentence sentence) {
    throw new UnsupportedOperationException("this parser has no derivations");
  }

  /** The labels of the parses, and the rule for their roots. */
  Labels labels();
}
