package org.planaria.internal.chart.schemata;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.chart.engine.DeductionSystem;

/**
 * The data-driven schemata by name. Each length limit is about where the schema, with every arc
 * permitted, takes some hundred million steps or a few million items.
 */
public final class Schemata {
  /** The polynomial schemata, with the first members of each family. */
  public static final List<String> POLYNOMIAL =
      List.of(
          "collins",
          "eisner",
          "eisner-satta",
          "yamada-matsumoto",
          "wg1",
          "wg2",
          "mg1",
          "mg2",
          "mh3",
          "mh4",
          "head-split",
          "head-split-1i");

  /** The exponential schemata, which are for recognition on small inputs. */
  public static final List<String> EXPONENTIAL =
      List.of("nivre", "attardi", "attardi-2", "covington");

  /** The families' ranges, for a message. */
  public static final String FAMILIES = "wg1 to wg6, mg1 to mg4, mh3 to mh9";

  private static final int MAX_SPARSE_WORDS = 250;
  private static final int[] WG_WORDS = {25, 15, 12, 11, 11, 11};
  private static final int[] MG_WORDS = {24, 14, 11, 10};
  private static final int[] MH_WORDS = {MAX_SPARSE_WORDS, 80, 45, 30, 24, 20, 18};
  private static final Pattern MEMBER = Pattern.compile("(wg|mg|mh|attardi-?)([1-9])");
  private static final Map<String, Schema> COMPILED = new ConcurrentHashMap<>();

  private Schemata() {}

  /** Finds a schema, and compiles it on first use. */
  public static Optional<Schema> named(String name) {
    return Optional.ofNullable(COMPILED.computeIfAbsent(name, Schemata::compile));
  }

  private static @Nullable Schema compile(String name) {
    Matcher member = MEMBER.matcher(name);
    if (member.matches()) {
      return member(name, member.group(1), Integer.parseInt(member.group(2)));
    }
    return switch (name) {
      case "collins" -> written(name, 5, 80, SchemaReader.resource(name));
      case "eisner", "eisner-satta", "yamada-matsumoto" ->
          written(name, 3, MAX_SPARSE_WORDS, SchemaReader.resource(name));
      case "head-split" -> written(name, 6, 35, SchemaReader.resource(name));
      case "head-split-1i" -> written(name, 5, 40, SchemaReader.resource(name));
      case "nivre" -> exponential(name, 12, 20, n -> new Nivre());
      case "attardi" -> exponential(name, 16, 16, n -> new Attardi(n + 1));
      case "covington" -> exponential(name, 9, 16, Covington::new);
      default -> null;
    };
  }

  private static @Nullable Schema member(String name, String family, int k) {
    if (family.equals("wg") && k <= WG_WORDS.length) {
      String text = k == 1 ? SchemaReader.resource(name) : GapRules.wellNested(k);
      return written(name, 5 + 2 * k, WG_WORDS[k - 1], text);
    }
    if (family.equals("mg") && k <= MG_WORDS.length) {
      String text = k == 1 ? SchemaReader.resource(name) : GapRules.mildlyIllNested(k);
      return written(name, 4 + 3 * k, MG_WORDS[k - 1], text);
    }
    if (family.equals("mh") && k >= 3) {
      return written(name, k, MH_WORDS[k - 3], MultiHeadRules.of(k));
    }
    return family.startsWith("attardi") ? exponential(name, 16, 16, n -> new Attardi(k)) : null;
  }

  private static Schema written(String name, int exponent, int maxWords, String text) {
    DeductionSystem system = new RuleSystem(text);
    return new Schema(name, exponent, maxWords, MAX_SPARSE_WORDS, n -> system);
  }

  private static Schema exponential(
      String name, int maxWords, int maxSparseWords, IntFunction<DeductionSystem> systems) {
    return new Schema(name, Schema.EXPONENTIAL, maxWords, maxSparseWords, systems);
  }
}
