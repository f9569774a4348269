package org.planaria.internal.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.planaria.internal.conll.Json;
import org.planaria.internal.conll.SentenceTable;
import org.planaria.internal.view.Glyphs;

/** Rows of text under a heading, with names in some columns and figures in the rest. */
public final class Table {
  public enum Style {
    TEXT,
    MARKDOWN,
    CSV,
    JSON
  }

  /** Stands for a share of nothing, and for any figure that is NaN. */
  public static final String UNDEFINED = "-";

  private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]+(\\.[0-9]+)?(e-[0-9]+)?");
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}]*[-+=@＝＋－＠].*", Pattern.DOTALL);
  private static final Pattern MARKUP = Pattern.compile("[\\\\|`*_<>\\[\\]&~$]");

  private final IntPredicate isFigure;
  private final List<List<String>> rows = new ArrayList<>();

  public Table(int nameColumns, List<String> headings) {
    this(headings, column -> column >= nameColumns);
  }

  /** A table that has figures in the columns whose index passes a test. */
  public Table(List<String> headings, IntPredicate isFigure) {
    this.isFigure = isFigure;
    row(headings);
  }

  /** Rounds to two decimals as C's printf does, and so as other scorers do. */
  public static String decimal(double value) {
    return Double.isNaN(value)
        ? UNDEFINED
        : new BigDecimal(value).setScale(2, RoundingMode.HALF_EVEN).toPlainString();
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
    if (Double.isNaN(p)) {
      return UNDEFINED;
    }
    // The smallest values underflow to 0, and no p-value is 0.
    return p < 1e-300 ? "<1e-300" : String.format(Locale.ROOT, p >= 1e-4 ? "%.4f" : "%.1e", p);
  }

  public void row(List<?> cells) {
    rows.add(cells.stream().map(cell -> Glyphs.visible(String.valueOf(cell))).toList());
  }

  public boolean isEmpty() {
    return rows.size() == 1;
  }

  public String render(Style style) {
    return switch (style) {
      case TEXT -> text();
      case MARKDOWN -> markdownTable();
      case CSV -> String.join("\n", lines(",", this::csvField)) + "\n";
      case JSON -> json();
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
    for (String line : lines("  ", (cell, column) -> padded(cell, column, widths[column]))) {
      text.append(line.stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private String padded(String cell, int column, int width) {
    String padding = " ".repeat(width - Glyphs.cells(cell));
    return isFigure.test(column) ? padding + cell : cell + padding;
  }

  /** Joins the cells of each row. The format takes a cell and the index of its column. */
  private List<String> lines(String separator, BiFunction<String, Integer, String> format) {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner(separator);
      for (int i = 0; i < row.size(); i++) {
        line.add(format.apply(row.get(i), i));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  /** Returns Markdown that shows the text as it is. */
  public static String markdown(String text) {
    return MARKUP.matcher(text).replaceAll("\\\\$0");
  }

  private String markdownTable() {
    List<String> lines = lines(" | ", (cell, column) -> markdown(cell));
    StringJoiner rule = new StringJoiner(" | ");
    IntStream.range(0, rows.get(0).size())
        .forEach(i -> rule.add(isFigure.test(i) ? "---:" : "---"));
    lines.add(1, rule.toString());
    return "| " + String.join(" |\n| ", lines) + " |\n";
  }

  /** An object for each row, with the headings as keys. */
  private String json() {
    Json json = new Json().beginArray();
    for (List<String> row : rows.subList(1, rows.size())) {
      json.beginObject();
      for (int i = 0; i < row.size(); i++) {
        json.name(rows.get(0).get(i)).raw(typed(row.get(i), i, "null", Json::quote));
      }
      json.endObject();
    }
    return json.endArray() + "\n";
  }

  /** Makes the table the whole of a workbook. */
  public void writeTo(Workbook workbook) throws IOException {
    for (String line :
        lines("\t", (cell, column) -> typed(cell, column, "", SentenceTable::cell))) {
      workbook.write((line + "\n").getBytes(UTF_8));
    }
    workbook.finish();
  }

  /** A cell in a format that tells numbers from text by quotes. */
  private String typed(String cell, int column, String missing, UnaryOperator<String> quote) {
    if (isFigure.test(column) && NUMBER.matcher(cell).matches()) {
      return new BigDecimal(cell).toString();
    }
    return isFigure.test(column) && cell.equals(UNDEFINED) ? missing : quote.apply(cell);
  }

  /** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
  private String csvField(String cell, int column) {
    boolean figure = isFigure.test(column);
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
