package org.planaria.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Markdown table whose first column names the row. Cells are added to the last row. */
final class MarkdownTable {
  private final List<List<String>> rows = new ArrayList<>();

  MarkdownTable(String... headings) {
    row(headings);
  }

  /** Starts a row. The cells that it never gets stay empty. */
  MarkdownTable row(String... cells) {
    rows.add(new ArrayList<>(List.of(cells)));
    return this;
  }

  MarkdownTable cell(String text) {
    rows.get(rows.size() - 1).add(text);
    return this;
  }

  /** A percentage, or nothing for NaN. */
  MarkdownTable score(double percentage) {
    return cell(Double.isNaN(percentage) ? "" : number(percentage, 2));
  }

  MarkdownTable time(double seconds) {
    return cell(seconds(seconds));
  }

  /** Words a second, to the nearest hundred. */
  MarkdownTable speed(double words, double seconds) {
    return cell(number(Math.rint(words / seconds / 100) * 100, 0));
  }

  MarkdownTable ratio(double ratio) {
    return cell(number(ratio, ratio < 10 ? 2 : 1) + "×");
  }

  static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  static String seconds(double seconds) {
    return number(seconds, seconds < 1 ? 3 : seconds < 10 ? 2 : 1) + " s";
  }

  static String code(String text) {
    return "`" + text + "`";
  }

  @Override
  public String toString() {
    int columns = rows.get(0).size();
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      lines.add("| " + String.join(" | ", row) + " |" + "  |".repeat(columns - row.size()));
    }
    lines.add(1, "| --- |" + " ---: |".repeat(columns - 1));
    return String.join("\n", lines) + "\n";
  }
}
