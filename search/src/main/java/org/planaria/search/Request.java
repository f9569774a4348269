package org.planaria.search;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.Fields;

/** What to look for in a tree, in the syntax of Grew. Immutable, so threads may share it. */
public final class Request {
  private final List<String> nodes;
  private final Map<String, String> edges;
  private final Plan.Goal goal;
  private final int slots;

  /** Each edge's name is mapped to that of its dependent. */
  Request(List<String> nodes, Map<String, String> edges, Plan.Goal goal, int slots) {
    this.nodes = nodes;
    this.edges = edges;
    this.goal = goal;
    this.slots = slots;
  }

  /**
   * {@return the request that some text spells}
   *
   * @param text such as {@code pattern { V -[obj]-> O }}
   * @param source what messages call it, such as the name of its file
   * @throws DataException with the line and column of what is wrong or not supported
   */
  public static Request parse(String text, String source) {
    return new RequestReader(text, source).read();
  }

  /** {@return the names of the pattern's nodes, in the order in which it declares them} */
  public List<String> nodes() {
    return nodes;
  }

  /**
   * {@return every match in a sentence, sorted by the words of the {@link #nodes}}
   *
   * @param sentence a sentence with its tree
   * @throws DataException if the heads are no tree, or the request is too much for this sentence
   */
  public List<Match> find(Sentence sentence) {
    return new Matching(sentence, nodes, slots).findAll(goal);
  }

  /**
   * {@return what reads a value from this request's matches, or {@code _} where it is missing}
   *
   * @param key such as {@code V.lemma}, {@code O.Number}, {@code O.phrase} or {@code e.label}
   * @throws IllegalArgumentException if it is no feature of a node or an edge of the pattern
   */
  public Function<Match, String> key(String key) {
    String[] parts = key.split("\\.", -1);
    String node = edges.getOrDefault(parts[0], parts[0]);
    boolean ofEdge = edges.containsKey(parts[0]);
    if (parts.length != 2 || !nodes.contains(node) || !Features.isKnown(parts[1], ofEdge)) {
      throw new IllegalArgumentException(
          Fields.quoted(key) + " is not NODE.feature, with a node among " + nodes);
    } else if (parts[1].equals("phrase")) {
      return match -> match.phrase(node);
    }
    return match ->
        Objects.requireNonNullElse(Features.of(match.sentence(), match.word(node), parts[1]), "_");
  }
}
