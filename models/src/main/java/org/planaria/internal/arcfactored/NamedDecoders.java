package org.planaria.internal.arcfactored;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.planaria.core.DataException;
import org.planaria.internal.chart.Algorithm;
import org.planaria.models.ParseOptions;

/**
 * The algorithms that the options of a parse name. Each thread makes its own decoder, but a schema
 * file is read once for one options object: it may be a pipe, or change during the parse.
 */
final class NamedDecoders {
  private static final Map<ParseOptions, Map<String, Algorithm>> FOUND = new WeakHashMap<>();

  private NamedDecoders() {}

  static synchronized Algorithm find(ParseOptions options, String nameOrFile) {
    return FOUND
        .computeIfAbsent(options, unused -> new HashMap<>())
        .computeIfAbsent(nameOrFile, NamedDecoders::resolve);
  }

  private static Algorithm resolve(String nameOrFile) {
    try {
      return Algorithm.resolve(nameOrFile);
    } catch (IOException e) {
      throw new DataException(nameOrFile, "the schema cannot be read: " + e.getMessage());
    }
  }
}
