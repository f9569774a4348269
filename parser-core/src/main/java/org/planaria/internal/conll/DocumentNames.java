package org.planaria.internal.conll;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.storage.Fields;

/**
 * Puts the document's name on each line of JSON or of a table. CoNLL-U names a document only at its
 * first sentence, so this one step of writing must see sentences in order. It is for one thread.
 */
public final class DocumentNames {
  /**
   * What a sentence says about its document. It can be found out on any thread.
   *
   * @param opens whether it has a {@code newdoc} comment
   * @param name the id in that comment, if any
   */
  public record Mark(String source, boolean opens, @Nullable String name) {
    public static Mark of(Sentence sentence) {
      return of(sentence.source(), sentence.comments());
    }

    /** A sentence that cannot be read may still open the document of those after it. */
    public static Mark ofInvalid(DataException fault, byte[] lines) {
      return of(fault.source(), Fields.split(new String(lines, UTF_8), '\n'));
    }

    private static Mark of(String source, List<String> lines) {
      for (String line : lines) {
        if (line.startsWith("#") && line.contains("newdoc")) {
          String name = Fields.commentValue(line, "newdoc id");
          if (name != null || line.substring(1).trim().equals("newdoc")) {
            return new Mark(source, true, name);
          }
        }
      }
      return new Mark(source, false, null);
    }
  }

  private final @Nullable Format format;
  private final ByteSink unnamed = new ByteSink(1 << 10);
  private @Nullable String source;
  private @Nullable String name;

  /** Takes the document that is open at the start, as it may be in the middle of a file. */
  public DocumentNames(@Nullable Format format, @Nullable String open) {
    this.format = format;
    name = open;
  }

  public static boolean areWrittenIn(@Nullable Format format) {
    return format == Format.JSON || format == Format.TABLE;
  }

  /** The comment that opens a document. Characters that would break its line are escaped. */
  public static String comment(String name) {
    return "# newdoc id = " + Fields.onOneLine(name);
  }

  /** Moves on to a sentence. A document ends with its file. */
  public void pass(Mark mark) {
    if (mark.opens() || (source != null && !source.equals(mark.source()))) {
      name = mark.name();
    }
    source = mark.source();
  }

  /** Encodes the next sentence in any format, with its document's name if that format has one. */
  public void encode(Sentence sentence, ByteSink out) {
    if (areWrittenIn(format)) {
      unnamed.clear();
      SentenceEncoder.encode(sentence, format, unnamed);
      pass(Mark.of(sentence));
      addNamed(unnamed, 0, unnamed.size(), out);
    } else {
      SentenceEncoder.encode(sentence, format, out);
    }
  }

  /** Copies the lines that {@link SentenceEncoder} gave for the last sentence passed. */
  public void addNamed(ByteSink encoded, int from, int to, ByteSink out) {
    if (format == Format.TABLE) {
      String cell = SentenceTable.cell(name);
      for (int at = from; at < to; ) {
        int next = encoded.nextLine(at);
        out.add(cell).add('\t').add(encoded, at, next);
        at = next;
      }
    } else if (name == null) {
      out.add(encoded, from, to);
    } else {
      out.add("{\"doc_id\":").add(Json.quote(name)).add(',').add(encoded, from + 1, to);
    }
  }
}
