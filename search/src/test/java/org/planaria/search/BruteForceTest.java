package org.planaria.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planaria.core.Sentence;

/** Makes random requests along with their meaning, and tries every assignment of words to nodes. */
class BruteForceTest {
  private record Clause(String text, List<String> nodes, Predicate<Map<String, Integer>> holds) {}

  private record Block(List<Clause> clauses) {
    Set<String> nodes() {
      Set<String> nodes = new LinkedHashSet<>();
      clauses.forEach(clause -> nodes.addAll(clause.nodes));
      return nodes;
    }

    String text(String keyword) {
      return clauses.stream().map(Clause::text).collect(joining("; ", keyword + " { ", " }\n"));
    }
  }

  private final Random random = new Random(7);
  private int size;
  private int[] heads;
  private String[] labels;
  private String[] tags;
  private String[] cases;

  @Test
  void findsExactlyWhatEnumerationFinds() {
    int withMatches = 0;
    for (int round = 0; round < 4000; round++) {
      Sentence sentence = sentence();
      Block pattern = block(Set.of(), "A", "B", "C$");
      List<Map<String, Integer>> expected = extensions(Map.of(), pattern);
      String text = pattern.text("pattern");
      for (int filters = random.nextInt(3); filters > 0; filters--) {
        Block filter = block(pattern.nodes(), "A", "B", "X", "Y$");
        boolean wanted = random.nextBoolean();
        expected.removeIf(match -> extensions(match, filter).isEmpty() == wanted);
        String written = filter.text(wanted ? "with" : "without");
        text = random.nextBoolean() ? text + written : written + text;
      }
      assertThat(Trees.find(text, sentence))
          .as("%s in%n%s", text, sentence)
          .isEqualTo(
              expected.stream()
                  .map(match -> pattern.nodes().stream().map(match::get).toList())
                  .toList());
      withMatches += expected.isEmpty() ? 0 : 1;
    }
    assertThat(withMatches).isGreaterThan(500);
  }

  private List<Map<String, Integer>> extensions(Map<String, Integer> known, Block block) {
    for (String node : block.nodes()) {
      if (!known.containsKey(node)) {
        List<Map<String, Integer>> all = new ArrayList<>();
        for (int word = 0; word <= size; word++) {
          Map<String, Integer> more = new HashMap<>(known);
          more.put(node, word);
          all.addAll(extensions(more, block));
        }
        return all;
      }
    }
    List<Integer> apart =
        known.keySet().stream().filter(node -> !node.endsWith("$")).map(known::get).toList();
    boolean fits =
        Set.copyOf(apart).size() == apart.size()
            && block.clauses.stream().allMatch(clause -> clause.holds.test(known));
    return fits ? List.of(known) : List.of();
  }

  /** Any tree, in which a few words have no head. */
  private Sentence sentence() {
    size = 1 + random.nextInt(6);
    heads = new int[size + 1];
    labels = new String[size + 1];
    tags = new String[size + 1];
    cases = new String[size + 1];
    heads[0] = -1;
    List<Integer> order = new ArrayList<>(IntStream.rangeClosed(0, size).boxed().toList());
    Collections.shuffle(order.subList(1, size + 1), random);
    StringBuilder rows = new StringBuilder();
    for (int word = 1; word <= size; word++) {
      heads[word] = random.nextInt(15) == 0 ? -1 : order.get(random.nextInt(order.indexOf(word)));
      labels[word] = any("obj", "obl", "obl:agent");
      tags[word] = any("NOUN", "VERB");
      cases[word] = any("Nom", "Acc", null);
      String feats = cases[word] == null ? "_" : "Case=" + cases[word];
      String head = heads[word] < 0 ? "_" : "" + heads[word];
      rows.append(
          "%s w _ %s _ %s %s %s _ _\n".formatted(word, tags[word], feats, head, labels[word]));
    }
    return Trees.of(rows.toString());
  }

  private Block block(Set<String> outer, String... names) {
    Block block = new Block(new ArrayList<>());
    for (int clauses = 1 + random.nextInt(3); clauses > 0; clauses--) {
      block.clauses.add(declaration(any(names), any(names)));
    }
    Set<String> known = block.nodes();
    known.addAll(outer);
    String[] declared = known.toArray(String[]::new);
    for (int clauses = random.nextInt(2); clauses > 0; clauses--) {
      block.clauses.add(
          random.nextInt(block.clauses.size()), constraint(any(declared), any(declared)));
    }
    return block;
  }

  private Clause declaration(String x, String y) {
    return switch (random.nextInt(10)) {
      case 0 -> unary(x + " []", x, word -> true);
      case 1 -> unary(x + " [upos=NOUN]", x, word -> "NOUN".equals(tags[word]));
      case 2 -> unary(x + " [Case<>Nom]", x, word -> "Acc".equals(cases[word]));
      case 3 -> unary(x + " [!Case]", x, word -> cases[word] == null);
      case 4 -> unary("* -[obj]-> " + x, x, word -> heads[word] >= 0 && labels[word].equals("obj"));
      case 5 -> unary(x + " -> *", x, word -> IntStream.of(heads).anyMatch(head -> head == word));
      case 6 -> edge(x, "-[^obl]->", y, Set.of("obj", "obl:agent"));
      case 7 -> edge(x, "-[1=obl]->", y, Set.of("obl", "obl:agent"));
      default -> edge(x, "->", y, Set.of("obj", "obl", "obl:agent"));
    };
  }

  private Clause unary(String text, String x, IntPredicate holds) {
    return new Clause(text, List.of(x), words -> holds.test(words.get(x)));
  }

  private Clause edge(String x, String arrow, String y, Set<String> allowed) {
    return new Clause(
        x + " " + arrow + " " + y,
        List.of(x, y),
        words -> heads[words.get(y)] == words.get(x) && allowed.contains(labels[words.get(y)]));
  }

  private Clause constraint(String x, String y) {
    boolean equal = random.nextBoolean();
    return switch (random.nextInt(3)) {
      case 0 -> new Clause(x + " < " + y, List.of(), words -> words.get(y) - words.get(x) == 1);
      case 1 -> new Clause(x + " << " + y, List.of(), words -> words.get(x) < words.get(y));
      default ->
          new Clause(
              x + ".Case " + (equal ? "= " : "<> ") + y + ".Case",
              List.of(),
              words -> {
                String one = cases[words.get(x)];
                String other = cases[words.get(y)];
                return one != null && other != null && one.equals(other) == equal;
              });
    };
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
