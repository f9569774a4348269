package org.planaria.internal.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.planaria.internal.graph.Gaps;
import org.planaria.internal.graph.Nesting;
import org.planaria.internal.graph.Projectivity;
import org.planaria.internal.graph.Verdict;

/** The class of trees that each schema's paper claims for it, defined without the engine. */
final class TreeClasses {
  private TreeClasses() {}

  static Predicate<int[]> of(String schema) {
    String family = schema.replaceAll("-?\\d$", "");
    int k = family.equals(schema) ? Integer.MAX_VALUE : schema.charAt(schema.length() - 1) - '0';
    return switch (family) {
      case "collins", "eisner", "eisner-satta", "yamada-matsumoto", "nivre" ->
          Projectivity::isProjective;
      case "wg" -> tree -> Nesting.isWellNested(tree) && Gaps.gapDegree(tree) <= k;
      case "mg" -> tree -> Nesting.hasBinarisation(tree, k) == Verdict.YES;
      case "head-split" -> Gaps::isHeadSplit;
      case "head-split-1i" -> tree -> Gaps.isHeadSplit(tree) && Gaps.isOneInherit(tree);
      case "mh" -> tree -> buildsWithHeads(tree, k);
      case "attardi" -> tree -> reducesWithin(tree, k);
      case "covington", "mst" -> tree -> true;
      default -> throw new IllegalArgumentException(schema);
    };
  }

  /**
   * Whether removing finished words, each at most {@code depth} places from its head, leaves only
   * the root. A removal brings other words closer, so the order does not matter.
   */
  private static boolean reducesWithin(int[] tree, int depth) {
    List<Integer> left = new ArrayList<>(IntStream.range(0, tree.length).boxed().toList());
    for (int place = 1; place < left.size(); place++) {
      int word = left.get(place);
      boolean finished = left.stream().noneMatch(other -> other > 0 && tree[other] == word);
      if (finished && Math.abs(left.indexOf(tree[word]) - place) <= depth) {
        left.remove(place);
        place = 0;
      }
    }
    return left.size() == 1;
  }

  /**
   * The paper defines MHk's class only by its steps, so this is their plain reading: for each span,
   * the heads of every forest that can be built with at most k trees at a time.
   */
  private static boolean buildsWithHeads(int[] tree, int k) {
    Map<List<Integer>, Set<List<Integer>>> forests = new HashMap<>();
    for (int j = 1; j <= tree.length; j++) {
      forests.put(List.of(j - 1, j), Set.of(List.of(j - 1, j)));
      for (int i = j - 2; i >= 0; i--) {
        Set<List<Integer>> found = new HashSet<>();
        for (int middle = i + 1; middle < j; middle++) {
          for (List<Integer> left : forests.get(List.of(i, middle))) {
            for (List<Integer> right : forests.get(List.of(middle, j))) {
              if (left.size() + right.size() - 1 <= k) {
                List<Integer> heads = new ArrayList<>(left);
                heads.addAll(right.subList(1, right.size()));
                addWithLinks(tree, heads, found);
              }
            }
          }
        }
        forests.put(List.of(i, j), found);
      }
    }
    return forests.get(List.of(0, tree.length)).contains(List.of(0, tree.length));
  }

  private static void addWithLinks(int[] tree, List<Integer> heads, Set<List<Integer>> found) {
    if (found.add(heads)) {
      for (int word : heads.subList(1, heads.size() - 1)) {
        if (heads.contains(tree[word])) {
          addWithLinks(tree, heads.stream().filter(head -> head != word).toList(), found);
        }
      }
    }
  }
}
