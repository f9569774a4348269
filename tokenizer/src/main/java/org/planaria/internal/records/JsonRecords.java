package org.planaria.internal.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planaria.core.ReadOptions;
import org.planaria.internal.conll.Input;
import org.planaria.internal.storage.Fields;

/** Reads a JSON object from each line. */
final class JsonRecords extends RecordReader {
  private static final int LISTED_FIELDS = 10;

  /** These are Jackson's defaults. */
  private static final String OVER_A_LIMIT =
      "the record is over a limit: 1,000 levels of nesting, 1,000 digits in a number, or 50,000"
          + " characters in a field's name";

  /** Python writes NaN, and a raw tab in a string can mean only one thing. */
  private final JsonFactory json =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  /** The fields to keep that no record has had yet. Any record may lack one. */
  private final Set<String> unseen = new LinkedHashSet<>(options.keepFields());

  JsonRecords(Input input, ReadOptions options) {
    super(input, options);
  }

  @Override
  public @Nullable Written next() throws IOException {
    Written line = nextLine();
    if (line == null && !unseen.isEmpty()) {
      options.warnings().accept(input.name() + ": no record has the fields " + unseen);
      unseen.clear();
    } else if (line != null && line.text().length() > LONGEST_RECORD) {
      return new Written(line.line(), line.text().substring(0, 1000), "", fault(line, TOO_LONG));
    }
    return line;
  }

  @Override
  Map<String, String> values(Written line) throws IOException {
    try (JsonParser parser = json.createParser(line.text())) {
      return values(parser, line);
    } catch (JsonEOFException e) {
      throw fault(line, "the record is cut off; each must be whole on one line");
    } catch (StreamConstraintsException e) {
      throw fault(line, OVER_A_LIMIT);
    } catch (JsonProcessingException e) {
      // The rest of Jackson's message is advice for programmers.
      String cause = e.getOriginalMessage().split(": | \\((?!['(]|code|CTRL)", 2)[0];
      String place =
          e.getLocation() == null ? "" : " at character " + e.getLocation().getColumnNr();
      throw fault(line, "bad JSON" + place + ": " + Fields.onOneLine(cause));
    }
  }

  private Map<String, String> values(JsonParser parser, Written line) throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw fault(line, "the line is not a JSON object");
    }
    Map<String, String> values = new HashMap<>();
    List<String> others = new ArrayList<>();
    for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
      JsonToken value = parser.nextToken();
      boolean isText = field.equals(options.textField());
      boolean isId = field.equals(options.idField());
      // pandas has NaN for a missing value.
      boolean missing = value == JsonToken.VALUE_NULL || parser.isNaN();
      String named = "the field " + Fields.quoted(field);
      if (values.containsKey(field)) {
        throw fault(line, named + " comes twice");
      } else if (isText && !missing && value != JsonToken.VALUE_STRING) {
        throw fault(line, named + " is not a string");
      } else if (isId && (value.isStructStart() || value.isBoolean())) {
        throw fault(line, named + " is not a number or a string");
      } else if (isText || (!missing && (isId || options.keepFields().contains(field)))) {
        values.put(field, missing ? "" : wellFormed(textOf(parser, line)));
      }
      if (!isText && others.size() < LISTED_FIELDS) {
        others.add(Fields.quoted(field));
      }
      unseen.remove(field);
      parser.skipChildren();
    }
    if (parser.nextToken() != null) {
      throw fault(line, "more follows the record; each needs its own line");
    }
    boolean hasText = values.containsKey(options.textField());
    if (!hasText || (needsId() && !values.containsKey(options.idField()))) {
      String field = Fields.quoted(hasText ? options.idField() : options.textField());
      String rest = others.isEmpty() ? "" : "; its other fields are " + String.join(", ", others);
      throw fault(line, "the record has no " + field + rest);
    }
    return values;
  }

  /** An array or object stays as it was written. */
  private static String textOf(JsonParser parser, Written line) throws IOException {
    if (!parser.currentToken().isStructStart()) {
      return parser.getText();
    }
    int start = (int) parser.currentTokenLocation().getCharOffset();
    return line.text()
        .substring(start, (int) parser.skipChildren().currentLocation().getCharOffset());
  }

  /** JSON can hold half a surrogate pair, and UTF-8 cannot. Replacing it moves no offset. */
  private static String wellFormed(String text) {
    StringBuilder mended = null;
    for (int at = 0; at < text.length(); ) {
      int next = text.codePointAt(at);
      if (next >= Character.MIN_SURROGATE && next <= Character.MAX_SURROGATE) {
        mended = mended == null ? new StringBuilder(text) : mended;
        mended.setCharAt(at, '\ufffd');
      }
      at += Character.charCount(next);
    }
    return mended == null ? text : mended.toString();
  }
}
