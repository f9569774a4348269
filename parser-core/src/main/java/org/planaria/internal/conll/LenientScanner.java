package org.planaria.internal.conll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.faults.FaultKind;
import org.planaria.internal.faults.KnownFault;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.storage.Cells;
import org.planaria.internal.storage.ColumnLayout;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.ForeignRows;
import org.planaria.internal.storage.Limits;
import org.planaria.internal.storage.Lines;
import org.planaria.internal.storage.Rows;

/**
 * Reads one sentence the plain way, line by line. It mends what has only one meaning, such as
 * spaces for tabs or missing last columns, and refuses the rest with its line and cause.
 */
final class LenientScanner {
  private static final int FEWEST_COLUMNS = 6;
  private static final int CONLL2009_HEAD = 8;

  private final Block block;
  private final Dialect dialect;
  private final ByteSink text = new ByteSink(1 << 10);
  private final List<List<String>> foreignRows = new ArrayList<>();
  private @Nullable ColumnLayout layout;
  private long line;
  private long wordLine;
  private int words;
  private int lastSpannedWord;
  private long rangeLine;
  private int lastEmptyNode;
  private boolean anyRow;

  /** All but the header of CoNLL-U Plus. */
  private final List<String> comments = new ArrayList<>();

  // Empty cells at the end of a row may or may not be columns, so the count is known within bounds.
  private int fewestColumns = 0;
  private int mostColumns = Integer.MAX_VALUE;

  private LenientScanner(Block block, Dialect dialect) {
    this.block = block;
    this.dialect = dialect;
    this.layout = dialect.layout();
  }

  /** Reads up to the first blank line after a row. Comments that stand alone join what follows. */
  static void scan(Block block, Dialect dialect, LinePosition cursor, SentenceSource.Sink sink) {
    int start = cursor.at;
    long firstLine = cursor.line;
    int end = start;
    boolean rowSeen = false;
    for (; cursor.at < block.end(); cursor.nextLine()) {
      if (!Lines.isBlank(block.bytes(), cursor.at)) {
        rowSeen |= !Lines.isComment(block.bytes(), cursor.at);
        end = Lines.end(block.bytes(), cursor.at) + 1;
      } else if (rowSeen) {
        break;
      }
    }
    LenientScanner scanner = new LenientScanner(block, dialect);
    Rows rows;
    try {
      rows = scanner.sentence(start, end, firstLine);
    } catch (DataException fault) {
      sink.invalid(fault, Arrays.copyOfRange(block.bytes(), start, end));
      return;
    }
    if (rows != null) {
      sink.sentence(Sentence.of(rows));
    } else if (!scanner.comments.isEmpty()) {
      sink.comments(scanner.comments);
    }
  }

  /** Returns null if there are only comments, as there may be at the end of the input. */
  private @Nullable Rows sentence(int start, int end, long firstLine) {
    line = firstLine;
    for (int at = start; at < end; at = Lines.end(block.bytes(), at) + 1, line++) {
      if (!Lines.isBlank(block.bytes(), at)) {
        int lineEnd = Lines.end(block.bytes(), at);
        addLine(block.text(at, lineEnd, line), block.unterminated() && lineEnd + 1 == block.end());
      }
    }
    if (!anyRow) {
      return null;
    }
    if (words == 0) {
      line = firstLine;
      throw fault("the sentence has no words");
    }
    if (lastSpannedWord > words) {
      line = rangeLine;
      throw fault(
          "the multiword token ends at word " + lastSpannedWord + ", but the last is " + words);
    }
    // CoNLL-2009 has a column for each predicate, so only now is it known how many were left empty.
    for (List<String> row : foreignRows) {
      while (row.size() < fewestColumns) {
        row.add(Fields.EMPTY);
      }
    }
    ForeignRows foreign = layout == null ? null : new ForeignRows(layout, foreignRows);
    return Rows.of(text, new Rows.Origin(block.source(), firstLine, wordLine, foreign));
  }

