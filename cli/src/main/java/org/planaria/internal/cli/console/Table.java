package org.planaria.internal.cli.console;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.planaria.internal.view.Glyphs;

/** Rows of text under a heading, with names in the first columns and figures in the rest. */
public final class Table {
  public enum Style {
    TEXT,
    MARKDOWN,
    CSV
  }

  /** Stands for a share of nothing. */
  public static final String UNDEFINED = "-";

  private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]+(\\.[0-9]+)?(e-[0-9]+)?");
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}]*[-+=@＝＋－＠].*", Pattern.DOTALL);
  private static final Pattern MARKUP = Pattern.compile("[\\\\|`*_<>\\[\\]&~$]");

  private final int nameColumns;
  private final List<List<String>> rows = new ArrayList<>();

  public Table(int nameColumns, List<String> headings) {
    this.nameColumns = nameColumns;
    row(headings);
  }

  /** Rounds to two decimals as C's printf does, and so as other scorers do. */
  public static String decimal(double value) {
    return new BigDecimal(value).setScale(2, RoundingMode.HALF_EVEN).toPlainString();
  }

  public static String signed(double value) {
    String text = decimal(value);
    return text.startsWith("-") ? text : "+" + text;
  }

  /** A percentage, unless it is a share of nothing. */
  public static String percent(double value, long total) {
    return total == 0 ? UNDEFINED : decimal(value);
  }

  public static String pValue(double p) {
    // The smallest values underflow to 0, and no p-value is 0.
    return p < 1e-300 ? "<1e-300" : String.format(Locale.ROOT, p >= 1e-4 ? "%.4f" : "%.1e", p);
  }

  public void row(List<?> cells) {
    rows.add(cells.stream().map(cell -> Glyphs.visible(String.valueOf(cell))).toList());
  }

  public String render(Style style) {
    return switch (style) {
      case TEXT -> text();
      case MARKDOWN -> markdownTable();
      case CSV -> csv();
    };
  }

  public String text() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], Glyphs.cells(row.get(i)));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - Glyphs.cells(row.get(i)));
        line.add(i < nameColumns ? row.get(i) + padding : padding + row.get(i));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Returns Markdown that shows the text as it is. */
  public static String markdown(String text) {
    return MARKUP.matcher(text).replaceAll("\\\\$0");
  }

  private String markdownTable() {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner(" | ", "| ", " |\n");
      row.forEach(cell -> line.add(markdown(cell)));
      lines.add(line.toString());
    }
    int figures = rows.get(0).size() - nameColumns;
    lines.add(1, "| --- ".repeat(nameColumns) + "| ---: ".repeat(figures) + "|\n");
    return String.join("", lines);
  }

  private String csv() {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      for (int i = 0; i < row.size(); i++) {
        line.add(csvField(row.get(i), i >= nameColumns));
      }
      text.append(line);
    }
    return text.toString();
  }

  /** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
  private static String csvField(String cell, boolean figure) {
    if (figure && (cell.equals(UNDEFINED) || cell.isEmpty())) {
      return "";
    } else if (figure && NUMBER.matcher(cell).matches()) {
      return cell;
    }
    // Some locales split fields at a semicolon, which would start a new cell with what follows.
    StringJoiner inert = new StringJoiner(";");
    for (String part : cell.split(";", -1)) {
      inert.add(FORMULA.matcher(part).matches() ? "'" + part : part);
    }
    boolean quoted = cell.chars().anyMatch(c -> c == ',' || c == ';' || c == '"');
    return quoted ? '"' + inert.toString().replace("\"", "\"\"") + '"' : inert.toString();
  }
}
