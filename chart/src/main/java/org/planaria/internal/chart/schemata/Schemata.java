package org.planaria.internal.chart.schemata;

import static org.planaria.internal.chart.schemata.SchemaReader.resource;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  static final int MAX_SPARSE_WORDS = 250;

  private static final int[] WG_WORDS = {25, 15, 12, 11, 11, 11};
  private static final int[] MG_WORDS = {24, 14, 11, 10};
  private static final int[] MH_WORDS = {MAX_SPARSE_WORDS, 80, 45, 30, 24, 20, 18};
  private static final int MAX_ATTARDI_DEPTH = 9;
  private static final List<String> PROJECTIVE =
      List.of("collins", "eisner", "eisner-satta", "yamada-matsumoto", "mh3", "nivre", "attardi-1");

  /** The name of every schema. No other can be found, so a test of these tests all. */
  public static final List<String> NAMES = listNames();

  private static final Map<String, Schema> COMPILED = new ConcurrentHashMap<>();

  private Schemata() {}

  private static List<String> listNames() {
    return Stream.of(
            POLYNOMIAL.stream(),
            EXPONENTIAL.stream(),
            family("wg", 1, WG_WORDS.length),
            family("mg", 1, MG_WORDS.length),
            family("mh", 3, MH_WORDS.length),
            family("attardi-", 1, MAX_ATTARDI_DEPTH))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  private static Stream<String> family(String prefix, int first, int members) {
    return IntStream.range(first, first + members).mapToObj(k -> prefix + k);
  }

  /** Finds a schema, and compiles it on first use. The hyphen of attardi-2 may be left out. */
  public static Optional<Schema> named(String name) {
    return Optional.of(NAMES.contains(name) ? name : name.replace("attardi", "attardi-"))
        .filter(NAMES::contains)
        .map(known -> COMPILED.computeIfAbsent(known, Schemata::compile));
  }

  private static Schema compile(String name) {
    // A last digit numbers a member of a family.
    int k = Character.digit(name.charAt(name.length() - 1), 10);
    return switch (k < 0 ? name : name.substring(0, name.length() - 1)) {
      case "collins" -> written(name, 80, resource(name));
      case "eisner", "eisner-satta", "yamada-matsumoto" ->
          written(name, MAX_SPARSE_WORDS, resource(name));
      case "head-split" -> written(name, 35, resource(name));
      case "head-split-1i" -> written(name, 40, resource(name));
      case "wg" -> written(name, WG_WORDS[k - 1], k == 1 ? resource(name) : GapRules.wellNested(k));
      case "mg" ->
          written(name, MG_WORDS[k - 1], k == 1 ? resource(name) : GapRules.mildlyIllNested(k));
      case "mh" -> written(name, MH_WORDS[k - 3], MultiHeadRules.of(k));
      case "nivre" -> exponential(name, 12, 20, n -> new Nivre());
      case "attardi" -> exponential(name, 16, 16, n -> new Attardi(n + 1));
      case "attardi-" -> exponential(name, 16, 16, n -> new Attardi(k));
      case "covington" -> exponential(name, 9, 16, Covington::new);
      default -> throw new AssertionError(name);
    };
  }

  private static Schema written(String name, int maxWords, String text) {
    RuleSystem system = new RuleSystem(name, SchemaReader.parse(name, text));
    return new Schema(
        name,
        system.exponent(),
        PROJECTIVE.contains(name),
        maxWords,
        MAX_SPARSE_WORDS,
        n -> system);
  }

  private static Schema exponential(
      String name, int maxWords, int maxSparseWords, IntFunction<DeductionSystem> systems) {
    return new Schema(
        name, Schema.EXPONENTIAL, PROJECTIVE.contains(name), maxWords, maxSparseWords, systems);
  }
}
