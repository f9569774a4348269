package org.planaria.internal.conll;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.storage.ColumnLayout;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.ForeignRows;
import org.planaria.internal.storage.Limits;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.storage.Rows;
import org.planaria.internal.streams.StrayBytes;

/**
 * Writes a sentence in a format; a null format means the one it was read in. It has no state, so
 * the lines of JSON and of a table are whole only after {@link DocumentNames}.
 */
public final class SentenceEncoder {
  private static final int PHEAD = 8;
  private static final int PDEPREL = 9;

  private SentenceEncoder() {}

  public static void encode(Sentence sentence, @Nullable Format format, ByteSink out) {
    Rows rows = sentence.rows();
    ForeignRows foreign = rows.origin().foreign();
    if (foreign == null && (format == null || (format == Format.CONLLU && !hasPhead(rows)))) {
      rows.appendTo(out);
      out.add('\n');
    } else if (format == Format.JSON) {
      out.add(SentenceJson.of(sentence)).add('\n');
    } else if (format == Format.TABLE) {
      SentenceTable.add(sentence, out);
    } else if (foreign != null && (format == null || format == foreign.layout().format())) {
      addAsRead(rows, foreign, out);
    } else {
      addConverted(rows, format, out);
    }
  }

  /** Like {@link #encode}, but throws rather than add what our own reader would refuse. */
  public static void encodeReadable(Sentence sentence, @Nullable Format format, ByteSink out) {
    int start = out.size();
    encode(sentence, format, out);
    if (out.size() - start > Limits.LINE_BYTES && !DocumentNames.areWrittenIn(format)) {
      out.requireReadable(start, sentence);
    }
  }

  /**
   * Copies lines that could not be read, so that nothing vanishes. Only a table has no place for
   * them.
   */
  public static void encodeInvalid(
      DataException fault, byte[] text, @Nullable Format format, ByteSink out) {
    if (format == Format.TABLE) {
      return;
    } else if (format == Format.JSON) {
      Json json = new Json().beginObject().name("invalid").value(fault.getMessage());
      String lines = StrayBytes.decode(text, 0, text.length);
      out.add(json.name("lines").value(lines).endObject().toString());
    } else {
      out.add(text, 0, text.length);
    }
    out.add('\n');
  }

  /** Writes the comments that follow the last sentence, if the format has comments. */
  public static void encodeComments(List<String> comments, @Nullable Format format, ByteSink out) {
    if (format == Format.JSON) {
      Json json = new Json().beginObject().name("comments").values(comments);
      out.add(json.endObject().toString()).add('\n');
    } else if (format != Format.CONLLX && format != Format.CONLL2009 && format != Format.TABLE) {
      out.add(String.join("\n", comments)).add('\n');
    }
  }

  /** Starts a CoNLL-U Plus file whose first sentence does not bring the header along. */
  public static void addMissingHeader(Sentence first, @Nullable Format format, ByteSink out) {
    ForeignRows foreign = first.rows().origin().foreign();
    boolean plus = foreign != null && foreign.layout().format() == Format.CONLLU_PLUS;
    if (first.comment(ColumnLayout.HEADER_KEY) != null) {
      return;
    }
    if (foreign != null && plus && (format == null || format == Format.CONLLU_PLUS)) {
      out.add(foreign.layout().header()).add('\n');
    } else if (format == Format.CONLLU_PLUS) {
      out.add(ColumnLayout.USUAL_HEADER).add('\n');
    }
  }

  /** CoNLL-X has a number where CoNLL-U has DEPS; nothing else tells their words apart. */
  private static boolean hasPhead(Rows rows) {
    for (int slot = PHEAD; slot < rows.offsets.length; slot += RawSentence.STRIDE) {
      int last = rows.bytes[rows.offsets[slot + 1] - 2];
      if (last >= '0' && last <= '9') {
        return true;
      }
    }
    return false;
  }

  private static void addAsRead(Rows rows, ForeignRows foreign, ByteSink out) {
    ColumnLayout layout = foreign.layout();
    Iterator<List<String>> originals = foreign.rows().iterator();
    boolean complete = layout.has(Column.HEAD) && layout.has(Column.DEPREL);
    for (String line : lines(rows)) {
      if (line.startsWith("#")) {
        out.add(isHeader(line) && !complete ? layout.header() : line).add('\n');
      } else {
        out.addRow(layout.merge(originals.next(), Fields.split(line, '\t')));
      }
    }
    out.add('\n');
  }

  private static void addConverted(Rows rows, @Nullable Format format, ByteSink out) {
    boolean wordsOnly = format == Format.CONLLX || format == Format.CONLL2009;
    for (String line : lines(rows)) {
      if (line.startsWith("#")) {
        if (!wordsOnly && (rows.origin().foreign() == null || !isHeader(line))) {
          out.add(line).add('\n');
        }
        continue;
      }
      String[] row = Fields.split(line, '\t').toArray(new String[0]);
      if (!wordsOnly) {
        out.addRow(toConllu(row));
      } else if (Fields.number(row[0]) >= 0) {
        out.addRow(format == Format.CONLLX ? toConllx(row) : ColumnLayout.toConll2009(row));
      }
    }
    out.add('\n');
  }

  private static String[] toConllu(String[] row) {
    if (Fields.number(row[PHEAD]) >= 0) {
      row[PDEPREL] = "PHead=" + row[PHEAD] + "|PDeprel=" + row[PDEPREL];
      row[PHEAD] = Fields.EMPTY;
    }
    return row;
  }

  private static String[] toConllx(String[] row) {
    if (Fields.number(row[PHEAD]) < 0) {
      row[PHEAD] = Fields.EMPTY;
      row[PDEPREL] = Fields.EMPTY;
    }
    return row;
  }

  private static boolean isHeader(String comment) {
    return Fields.commentValue(comment, ColumnLayout.HEADER_KEY) != null;
  }

  private static List<String> lines(Rows rows) {
    List<String> lines = Fields.split(rows.toString(), '\n');
    return lines.subList(0, lines.size() - 1);
  }
}
