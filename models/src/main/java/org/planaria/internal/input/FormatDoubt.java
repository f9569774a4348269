package org.planaria.internal.input;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.faults.FaultKind;

/** Notices an input that is neither prose nor a treebank, although it will be read as one. */
public final class FormatDoubt {
  private static final String OF_TABLE = "for csv, " + FaultKind.INPUT_FORMAT.ending();

  private static final int SAMPLE_ROWS = 5;

  private FormatDoubt() {}

  /** Returns a warning or null, and uses none of the input up. */
  public static @Nullable String about(Input input) throws IOException {
    String name = input.name().toLowerCase(Locale.ROOT);
    boolean treebank = InputFiles.isTreebank(input);
    String lines = input.peek();
    if (treebank) {
      // A treebank nearly always has an empty field or a feature.
      boolean bare =
          lines.contains("\t")
              && !lines.contains("=")
              && !lines.contains("\t_")
              && !lines.contains("\t\"_\"");
      return bare && !InputFiles.hasSuffix(name, InputFiles.TREEBANK_SUFFIXES)
          ? input.name() + " is taken for a treebank; if it is a table of texts, then " + OF_TABLE
          : null;
    } else if (InputFiles.hasSuffix(name, InputFiles.JSON_SUFFIXES) || lines.startsWith("{\"")) {
      return input.name() + " is not read as JSON; for jsonl, " + FaultKind.INPUT_FORMAT.ending();
    }
    boolean table = InputFiles.hasSuffix(name, InputFiles.CSV_SUFFIXES);
    return table || hasRows(lines, ',') || hasRows(lines, ';') || hasRows(lines, '\t')
        ? input.name() + " looks like CSV or TSV, but all its cells are read as prose; " + OF_TABLE
        : null;
  }

  /** Whether the first lines each have as many separators, outside quotes and before no space. */
  private static boolean hasRows(String lines, char separator) {
    int rows = 0;
    int expected = 0;
    int count = 0;
    boolean quoted = false;
    boolean partsText = false;
    for (int at = 1; at < lines.length() && rows < SAMPLE_ROWS; at++) {
      char before = lines.charAt(at - 1);
      char next = lines.charAt(at);
      quoted ^= before == '"';
      if (!quoted && before == separator && next != ' ') {
        count++;
        // Prose has such a sign in a number, and at either end of a line.
        partsText |=
            rows == 0 && at > 1 && next != '\n' && next != '\t' && !Character.isDigit(next);
      }
      if (!quoted && next == '\n' && before != '\n') {
        if (rows++ > 0 && count != expected) {
          return false;
        }
        expected = count;
        count = 0;
      }
    }
    return rows > 1 && partsText;
  }
}
