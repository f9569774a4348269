package org.planaria.internal.spark;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.internal.tokenizer.TextFormat;

/** The job's command line. Options mean what they do for {@code planaria parse}. */
public record JobOptions(
    List<String> inputs,
    String model,
    String output,
    @Nullable String inputFormat,
    @Nullable Format outputFormat,
    @Nullable String encoding,
    long splitSize)
    implements Serializable {
  public static final String USAGE =
      """
      Usage: spark-submit [Spark's options] planaria-spark.jar INPUT... -m MODEL -o FOLDER
               [--input-format conllx|conllu|text|lines|tokens|vertical]
               [--output-format conllx|conllu|json] [--encoding NAME] [--split-size BYTES]""";

  private static final long DEFAULT_SPLIT_SIZE = 128 << 20;
  private static final Map<String, String> SHORT = Map.of("-m", "--model", "-o", "--output");
  private static final List<String> NAMES =
      List.of(
          "--model", "--output", "--input-format", "--output-format", "--encoding", "--split-size");

  /** Throws {@link IllegalArgumentException} for bad usage. */
  public static JobOptions parse(String... args) {
    List<String> inputs = new ArrayList<>();
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < args.length; i++) {
      String[] given = args[i].startsWith("--") ? args[i].split("=", 2) : new String[] {args[i]};
      String name = SHORT.getOrDefault(given[0], given[0]);
      if (!name.startsWith("-")) {
        inputs.add(name);
      } else if (!NAMES.contains(name)) {
        throw new IllegalArgumentException("unknown option '" + name + "'");
      } else {
        boolean inNext = given.length == 1 && i + 1 < args.length && !args[i + 1].startsWith("--");
        String value = inNext ? args[++i] : given.length == 2 ? given[1] : "";
        if (value.isEmpty()) {
          throw new IllegalArgumentException(name + " needs a value");
        }
        values.put(name, value);
      }
    }
    String model = values.get("--model");
    String output = values.get("--output");
    if (inputs.isEmpty() || model == null || output == null) {
      throw new IllegalArgumentException("an input, -m and -o are required");
    }
    String encoding = values.get("--encoding");
    encoding = "latin-1".equalsIgnoreCase(encoding) ? "latin1" : encoding;
    if (encoding != null && !Charset.isSupported(encoding)) {
      throw new IllegalArgumentException("unknown encoding '" + encoding + "'");
    }
    String format = matching(values, "--output-format", "conllx|conllu|json");
    String size = matching(values, "--split-size", "[1-9][0-9]{0,17}");
    return new JobOptions(
        inputs,
        model,
        output,
        matching(values, "--input-format", "conllx|conllu|text|lines|tokens|vertical"),
        format == null ? null : Format.valueOf(format.toUpperCase(Locale.ROOT)),
        encoding,
        size == null ? DEFAULT_SPLIT_SIZE : Long.parseLong(size));
  }

  private static @Nullable String matching(Map<String, String> values, String name, String regex) {
    String value = values.get(name);
    if (value != null && !value.matches(regex)) {
      throw new IllegalArgumentException(name + " cannot be '" + value + "'");
    }
    return value;
  }

  /** How to read an input that is no treebank. */
  TextFormat textFormat() {
    return inputFormat == null || inputFormat.startsWith("conll")
        ? TextFormat.TEXT
        : TextFormat.valueOf(inputFormat.toUpperCase(Locale.ROOT));
  }

  boolean hasSentencePerLine() {
    return textFormat() == TextFormat.LINES || textFormat() == TextFormat.TOKENS;
  }

  ReadOptions readOptions() {
    return ReadOptions.defaults().withEncoding(encoding == null ? null : Charset.forName(encoding));
  }
}
