package org.planaria.internal.conll;

import java.util.List;
import java.util.Locale;
import org.planaria.core.Column;
import org.planaria.core.MultiwordToken;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.Fields;

/** A sentence as one JSON object, as docs/formats.md describes it. */
public final class SentenceJson {
  private static final Column[] COLUMNS = Column.values();
  private static final String[] KEYS = new String[COLUMNS.length];

  static {
    for (Column column : COLUMNS) {
      KEYS[column.index()] = column.name().toLowerCase(Locale.ROOT);
    }
  }

  private SentenceJson() {}

  static String of(Sentence sentence) {
    return begin(sentence).endObject().toString();
  }

  /** The object with all its fields, still open for more. */
  public static Json begin(Sentence sentence) {
    Json json = new Json().beginObject();
    json.name("sent_id").value(sentence.comment("sent_id"));
    json.name("text").value(sentence.comment("text"));
    String confidence = sentence.comment(Fields.CONFIDENCE);
    if (confidence != null && confidence.matches("[01]\\.[0-9]+")) {
      json.name(Fields.CONFIDENCE).raw(confidence);
    }
    json.name("comments").values(sentence.comments());
    json.name("words").beginArray();
    for (int word = 1; word <= sentence.size(); word++) {
      json.beginObject().name("id").value(word);
      for (int column = 1; column < COLUMNS.length; column++) {
        addField(column, sentence.get(COLUMNS[column], word), json);
      }
      json.endObject();
    }
    json.endArray();
    addMultiwordTokens(sentence.multiwordTokens(), json);
    addEmptyNodes(sentence.rows().otherRows(), json);
    return json;
  }

  private static void addMultiwordTokens(List<MultiwordToken> tokens, Json json) {
    json.name("multiwordTokens").beginArray();
    for (MultiwordToken token : tokens) {
      json.beginObject().name("first").value(token.first()).name("last").value(token.last());
      addField(Column.FORM.index(), token.form(), json);
      addField(Column.MISC.index(), token.misc(), json);
      json.endObject();
    }
    json.endArray();
  }

  private static void addEmptyNodes(List<String[]> rows, Json json) {
    json.name("emptyNodes").beginArray();
    for (String[] row : rows) {
      if (row[0].indexOf('.') > 0) {
        json.beginObject();
        for (int column = 0; column < COLUMNS.length; column++) {
          addField(column, row[column], json);
        }
        json.endObject();
      }
    }
    json.endArray();
  }

  /** A head is a number or null. Other fields stay text, since {@code _} may be a word or label. */
  private static void addField(int column, String value, Json json) {
    json.name(KEYS[column]);
    if (COLUMNS[column] != Column.HEAD) {
      json.value(value);
    } else {
      int head = Fields.number(value.trim());
      json.raw(head < 0 ? "null" : Integer.toString(head));
    }
  }
}
