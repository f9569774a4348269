package org.planaria.internal.conll;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.internal.storage.Cells;
import org.planaria.internal.storage.ColumnLayout;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.Lines;

/**
 * What the first sentence of a treebank says about all the others.
 *
 * @param layout the columns of CoNLL-U Plus, or null if none but the usual ten are declared
 * @param spreadsheet whether blank lines are padded with tabs, in which case cells may be quoted
 * @param quoted whether all cells are quoted, in which case this is a spreadsheet too
 * @param columns how many columns the first row has
 */
record Dialect(@Nullable ColumnLayout layout, boolean spreadsheet, boolean quoted, int columns) {
  private static final int FEWEST_TABS_OF_A_SPREADSHEET = 5;

  static Dialect of(Block block) {
    ColumnLayout layout = null;
    int columns = 0;
    long line = block.firstLine();
    for (int at = block.start(); at < block.end(); at = Lines.end(block.bytes(), at) + 1, line++) {
      if (Lines.isBlank(block.bytes(), at)) {
        if (columns > 0) {
          int tabs = Fields.split(block.looseLine(at), '\t').size() - 1;
          return new Dialect(layout, tabs >= FEWEST_TABS_OF_A_SPREADSHEET, false, columns);
        }
      } else if (columns == 0 && !Lines.isComment(block.bytes(), at)) {
        if (Cells.isQuotedRow(block.looseLine(at))) {
          return new Dialect(
              layout, true, true, Cells.splitQuoted(block.looseLine(at).trim()).size());
        }
        columns = Math.max(1, Cells.split(block.looseLine(at).trim(), Fields.COLUMNS).size());
      } else if (columns == 0 && layout == null) {
        layout = checked(block, at, line);
      }
    }
    return new Dialect(layout, false, false, columns);
  }

  private static @Nullable ColumnLayout checked(Block block, int lineStart, long line) {
    ColumnLayout layout = declaredAt(block, lineStart);
    if (layout != null) {
      // A header that is not text cannot be skipped, as every row depends on it.
      block.text(lineStart, Lines.end(block.bytes(), lineStart), line);
      if (!layout.has(Column.FORM)) {
        throw new DataException(
            block.source(), line, ColumnLayout.HEADER_KEY + " names no FORM column");
      }
    }
    return layout == null || layout.isUsual() ? null : layout;
  }

  /** Tells whether lines that end with the first one that is no comment are a treebank's. */
  static boolean startsTreebank(Block block) {
    int last = Lines.start(block.bytes(), block.start(), block.end() - 1);
    for (int at = block.start(); at < last; at = Lines.end(block.bytes(), at) + 1) {
      if (Lines.isComment(block.bytes(), at) && declaredAt(block, at) != null) {
        return true;
      }
    }
    String line = block.looseLine(last).trim();
    if (Cells.looksLikeCsv(line)) {
      return isAnnotated(Cells.splitCsv(line));
    }
    if (line.startsWith("\"1\"\t\"")) {
      // This holds even if a line break in a cell has cut the row short.
      return true;
    }
    if (Cells.isQuotedRow(line)) {
      line = String.join("\t", Cells.splitQuoted(line));
    }
    List<String> cells = Cells.splitAtSpaces(line, 1);
    if (cells.isEmpty() || !Character.isDigit(cells.get(0).charAt(0))) {
      return Fields.split(line, '\t').size() >= Fields.COLUMNS;
    }
    List<String> fields = Fields.split(line, '\t');
    return (fields.size() > 2 && !isLabelledText(fields)) || isAnnotated(cells);
  }

  /** Columns of which one holds a sentence, as in data for a text classifier. */
  private static boolean isLabelledText(List<String> fields) {
    boolean sentence = false;
    for (String field : fields) {
      sentence |= Cells.splitAtSpaces(field, 1).size() > 2;
    }
    return sentence && !isAnnotated(fields);
  }

  /** Tells whether a comment is of a treebank's kind, such as {@code # sent_id = 1}. */
  static boolean hasKey(String comment) {
    int equals = comment.indexOf('=');
    String key =
        comment.substring(comment.indexOf('#') + 1, equals < 0 ? comment.length() : equals).strip();
    return key.startsWith("newdoc")
        || key.startsWith("newpar")
        || (equals > 0 && key.indexOf(' ') < 0);
  }

  /** Prose may start with a number too, but has no bare underscores or Feature=Value. */
  private static boolean isAnnotated(List<String> cells) {
    return cells.size() >= 6 && (cells.contains(Fields.EMPTY) || cells.get(5).indexOf('=') > 0);
  }

  /** Tells whether a line that is too long starts as a treebank's comment or row does. */
  static boolean startsLongLine(String start) {
    return start.matches("(?s)\\s*(#\\s*[\\w.]+( id)?\\s*=|[0-9.-]+\t).*");
  }

  private static @Nullable ColumnLayout declaredAt(Block block, int lineStart) {
    return ColumnLayout.declaredBy(Cells.unquotedComment(block.looseLine(lineStart).trim()));
  }
}
