package org.planaria.internal.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON as Jackson reads it, strictly: maps, lists, and the text of anything else. */
public record JsonValue(Object value) {
  public static JsonValue parse(String json) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      Object value = read(parser);
      if (parser.nextToken() != null) {
        throw new IOException("more follows the value");
      }
      return new JsonValue(value);
    } catch (IOException e) {
      throw new UncheckedIOException(json, e);
    }
  }

  private static Object read(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return fields;
    } else if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return items;
    }
    return parser.getText();
  }

  /** A missing field gives a value of null. */
  public JsonValue get(String field) {
    return new JsonValue(value instanceof Map<?, ?> fields ? fields.get(field) : null);
  }

  public List<JsonValue> items() {
    return ((List<?>) value).stream().map(JsonValue::new).toList();
  }

  public List<String> texts() {
    return items().stream().map(JsonValue::text).toList();
  }

  public String text() {
    return (String) value;
  }
}
