package org.planaria.internal.chart.schemata;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes out MHk (Gómez-Rodríguez, Carroll and Weir 2011, section 6.3). The item [h1,...,hm], with
 * m at most k, is a forest with those heads that covers h1..hm.
 */
final class MultiHeadRules {
  private MultiHeadRules() {}

  static String of(int k) {
    StringBuilder text = new StringBuilder("Initter: => [i,i+1]\nFinal: [0,n+1] => accept\n");
    for (int m = 3; m <= k; m++) {
      String whole = item(1, m, 0);
      for (int j = 2; j < m; j++) {
        text.append("Combine: %s %s => %s\n".formatted(item(1, j, 0), item(j, m, 0), whole));
        for (int i = 1; i <= m; i++) {
          if (i != j) {
            text.append(
                "Link: %s => %s if h%s -> h%s, bound(h%4$s) in h1+1..h%s-1\n"
                    .formatted(whole, item(1, m, j), i, j, m));
          }
        }
      }
    }
    return text.toString();
  }

  private static String item(int first, int last, int without) {
    return IntStream.rangeClosed(first, last)
        .filter(i -> i != without)
        .mapToObj(i -> "h" + i)
        .collect(Collectors.joining(",", "[", "]"));
  }
}
