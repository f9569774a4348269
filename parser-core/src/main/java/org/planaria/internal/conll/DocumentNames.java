package org.planaria.internal.conll;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.storage.Fields;

/**
 * Puts a document's name and kept fields on each line of JSON or of a table. CoNLL-U has them only
 * at its first sentence, so this one step of writing must see sentences in order. It is for one
 * thread.
 */
public final class DocumentNames {
  /**
   * What a sentence says about its document. It can be found out on any thread.
   *
   * @param opens whether it has a {@code newdoc} comment
   * @param name the id in that comment, if any
   * @param comments those that may hold the document's fields
   */
  public record Mark(String source, boolean opens, @Nullable String name, List<String> comments) {
    public static Mark of(Sentence sentence) {
      return of(sentence.source(), sentence.comments());
    }

    /** A sentence that cannot be read may still open the document of those after it. */
    public static Mark ofInvalid(DataException fault, byte[] lines) {
      String text = new String(lines, UTF_8);
      return text.startsWith(INVALID_RECORD)
          ? new Mark(fault.source(), true, null, List.of())
          : of(fault.source(), Fields.split(text, '\n'));
    }

    private static Mark of(String source, List<String> lines) {
      for (String line : lines) {
        if (line.startsWith("#") && line.contains("newdoc")) {
          String name = Fields.commentValue(line, "newdoc id");
          if (name != null || line.substring(1).trim().equals("newdoc")) {
            return new Mark(source, true, name == null ? null : unescaped(name), lines);
          }
        }
      }
      return new Mark(source, false, null, List.of());
    }
  }

  /** Starts the comment that holds a rejected record, which is no part of the document before. */
  public static final String INVALID_RECORD = "# invalid record = ";

  /** The escapes that {@link #escaped} writes. */
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\u(00[0189][0-9a-f]|0020|005c|007f|202[89])");

  private final @Nullable Format format;
  private final List<String> kept;
  private final ByteSink unnamed = new ByteSink(1 << 10);
  private @Nullable String source;
  private @Nullable String name;
  private List<String> comments = List.of();

  /** Takes the document that is open at the start, as it may be in the middle of a file. */
  public DocumentNames(@Nullable Format format, List<String> kept, @Nullable String open) {
    this.kept = kept;
    this.format = format;
    name = open;
  }

  public static boolean areWrittenIn(@Nullable Format format) {
    return format == Format.JSON || format == Format.TABLE;
  }

  /** The comments that open a document. A field without a value gets none. */
  public static String comments(String name, Map<String, String> fields) {
    StringBuilder lines = new StringBuilder("# newdoc id = ").append(escaped(name));
    for (Map.Entry<String, String> field : fields.entrySet()) {
      if (!field.getValue().isEmpty()) {
        lines.append('\n').append(keyOf(field.getKey())).append(escaped(field.getValue()));
      }
    }
    return lines.toString();
  }

  /** The prefix, which is UD English-GUM's, keeps a field apart from the likes of sent_id. */
  private static String keyOf(String field) {
    return "# meta::" + escaped(field).replace(" =", "\\u0020=") + " = ";
  }

  /**
   * Escapes what would break a comment's line, a space that would be trimmed, and a backslash that
   * would be taken for an escape, so the text can be read back.
   */
  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == ' ' && (at == 0 || at == text.length() - 1)) {
        escaped.append("\\u0020");
      } else if (next == '\\' && ESCAPE.matcher(text).region(at, text.length()).lookingAt()) {
        escaped.append("\\u005c");
      } else {
        escaped.append(next);
      }
    }
    return Fields.onOneLine(escaped.toString());
  }

  private static String unescaped(String name) {
    return ESCAPE
        .matcher(name)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  /** Moves on to a sentence. A document ends with its file. */
  public void pass(Mark mark) {
    if (mark.opens() || (source != null && !source.equals(mark.source()))) {
      name = mark.name();
      comments = mark.comments();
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

  /** Adds what the format starts with even if no sentence follows. */
  public void addHeader(String columns, ByteSink out) {
    if (format == Format.TABLE) {
      out.add(SentenceTable.header(columns, kept));
    }
  }

  /** Copies the lines that {@link SentenceEncoder} gave for the last sentence passed. */
  public void addNamed(ByteSink encoded, int from, int to, ByteSink out) {
    if (format == Format.TABLE) {
      String first = SentenceTable.cell(name);
      StringBuilder last = new StringBuilder();
      kept.forEach(field -> last.append('\t').append(SentenceTable.cell(valueOf(field))));
      String end = last.append('\n').toString();
      for (int at = from; at < to; ) {
        int next = encoded.nextLine(at);
        out.add(first).add('\t').add(encoded, at, next - 1).add(end);
        at = next;
      }
    } else if (name == null || from == to) {
      out.add(encoded, from, to);
    } else {
      out.add("{\"doc_id\":").add(Json.quote(name)).add(',');
      if (!kept.isEmpty()) {
        Json fields = new Json().beginObject();
        kept.forEach(field -> fields.name(field).value(valueOf(field)));
        out.add("\"fields\":" + fields.endObject() + ",");
      }
      out.add(encoded, from + 1, to);
    }
  }

  private @Nullable String valueOf(String field) {
    String key = keyOf(field);
    for (String comment : comments) {
      if (comment.startsWith(key)) {
        return unescaped(comment.substring(key.length()));
      }
    }
    return null;
  }
}
