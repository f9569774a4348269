package org.planaria.internal.storage;

import java.util.ArrayList;
import java.util.List;

/** Splits a line into fields, undoing what editors and spreadsheets do to tabs and quotes. */
public final class Cells {
  private static final int HEAD = 6;
  private static final String EMPTY_IN_QUOTES = "\"\"";

  /** In fewer cells, the quotes may be those of a word and its lemma. */
  private static final int FEWEST_QUOTED = 3;

  private Cells() {}

  /**
   * Splits at tabs if that gives a plausible row, and otherwise at spaces.
   *
   * @param expected the number of columns that the file should have
   */
  public static List<String> split(String line, int expected) {
    List<String> byTabs = Fields.split(line, '\t');
    int count = byTabs.size();
    if (count >= expected) {
      return byTabs;
    }
    // Wide gaps come first, since they leave a space inside a word alone.
    List<String> byGaps = splitAtSpaces(line, 2);
    List<String> bySpaces = splitAtSpaces(line, 1);
    boolean shortRow = expected == Fields.COLUMNS && (count == 6 || count == 8);
    if (shortRow && byTabs.get(0).trim().indexOf(' ') < 0 && hasHead(byTabs)) {
      return byTabs;
    }
    if (byGaps.size() == expected) {
      return byGaps;
    }
    if (count > 1) {
      return bySpaces.size() == expected ? bySpaces : byTabs;
    }
    return byGaps.size() >= HEAD && !hasHead(bySpaces) ? byGaps : bySpaces;
  }

  /** Tells whether the seventh field, if there is one, could be a HEAD. */
  public static boolean hasHead(List<String> row) {
    return row.size() <= HEAD || isHead(row.get(HEAD));
  }

  public static boolean isHead(String field) {
    String head = field.trim();
    return head.isEmpty() || head.equals(Fields.EMPTY) || Fields.number(head) >= 0;
  }

  /** Splits at each run of blanks that holds a tab or is at least {@code width} long. */
  public static List<String> splitAtSpaces(String line, int width) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    int at = 0;
    while (at < line.length()) {
      int gap = at;
      boolean tab = false;
      while (at < line.length() && isBlank(line.charAt(at))) {
        tab |= line.charAt(at++) == '\t';
      }
      if (at == gap) {
        at++;
      } else if (tab || at - gap >= width || gap == 0 || at == line.length()) {
        if (gap > start) {
          cells.add(line.substring(start, gap));
        }
        start = at;
      }
    }
    if (start < line.length()) {
      cells.add(line.substring(start));
    }
    return cells;
  }

  /** Removes spaces and tabs from both ends, and nothing else that Unicode calls blank. */
  public static String trimmed(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isBlank(char character) {
    return character == ' ' || character == '\t';
  }

  /** Removes the quotes that a spreadsheet puts around a cell, if the cell has that form. */
  public static String unquoted(String cell) {
    if (cell.length() < 3 || !cell.startsWith("\"") || !cell.endsWith("\"")) {
      return cell;
    }
    String inner = cell.substring(1, cell.length() - 1);
    return inner.replace("\"\"", "").indexOf('"') < 0 ? inner.replace("\"\"", "\"") : cell;
  }

  /** Unquotes a comment, after which a spreadsheet may have put empty cells. */
  public static String unquotedComment(String line) {
    int end = line.length();
    while (line.startsWith("\t\"\"", end - 3)) {
      end -= 3;
    }
    return unquoted(line.substring(0, end));
  }

  /** Tells whether every cell of a row is in quotes, but for numbers and empty cells. */
  public static boolean isQuotedRow(String line) {
    int quoted = 0;
    for (String cell : Fields.split(trimmed(line), '\t')) {
      if (!unquoted(cell).equals(cell) || cell.equals(EMPTY_IN_QUOTES)) {
        quoted++;
      } else if (!cell.isEmpty() && Fields.number(cell) < 0) {
        return false;
      }
    }
    return quoted >= FEWEST_QUOTED;
  }

  /** Splits a row of a file whose first row {@link #isQuotedRow}. */
  public static List<String> splitQuoted(String line) {
    List<String> cells = new ArrayList<>();
    for (String cell : Fields.split(line, '\t')) {
      cells.add(cell.equals(EMPTY_IN_QUOTES) ? "" : unquoted(cell));
    }
    return cells;
  }

  /** Tells whether a line starts as a sentence does when commas or semicolons part its cells. */
  public static boolean looksLikeCsv(String line) {
    String bare = bareCsv(line);
    return bare.startsWith("1,")
        || bare.startsWith("1-2,")
        || (bare.startsWith("#") && bare.endsWith(",,"));
  }

  /** Splits such a line well enough to recognise it by. Quotes do not protect a separator. */
  public static List<String> splitCsv(String line) {
    return Fields.split(bareCsv(line), ',');
  }

  private static String bareCsv(String line) {
    return line.replace("\"", "").replace(';', ',');
  }
}
