package org.planaria.internal.train.data;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.storage.WordColumns;

/** A training sentence with a whole tree, or a partial one that has head -1 for some words. */
public record Gold(Sentence sentence, Tree tree) {
  /** The number of words that have a head. */
  int annotated() {
    int count = 0;
    for (int word = 1; word <= tree.size(); word++) {
      count += tree.head(word) >= 0 ? 1 : 0;
    }
    return count;
  }

  /** In CoNLL-X {@code _} can be a label. In CoNLL-U, known by its comments, it means none. */
  public boolean blankIsLabel() {
    return sentence.comments().isEmpty();
  }

  public boolean isWhole() {
    return annotated() == tree.size();
  }

  /** Whether the DEPS column holds arcs. A bare number there is the PHEAD of CoNLL-X. */
  public boolean hasDeps() {
    return WordColumns.of(sentence, Column.DEPS).anyMatch(deps -> deps.contains(":"));
  }

  /**
   * A whole tree with only some of its words, in new forms and without DEPS.
   *
   * @param kept the root and the words to keep, in order, with every head among them
   * @param form gives a word's new form by its old number
   */
  Gold rewritten(int[] kept, IntFunction<String> form) {
    Sentence.Builder words = Sentence.builder().source(sentence.source(), sentence.line());
    int[] heads = new int[kept.length];
    String[] labels = new String[kept.length];
    for (int word = 1; word < kept.length; word++) {
      int old = kept[word];
      String upos = sentence.upos(old);
      words.word(
          form.apply(old), sentence.lemma(old), upos, sentence.xpos(old), sentence.feats(old));
      heads[word] = Arrays.binarySearch(kept, tree.head(old));
      labels[word] = tree.label(old);
    }
    Tree rewritten = Tree.of(heads, labels);
    return new Gold(words.build().withTree(rewritten), rewritten);
  }
}
