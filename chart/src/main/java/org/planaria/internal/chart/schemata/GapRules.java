package org.planaria.internal.chart.schemata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes out WGk and MGk (Gómez-Rodríguez, Weir and Carroll 2008, sections 4.1 and 5.1).
 *
 * <p>As in the paper, a Combine step is a string: each a is a block of the first antecedent, each b
 * a block of the second, and each g a gap that remains. Symbol t covers positions xt to x(t+1)-1.
 */
final class GapRules {
  /**
   * WGk has every string without abab, as section 5.2 says. The five steps that section 4.1 lists
   * are too few: none puts a subtree in the middle of a gap, as agbga does.
   */
  private static final Pattern INTERLEAVED = Pattern.compile("b.*a.*b");

  private GapRules() {}

  static String wellNested(int k) {
    return rules(k, true);
  }

  static String mildlyIllNested(int k) {
    return rules(k, false);
  }

  private static String rules(int k, boolean wellNested) {
    StringBuilder text = new StringBuilder("include ungapped\n");
    for (int gaps = 1; gaps <= k; gaps++) {
      text.append(link(gaps));
    }
    Deque<String> strings = new ArrayDeque<>(List.of("a"));
    while (!strings.isEmpty()) {
      String string = strings.remove();
      boolean isStep = string.contains("b") && !string.endsWith("g") && !string.equals("ab");
      if (isStep) {
        text.append(combine(string));
      }
      for (String symbol : List.of("a", "b", "g")) {
        int uses = string.length() - string.replace(symbol, "").length();
        if (!string.endsWith(symbol)
            && uses < (symbol.equals("g") ? k : k + 1)
            && !(wellNested && INTERLEAVED.matcher(string + symbol).find())) {
          strings.add(string + symbol);
        }
      }
    }
    return text.toString();
  }

  private static String link(int gaps) {
    String blocks = "ag".repeat(gaps) + "a";
    StringBuilder conditions = new StringBuilder("h -> d");
    conditions.append(", d in x0..x%1$s-1, bound(d) in x0..x%1$s-1".formatted(blocks.length()));
    for (int t = 0; t < blocks.length(); t++) {
      String outside = " notin x" + t + "..x" + (t + 1) + "-1";
      conditions.append(t % 2 == 0 ? ", h" + outside : ", d" + outside + ", bound(d)" + outside);
    }
    return "Link Gapped: %s => %s if %s\n"
        .formatted(item(blocks, "a", "d"), item(blocks, "a", "h"), conditions);
  }

  private static String combine(String string) {
    List<String> gapsAreNotEmpty = new ArrayList<>();
    for (int t = string.indexOf('g'); t >= 0; t = string.indexOf('g', t + 1)) {
      gapsAreNotEmpty.add("x" + t + " < x" + (t + 1));
    }
    return "Combine %s: %s %s => %s%s\n"
        .formatted(
            string,
            item(string, "a", "h"),
            item(string, "b", "h"),
            item(string, "ab", "h"),
            gapsAreNotEmpty.isEmpty() ? "" : " if " + String.join(", ", gapsAreNotEmpty));
  }

  /** Writes [i,j,l1,r1,...;h] for the positions under some of a string's symbols. */
  private static String item(String string, String symbols, String head) {
    List<Integer> edges = new ArrayList<>();
    for (int t = 0; t <= string.length(); t++) {
      boolean covered = t < string.length() && symbols.indexOf(string.charAt(t)) >= 0;
      if (covered == (edges.size() % 2 == 0)) {
        edges.add(t);
      }
    }
    StringBuilder text = new StringBuilder("[x" + edges.get(0));
    text.append(",x").append(edges.get(edges.size() - 1)).append("-1");
    for (int e = 1; e < edges.size() - 1; e += 2) {
      text.append(",x").append(edges.get(e)).append(",x").append(edges.get(e + 1)).append("-1");
    }
    return text + ";" + head + "]";
  }
}
