package org.planaria.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Markdown table whose first column names the row. */
final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();

  MarkdownTable(String... headings) {
    row(headings);
    text.append("| --- |").append(" ---: |".repeat(headings.length - 1)).append('\n');
  }

  void row(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  void row(String name, List<String> cells) {
    List<String> all = new ArrayList<>(List.of(name));
    all.addAll(cells);
    row(all.toArray(String[]::new));
  }

  static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  static String seconds(double seconds) {
    return number(seconds, seconds < 1 ? 3 : seconds < 10 ? 2 : 1) + " s";
  }

  /** Words a second, to the nearest hundred. */
  static String speed(double words, double seconds) {
    return number(Math.rint(words / seconds / 100) * 100, 0);
  }

  static String ratio(double ratio) {
    return number(ratio, ratio < 10 ? 2 : 1) + "×";
  }

  static String code(String text) {
    return "`" + text + "`";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