  private void addLine(String content, boolean unterminated) {
    String trimmed = Cells.trimmed(content);
    String unquoted = trimmed.startsWith("\"#") ? Cells.unquotedComment(trimmed) : trimmed;
    if (!unquoted.startsWith("#")) {
      anyRow = true;
      addRow(content, unterminated);
    } else if (dialect.spreadsheet() || !trimmed.startsWith("#")) {
      addComment(unquoted);
    } else {
      addComment(content.substring(content.indexOf('#')));
    }
  }

  private void addComment(String comment) {
    ColumnLayout declared = ColumnLayout.declaredBy(comment);
    ColumnLayout expected = dialect.layout();
    if (declared == null) {
      comments.add(comment);
    } else if (expected == null
        ? !declared.isUsual()
        : !declared.names().equals(expected.names())) {
      throw fault(ColumnLayout.HEADER_KEY + " differs from the columns at the start of the file");
    }
    text.add(comment).add('\n');
  }

  private void addRow(String content, boolean unterminated) {
    ColumnLayout declared = dialect.layout();
    List<String> cells =
        cells(content, declared == null ? Fields.COLUMNS : declared.names().size());
    int filled = cells.size();
    while (filled > 0 && cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    if (unterminated && cells.size() < Math.min(dialect.columns(), Fields.COLUMNS)) {
      throw fault(
          "the file ends in the middle of a line, after %s of %s columns; it seems to be cut off"
              .formatted(cells.size(), dialect.columns()));
    }
    if (layout == null && mostColumns == Integer.MAX_VALUE && isConll2009(cells, filled)) {
      layout = ColumnLayout.CONLL2009;
    }
    checkColumns(content, cells, filled);
    String[] row = toUsual(cells, filled);
    row[0] = Cells.trimmed(row[0]);
    checkId(row[0]);
    text.addRow(row);
  }

  private List<String> cells(String content, int expected) {
    String row = withoutFinalSpaces(content);
    if (dialect.quoted()) {
      return Cells.splitQuoted(row);
    }
    List<String> cells = Cells.split(row, expected);
    // A row that is indented with tabs still starts with its ID.
    if (dialect.layout() == null) {
      int indent = 0;
      while (cells.size() - indent > expected && Cells.trimmed(cells.get(indent)).isEmpty()) {
        indent++;
      }
      cells.subList(0, indent).clear();
    }
    for (int i = 0; dialect.spreadsheet() && i < cells.size(); i++) {
      cells.set(i, Cells.unquoted(cells.get(i)));
    }
    return cells;
  }

  private static String withoutFinalSpaces(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(0, end);
  }

  private static boolean isConll2009(List<String> cells, int filled) {
    return filled >= ColumnLayout.CONLL2009_COLUMNS
        && Cells.isHead(cells.get(CONLL2009_HEAD))
        && Cells.isHead(cells.get(CONLL2009_HEAD + 1))
        && Fields.number(cells.get(CONLL2009_HEAD + 2)) < 0;
  }

  private void checkColumns(String content, List<String> cells, int filled) {
    ColumnLayout declared = dialect.layout();
    if (declared != null) {
      int expected = declared.names().size();
      if (filled > expected || cells.size() < expected) {
        throw fault(
            "found " + columns(filled) + ", but " + ColumnLayout.HEADER_KEY + " names " + expected);
      }
      return;
    }
    if (filled > mostColumns || cells.size() < fewestColumns) {
      throw fault("found " + columns(filled) + ", but the lines before have " + fewestColumns);
    }
    boolean spaced = content.indexOf('\t') < 0;
    if (layout == null
        && (cells.size() < FEWEST_COLUMNS
            || filled > Fields.COLUMNS
            || (spaced && !Cells.hasHead(cells)))) {
      boolean few = line == 1 && !spaced && filled >= 3 && filled < FEWEST_COLUMNS;
      throw new KnownFault(
          block.source(),
          line,
          columnAdvice(content, spaced, filled),
          few ? FaultKind.FEW_COLUMNS : FaultKind.OTHER);
    }
    fewestColumns = Math.max(fewestColumns, filled);
    mostColumns = Math.min(mostColumns, cells.size());
  }

  private static String columnAdvice(String content, boolean spaced, int filled) {
    if (!spaced) {
      return "expected 10 tab-separated columns (or the first 6 or 8), but found " + filled;
    }
    if (Cells.looksLikeCsv(content)) {
      return "this looks like CSV; save it with tabs between the columns";
    }
    return "expected 10 tab-separated columns, but found no tab in " + Fields.quoted(content);
  }

  private static String columns(int count) {
    return count + (count == 1 ? " column" : " columns");
  }

  private String[] toUsual(List<String> cells, int filled) {
    int width = Fields.COLUMNS;
    if (layout != null) {
      width = Math.max(filled, layout.width());
    }
    List<String> row = new ArrayList<>(width);
    for (int i = 0; i < width; i++) {
      row.add(i < filled ? cells.get(i) : "");
    }
    // Padding or quotes may have hidden spaces that would end the line once it is written.
    row.set(width - 1, withoutFinalSpaces(row.get(width - 1)));
    int form = layout == null ? Column.FORM.index() : layout.position(Column.FORM);
    if (row.get(form).isEmpty()) {
      throw fault("the FORM column is empty");
    }
    for (int i = 0; i < width; i++) {
      row.set(i, Fields.checked(row.get(i)));
    }
    if (layout == null) {
      return row.toArray(new String[0]);
    }
    foreignRows.add(row);
    return layout.toUsual(row, words + 1);
  }

  private void checkId(String id) {
    int number = Fields.number(id);
    if (number >= 0) {
      addWord(number);
      return;
    }
    int separator = Math.max(id.indexOf('-'), id.indexOf('.'));
    int first = separator < 0 ? -1 : Fields.number(id.substring(0, separator));
    int second = separator < 0 ? -1 : Fields.number(id.substring(separator + 1));
    if (first < 0 || second < 1) {
      boolean date = id.indexOf('/') > 0 || (separator > 0 && dialect.spreadsheet());
      throw fault(
          "ID "
              + Fields.quoted(id)
              + " is not a word number, a range such as 2-3, or an empty node such as 2.1"
              + (date ? "; a spreadsheet may have turned a range into a date" : "")
              + (id.startsWith("\"") ? "; quotes are removed only if the first row has them" : ""));
    }
    if (id.charAt(separator) == '-') {
      addRange(id, first, second);
    } else if (first != words) {
      throw fault("empty node " + id + " must come just after word " + first);
    } else if (second <= lastEmptyNode) {
      throw fault("empty node " + id + " is repeated or out of order");
    } else {
      lastEmptyNode = second;
    }
  }

  private void addWord(int id) {
    if (id != words + 1) {
      String hint = id == 1 ? "; is a blank line missing before it?" : "";
      throw fault("expected word ID " + (words + 1) + ", but found " + id + hint);
    }
    if (++words > Limits.SENTENCE_WORDS) {
      throw fault(Limits.TOO_MANY_WORDS);
    }
    lastEmptyNode = 0;
    wordLine = words == 1 ? line : wordLine;
  }

  private void addRange(String id, int first, int last) {
    if (last < first) {
      throw fault("multiword token " + id + " ends before it starts");
    }
    if (first != words + 1) {
      throw fault("multiword token " + id + " must come just before word " + first);
    }
    if (first <= lastSpannedWord) {
      throw fault("multiword token " + id + " overlaps the one before");
    }
    lastSpannedWord = last;
    rangeLine = line;
  }

  private DataException fault(String cause) {
    return new DataException(block.source(), line, cause);
  }
}
