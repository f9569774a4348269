package org.planaria.search;

import java.util.BitSet;
import java.util.List;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.WordColumns;

/** One place where a {@link Request} fits: a word for each node of its pattern. Immutable. */
public final class Match {
  private final Graph graph;
  private final List<String> nodes;
  final int[] words;

  Match(Graph graph, List<String> nodes, int[] words) {
    this.graph = graph;
    this.nodes = nodes;
    this.words = words;
  }

  /** {@return the sentence that holds the match} */
  public Sentence sentence() {
    return graph.sentence;
  }

  /**
   * {@return the number of a node's word, or 0 for the anchor on which the root depends}
   *
   * @param node one of {@link Request#nodes}
   */
  public int word(String node) {
    if (!nodes.contains(node)) {
      throw new IllegalArgumentException("the pattern has no node " + node);
    }
    return words[nodes.indexOf(node)];
  }

  /**
   * {@return a node's word with all that depends on it, as the sentence spells them}
   *
   * @param node one of {@link Request#nodes}
   */
  public String phrase(String node) {
    BitSet subtree = graph.subtree(word(node));
    String[] shares = WordColumns.written(sentence(), subtree::get);
    StringBuilder phrase = new StringBuilder();
    for (int word = subtree.nextSetBit(1); word > 0; word = subtree.nextSetBit(word + 1)) {
      boolean needsSpace = !subtree.get(word - 1) && phrase.lastIndexOf(" ") < phrase.length() - 1;
      phrase.append(needsSpace ? " " : "").append(shares[word]);
    }
    return phrase.toString().strip();
  }
}
