package org.planaria.internal.chart.schemata;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.planaria.core.DataException;
import org.planaria.internal.chart.schemata.Rule.Item;
import org.planaria.internal.conll.TextFile;

/**
 * A schema that a user wrote, once it has passed {@link SchemaCheck}.
 *
 * @param incompleteness why it cannot decode, if it lacks a projective tree. Pruning leaves a
 *     sentence only one such tree for certain
 */
public record UserSchema(String text, Schema schema, Optional<DataException> incompleteness) {
  // The engine's budget counts steps, and these limits bound the time that one takes.
  private static final int MAX_CHARS = 100_000;
  private static final int MAX_STEPS = 300;
  private static final int MAX_POSITIONS = 10;
  private static final int MAX_CONDITIONS = 32;

  /** The longest sentence for each exponent, about as for the built-in schemata. */
  private static final int[] MAX_WORDS = {250, 250, 250, 250, 80, 40, 35, 24, 18, 15, 14};

  /** Reads the file of that name, if there is one. */
  public static Optional<UserSchema> read(String file) throws IOException {
    return new File(file).exists()
        ? Optional.of(parse(TextFile.read(Path.of(file)), file, new File(file).getName()))
        : Optional.empty();
  }

  /**
   * Reads and checks a schema.
   *
   * @param source what messages about the text cite
   * @throws DataException if it is malformed, unsound or too costly
   */
  public static UserSchema parse(String text, String source, String name) {
    if (text.length() > MAX_CHARS) {
      throw new DataException(source, "a schema has at most " + MAX_CHARS + " characters");
    }
    List<Rule> rules = SchemaReader.parse(source, text);
    checkSizes(source, rules);
    checkItemsMeet(source, rules);
    RuleSystem system = new RuleSystem(source, rules);
    SchemaCheck check = new SchemaCheck(source, system);
    int exponent = system.exponent();
    Schema schema =
        new Schema(
            name,
            exponent,
            check.isProjective(),
            MAX_WORDS[exponent],
            Schemata.MAX_SPARSE_WORDS,
            n -> system);
    return new UserSchema(
        text, schema, Optional.ofNullable(check.missingTree()).map(tree -> lacks(source, tree)));
  }

  private static void checkSizes(String source, List<Rule> rules) {
    for (int k = 0; k < rules.size(); k++) {
      Rule rule = rules.get(k);
      String cause = "";
      if (k == MAX_STEPS) {
        cause = "a schema has at most " + MAX_STEPS + " steps";
      } else if (rule.variables() >= MAX_WORDS.length) {
        cause =
            "'%s' has %s variables, so it takes time n^%2$s; a step has at most %s"
                .formatted(rule.name(), rule.variables(), MAX_WORDS.length - 1);
      } else if (rule.items().anyMatch(item -> item.terms().size() > MAX_POSITIONS)) {
        cause = "an item has at most " + MAX_POSITIONS + " positions";
      } else if (rule.conditions().size() > MAX_CONDITIONS) {
        cause = "a step has at most " + MAX_CONDITIONS + " conditions";
      }
      if (!cause.isEmpty()) {
        throw new DataException(source, rule.line(), cause);
      }
    }
  }

  /** A form of item that stands on one side only is most likely a slip of the pen. */
  private static void checkItemsMeet(String source, List<Rule> rules) {
    if (rules.stream().noneMatch(rule -> rule.antecedents().isEmpty())) {
      throw new DataException(
          source, "no step can come first; add one without antecedents, like 'Start: => [i,i+1]'");
    }
    if (rules.stream().noneMatch(rule -> rule.consequent() == null)) {
      throw new DataException(source, "no step accepts; add one like 'Final: [0,n+1] => accept'");
    }
    Set<String> inferred = new HashSet<>();
    Set<String> used = new HashSet<>();
    for (Rule rule : rules) {
      Optional.ofNullable(rule.consequent()).ifPresent(item -> inferred.add(item.shape()));
      rule.antecedents().forEach(item -> used.add(item.shape()));
    }
    for (Rule rule : rules) {
      for (String shape : rule.items().map(Item::shape).toList()) {
        if (!inferred.contains(shape) || !used.contains(shape)) {
          throw new DataException(
              source,
              rule.line(),
              "no step %s items of the form %s"
                  .formatted(used.contains(shape) ? "infers" : "uses", shape.replace('%', '_')));
        }
      }
    }
  }

  private static DataException lacks(String source, int[] tree) {
    String heads =
        Arrays.stream(tree, 1, tree.length)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" "));
    return new DataException(
        source,
        "the schema is incomplete: it does not derive the tree with the heads \""
            + heads
            + "\", and a decoder must derive every projective tree with one root");
  }
}
