package org.planaria.internal.records;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.internal.conll.Input;
import org.planaria.internal.storage.Fields;

/** Reads the rows of a table. Its header is the first row that names the text's column. */
final class CsvRecords extends RecordReader {
  private static final int LONGEST_TITLE = 30;

  /** The header leaves one. No line holds a zero, so that stands for a table of one column. */
  private List<Character> delimiters = List.of('\0', ',', ';', '\t', '|');

  private List<String> header = List.of();
  private final Map<String, Integer> columns = new LinkedHashMap<>();

  CsvRecords(Input input, ReadOptions options) {
    super(input, options);
  }

  @Override
  public @Nullable Written next() throws IOException {
    if (header.isEmpty()) {
      readHeader();
    }
    return nextRow();
  }

  private void readHeader() throws IOException {
    List<String> widest = List.of();
    Written row = nextRow();
    for (int titles = 0; row != null && titles <= LONGEST_TITLE; row = nextRow()) {
      if (row.fault() != null) {
        throw row.fault();
      } else if (row.text().matches("\"?sep=[\\p{Punct}\\s&&[^\"#]]\"?[,;\\s]*")) {
        // Excel takes the delimiter from such a line.
        delimiters = List.of(row.text().charAt(row.text().indexOf('=') + 1));
      } else if (!row.text().isBlank()) {
        for (char delimiter : delimiters) {
          List<String> cells = split(row.text(), delimiter);
          widest = cells.size() > widest.size() ? cells : widest;
          if (cells.size() > header.size() && find(options.textField(), cells) >= 0) {
            header = cells;
            delimiters = List.of(delimiter);
          }
        }
        if (!header.isEmpty()) {
          findColumns(row, titles > 0);
          return;
        }
        titles++;
      }
    }
    if (!widest.isEmpty()) {
      throw new DataException(input.name(), 1, lacking(options.textField(), widest));
    }
  }

  private void findColumns(Written row, boolean titled) {
    List<String> names = new ArrayList<>(List.of(options.textField(), options.idField()));
    names.addAll(options.keepFields());
    for (String name : names) {
      int column = find(name, header);
      if (column >= 0) {
        columns.put(name, column);
      } else if (needsId() || options.keepFields().contains(name)) {
        throw fault(row, lacking(name, header));
      }
      if (!name.isEmpty() && header.indexOf(name) < header.lastIndexOf(name)) {
        throw fault(row, "the column " + Fields.quoted(name) + " comes twice");
      }
    }
    if (titled) {
      String doubt = ": this line is taken for the header, and what is above it for a title";
      options.warnings().accept(input.name() + ":" + row.line() + doubt);
    }
  }

  /** People type headers, so case and spaces count only if some column has the very name. */
  private static int find(String name, List<String> cells) {
    int found = cells.indexOf(name);
    for (int column = 0; found < 0 && column < cells.size(); column++) {
      found = cells.get(column).strip().equalsIgnoreCase(name) ? column : -1;
    }
    return found;
  }

  private static String lacking(String name, List<String> cells) {
    String others = String.join(", ", cells.stream().limit(20).map(Fields::quoted).toList());
    return "the header has no " + Fields.quoted(name) + "; its columns are " + others;
  }

  /** Joins lines for as long as a quote is open, with the line breaks that they had. */
  private @Nullable Written nextRow() throws IOException {
    Written first = nextLine();
    if (first == null) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    DataException fault = null;
    for (Written line = first; line != null; line = nextLine()) {
      fault = fault == null ? line.fault() : fault;
      boolean inQuotes = !text.isEmpty();
      if (text.append(line.text()).length() > LONGEST_RECORD) {
        // This cannot be skipped, since nothing says where the next row starts.
        throw fault(first, TOO_LONG + "; is a quote not closed?");
      } else if (!leavesQuoteOpen(inQuotes ? '"' + line.text() : line.text())) {
        return new Written(first.line(), text.toString(), line.ending(), fault);
      }
      text.append(line.ending());
    }
    return new Written(first.line(), text.toString(), "", fault(first, "a quote is never closed"));
  }

  private boolean leavesQuoteOpen(String line) {
    return line.contains("\"")
        && delimiters.stream()
            .map(delimiter -> split(line, delimiter))
            .anyMatch(cells -> !cells.isEmpty() && cells.get(cells.size() - 1).endsWith("\n"));
  }

  /** Gives no cells for a malformed row. An open quote takes the final line feed into its cell. */
  private static List<String> split(String row, char delimiter) {
    try {
      var csv = CsvReader.builder().fieldSeparator(delimiter).skipEmptyLines(false);
      return csv.allowUnclosedQuote(true).ofSingleCsvRecord(row + "\n").getFields();
    } catch (CsvParseException e) {
      return List.of();
    }
  }

  @Override
  Map<String, String> values(Written row) {
    List<String> cells = split(row.text(), delimiters.get(0));
    if (cells.isEmpty()) {
      throw fault(row, "text follows a closing quote, or the row has over 16,384 cells");
    } else if (cells.stream().allMatch(String::isBlank) || cells.equals(header)) {
      // Files that were joined repeat their header.
      return Map.of();
    } else if (cells.size() < header.size()
        || !cells.stream().skip(header.size()).allMatch(String::isBlank)) {
      String counts = "the header has " + header.size() + " cells, and this row " + cells.size();
      throw fault(row, counts + "; a cell with the delimiter or a line break needs quotes");
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (Map.Entry<String, Integer> column : columns.entrySet()) {
      String cell = cells.get(column.getValue());
      // A header such as "id, text" shows that a space follows each delimiter.
      boolean spaced = header.get(column.getValue()).startsWith(" ");
      values.put(column.getKey(), spaced ? cell.stripLeading() : cell);
    }
    return values;
  }
}
