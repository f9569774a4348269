package org.planaria.internal.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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
    int end = tree.length;
    // A forest is the set of its heads, as bits. The lowest and highest are the ends of its span.
    BitSet[][] forests = new BitSet[end + 1][end + 1];
    for (int j = 1; j <= end; j++) {
      for (int i = j - 1; i >= 0; i--) {
        BitSet found = new BitSet();
        forests[i][j] = found;
        found.set(1 << i | 1 << j, i == j - 1);
        for (int middle = i + 1; middle < j; middle++) {
          BitSet lefts = forests[i][middle];
          BitSet rights = forests[middle][j];
          for (int a = lefts.nextSetBit(0); a >= 0; a = lefts.nextSetBit(a + 1)) {
            for (int b = rights.nextSetBit(0); b >= 0; b = rights.nextSetBit(b + 1)) {
              if (Integer.bitCount(a | b) <= k) {
                addWithLinks(tree, a | b, i, j, found);
              }
            }
          }
        }
      }
    }
    return forests[0][end].get(1 | 1 << end);
  }

  private static void addWithLinks(int[] tree, int heads, int first, int last, BitSet found) {
    if (!found.get(heads)) {
      found.set(heads);
      for (int word = first + 1; word < last; word++) {
        if ((heads >> word & 1) != 0 && (heads >> tree[word] & 1) != 0) {
          addWithLinks(tree, heads & ~(1 << word), first, last, found);
        }
      }
    }
  }
}
