package org.planaria.internal.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Format;

/**
 * Where the ten usual columns stand in a CoNLL-U Plus or CoNLL-2009 file.
 *
 * @param names all the columns that the header of CoNLL-U Plus declares
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one.
public record ColumnLayout(Format format, List<String> names, int[] positions) {
  public static final String HEADER_KEY = "global.columns";
  public static final String USUAL_HEADER =
      "# " + HEADER_KEY + " = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC";
  public static final int CONLL2009_COLUMNS = 12;

  private static final int ABSENT = -1;
  private static final Column[] USUAL = Column.values();

  /**
   * ID FORM LEMMA PLEMMA POS PPOS FEAT PFEAT HEAD PHEAD DEPREL PDEPREL, then semantic roles. Its
   * one tag serves as both UPOS and XPOS.
   */
  public static final ColumnLayout CONLL2009 =
      new ColumnLayout(
          Format.CONLL2009, List.of(), new int[] {0, 1, 2, 4, 4, 6, 8, 10, ABSENT, ABSENT});

  /** Returns the layout that a {@code global.columns} comment declares, or null for other lines. */
  public static @Nullable ColumnLayout declaredBy(String comment) {
    String value = Fields.commentValue(comment, HEADER_KEY);
    if (value == null) {
      return null;
    }
    List<String> names = Cells.splitAtSpaces(value, 1);
    int[] positions = new int[USUAL.length];
    for (Column column : USUAL) {
      positions[column.index()] = names.indexOf(column.name());
    }
    return new ColumnLayout(Format.CONLLU_PLUS, names, positions);
  }

  /** Returns how many columns a row has at least. */
  public int width() {
    return format == Format.CONLL2009 ? CONLL2009_COLUMNS : names.size();
  }

  public int position(Column column) {
    return positions[column.index()];
  }

  public boolean has(Column column) {
    return positions[column.index()] != ABSENT;
  }

  /** Tells whether these are just the ten columns of CoNLL-U, in their order. */
  public boolean isUsual() {
    for (int column = 0; column < positions.length; column++) {
      if (positions[column] != column) {
        return false;
      }
    }
    return names.size() == positions.length;
  }

  /** Picks the usual columns from a row. {@code nextWord} is the ID if the layout has none. */
  public String[] toUsual(List<String> row, int nextWord) {
    String[] usual = Fields.emptyRow(Integer.toString(nextWord));
    for (int column = 0; column < usual.length; column++) {
      int position = positions[column];
      if (position != ABSENT) {
        // CoNLL-2009 has a predicted column after each gold tag, and often only that is filled.
        boolean tag = column >= Column.LEMMA.index() && column <= Column.FEATS.index();
        boolean predicted =
            format == Format.CONLL2009 && tag && row.get(position).equals(Fields.EMPTY);
        usual[column] = row.get(predicted ? position + 1 : position);
      }
    }
    return usual;
  }

  /** Spreads the usual columns over those of CoNLL-2009, with no predictions or semantic roles. */
  public static String[] toConll2009(String[] usual) {
    String[] row = new String[CONLL2009_COLUMNS + 2];
    Arrays.fill(row, Fields.EMPTY);
    for (int column = 0; column <= Column.DEPREL.index(); column++) {
      if (!usual[column].equals(Fields.EMPTY)) {
        row[CONLL2009.positions[column]] = usual[column];
      }
    }
    return row;
  }

  /** Returns the header of the output, which gains HEAD and DEPREL if the input lacks them. */
  public String header() {
    return "# " + HEADER_KEY + " = " + String.join(" ", withTree(names, "HEAD", "DEPREL"));
  }

  /** Puts the fields that have changed since reading back into the row that they came from. */
  public String[] merge(List<String> original, List<String> usual) {
    String[] asRead = toUsual(original, 0);
    List<String> row =
        withTree(original, usual.get(Column.HEAD.index()), usual.get(Column.DEPREL.index()));
    // Backwards, so that UPOS wins where it shares a position with XPOS.
    for (int column = asRead.length - 1; column > 0; column--) {
      if (positions[column] != ABSENT && !usual.get(column).equals(asRead[column])) {
        row.set(positions[column], usual.get(column));
      }
    }
    return row.toArray(new String[0]);
  }

  private List<String> withTree(List<String> row, String head, String label) {
    List<String> longer = new ArrayList<>(row);
    if (!has(Column.HEAD)) {
      longer.add(head);
    }
    if (!has(Column.DEPREL)) {
      longer.add(label);
    }
    return longer;
  }
}
