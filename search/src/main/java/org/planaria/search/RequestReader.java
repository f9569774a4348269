package org.planaria.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.planaria.search.Conditions.Condition;
import org.planaria.search.Graph.Route;
import org.planaria.search.Plan.Clause;
import org.planaria.search.Plan.Goal;

/** Reads the blocks and clauses of a request, as grew.fr/doc/request defines them. */
final class RequestReader {
  /** Each block and each mention of a name makes the matching recurse deeper. */
  private static final int MAX_PARTS = 500;

  private static final Pattern KEYWORD = Pattern.compile("(pattern|without|with)\\b");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_']*+\\$?");
  private static final Pattern NAME_AND_DOT = Pattern.compile(NAME + "\\.");
  private static final Pattern ORDER = Pattern.compile("<<|>>|[<>]");

  /** A name where it is written, and the feature after it or an empty string. */
  private record Mention(String name, int position, String feature) {}

  /** A filter, or all {@code pattern} blocks together. */
  private static final class Block {
    final List<Clause> clauses = new ArrayList<>();
    final List<Mention> mentions = new ArrayList<>();
    final Set<String> nodes = new LinkedHashSet<>();
    final Map<String, String> edges = new HashMap<>();
    boolean wanted;
  }

  private final RequestText text;
  private final Conditions conditions;
  private final Block pattern = new Block();
  private Block block = pattern;
  private int parts;

  RequestReader(String request, String source) {
    text = new RequestText(request, source);
    conditions = new Conditions(text);
  }

  Request read() {
    List<Block> filters = new ArrayList<>();
    do {
      String keyword = part(KEYWORD, "'pattern', 'with' or 'without'");
      block = keyword.equals("pattern") ? pattern : new Block();
      if (block != pattern) {
        block.wanted = keyword.equals("with");
        filters.add(block);
      }
      text.expect("{");
      while (!text.accept("}")) {
        clause();
        text.accept(";");
      }
    } while (!text.atEnd());
    Goal goal = Matching::keep;
    for (Block filter : filters) {
      Goal extension = plan(filter, matching -> true);
      Goal then = goal;
      goal = matching -> extension.pursue(matching) == filter.wanted && then.pursue(matching);
    }
    return new Request(List.copyOf(pattern.nodes), pattern.edges, plan(pattern, goal), parts);
  }

  /** Checks a block's names. Only now are all known, since the order of blocks does not matter. */
  private Goal plan(Block planned, Goal last) {
    Set<String> free = new LinkedHashSet<>(planned.nodes);
    List<String> nodes = new ArrayList<>(planned == pattern ? Set.of() : pattern.nodes);
    nodes.forEach(free::remove);
    nodes.addAll(free);
    pattern.edges.forEach(planned.edges::putIfAbsent);
    for (Mention mention : planned.mentions) {
      String name = mention.name;
      if (planned.edges.containsKey(name) && !Features.isKnown(mention.feature, true)) {
        throw text.fault(mention.position, name + " is an edge, so only its label can be compared");
      } else if (!planned.edges.containsKey(name) && !nodes.contains(name)) {
        throw text.fault(mention.position, name + " is not declared; add " + name + " []");
      }
    }
    return new Plan(nodes, planned.edges, last).goal(planned.clauses, free);
  }

  private void clause() {
    if (text.accept("*")) {
      Condition label = conditions.edge();
      add(node(), (matching, word) -> matching.head(word) >= 0 && label.holds(matching, word));
      return;
    } else if (text.sees(NAME_AND_DOT)) {
      comparison();
      return;
    }
    Mention first = new Mention(part(NAME, "a clause or '}'"), text.lastStart(), "");
    if (text.accept(":")) {
      if (block.edges.put(first.name, edge(node(), conditions.edge())) != null) {
        throw text.fault(first.position, "two edges are named " + first.name);
      }
      return;
    }
    block.mentions.add(first);
    if (text.accept("[")) {
      block.nodes.add(first.name);
      add(first.name, conditions.features(false, "]"));
    } else if (text.sees(Conditions.ARROW)) {
      block.nodes.add(first.name);
      Condition label = conditions.edge();
      if (text.accept("*")) {
        add(first.name, (m, word) -> m.anyOn(Route.DOWN, word, child -> label.holds(m, child)));
      } else {
        edge(first.name, label);
      }
    } else {
      order(first.name, text.expect(ORDER, "'[', an arrow, '<' or '<<'"), mention(false).name);
    }
  }

  /** Reads the dependent of an edge, and returns its name. */
  private String edge(String head, Condition label) {
    String dependent = node();
    Plan.Test arc = (matching, from, to) -> matching.head(to) == from && label.holds(matching, to);
    block.clauses.add(new Clause(head, dependent, Route.DOWN, Route.UP, arc));
    return dependent;
  }

  private void order(String left, String sign, String right) {
    Plan.Test adjacent = (matching, word, next) -> word + 1 == next;
    switch (sign) {
      case "<" -> block.clauses.add(new Clause(left, right, Route.FORWARD, Route.BACK, adjacent));
      case "<<" -> add(left, right, (matching, word, later) -> word < later);
      default -> order(right, sign.replace('>', '<'), left);
    }
  }

  /** Reads {@code X.lemma = Y.lemma} or {@code X.lemma <> "be"}. Both sides must have a value. */
  private void comparison() {
    Mention left = mention(true);
    boolean equal = text.accept("=");
    if (!equal && !text.accept("<>")) {
      throw text.expected("'=' or '<>'");
    } else if (!text.sees(NAME_AND_DOT)) {
      add(left.name, conditions.values(left.feature, equal));
      return;
    }
    Mention right = mention(true);
    Plan.Test agreement =
        (matching, first, second) -> {
          String one = matching.value(first, left.feature);
          String other = matching.value(second, right.feature);
          return one != null && other != null && one.equals(other) == equal;
        };
    add(left.name, right.name, agreement);
  }

  /** Reads the name of a node, and thereby declares it. */
  private String node() {
    String name = mention(false).name;
    block.nodes.add(name);
    return name;
  }

  private Mention mention(boolean withFeature) {
    String name = part(NAME, "the name of a node");
    int start = text.lastStart();
    String feature = withFeature && text.accept(".") ? conditions.feature(false) : "";
    block.mentions.add(new Mention(name, start, feature));
    return block.mentions.get(block.mentions.size() - 1);
  }

  private String part(Pattern token, String description) {
    String part = text.expect(token, description);
    if (++parts > MAX_PARTS) {
      throw text.fault(text.lastStart(), "a request may have at most 500 blocks and names");
    }
    return part;
  }

  private void add(String node, Condition condition) {
    add(node, node, (matching, word, same) -> condition.holds(matching, word));
  }

  private void add(String first, String second, Plan.Test test) {
    block.clauses.add(new Clause(first, second, Route.ANYWHERE, Route.ANYWHERE, test));
  }
}
