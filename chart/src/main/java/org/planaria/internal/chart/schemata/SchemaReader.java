package org.planaria.internal.chart.schemata;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.chart.schemata.Rule.DRule;
import org.planaria.internal.chart.schemata.Rule.Item;
import org.planaria.internal.chart.schemata.Rule.Range;
import org.planaria.internal.chart.schemata.Rule.Term;

/**
 * Reads deduction steps, one a line: {@code Name: antecedents => consequent if conditions}.
 *
 * <p>A condition is {@code h -> d}, {@code i < j}, {@code h in i..j} or {@code h notin i..j}. A
 * variable that no antecedent binds ranges over 0..n. A name that ends in * adds the step's mirror
 * image, and {@code include NAME} adds the steps of another resource.
 *
 * <p>In place of h, {@code bound(d)} means every word whose only permitted head is d. A step that
 * finishes d without them is a dead end, and under a gold tree's D-rules most would be.
 */
final class SchemaReader {
  private static final Pattern STEP = Pattern.compile("([^:*]+)(\\*?):(.*)=>(.*?)(?: if (.*))?");
  private static final Pattern ITEM = Pattern.compile("\\[([^;\\]]+)(?:;([^\\]]+))?](\\S*)");
  private static final Pattern TERM = Pattern.compile("(0|[a-z]\\w*)([+-]\\d+)?");
  private static final Pattern BOUND = Pattern.compile("bound\\((\\w+)\\)");
  private static final String INCLUDE = "include ";

  private SchemaReader() {}

  /** Returns the text of a bundled schema. */
  static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(SchemaReader.class.getResourceAsStream(name + ".schema"), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Rule> parse(String text) {
    List<Rule> rules = new ArrayList<>();
    for (String line : text.lines().map(String::strip).toList()) {
      if (line.startsWith(INCLUDE)) {
        rules.addAll(parse(resource(line.substring(INCLUDE.length()))));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        Matcher step = match(STEP, line);
        Rule rule = rule(step.group(1), step.group(3), step.group(4).strip(), step.group(5));
        rules.add(rule);
        if (!step.group(2).isEmpty()) {
          rules.add(rule.mirrored());
        }
      }
    }
    return rules;
  }

  private static Rule rule(
      String name, String antecedents, String consequent, @Nullable String conditions) {
    List<Range> ranges = new ArrayList<>();
    DRule arc = null;
    for (String condition : conditions == null ? new String[0] : conditions.split(",", -1)) {
      String[] words = condition.strip().split(" |\\.\\.", -1);
      switch (words[1]) {
        case "->" -> arc = new DRule(words[0], words[2]);
        case "<" -> ranges.add(range(term(words[0]).plus(1), words[2], term(words[2]), true));
        case "in", "notin" ->
            ranges.add(range(term(words[2]), words[0], term(words[3]), words[1].equals("in")));
        default -> throw new IllegalArgumentException("not a condition: " + condition);
      }
    }
    List<Item> items =
        antecedents.isBlank()
            ? List.of()
            : Arrays.stream(antecedents.strip().split(" +")).map(SchemaReader::item).toList();
    return new Rule(
        name, items, consequent.equals("accept") ? null : item(consequent), ranges, arc);
  }

  private static Range range(Term low, String subject, Term high, boolean inside) {
    Matcher bound = BOUND.matcher(subject);
    boolean ofBound = bound.matches();
    return new Range(low, term(ofBound ? bound.group(1) : subject), high, inside, ofBound);
  }

  private static Item item(String text) {
    Matcher item = match(ITEM, text);
    return new Item(
        Arrays.stream(item.group(1).split(",")).map(SchemaReader::term).toList(),
        item.group(2) == null ? List.of() : List.of(term(item.group(2))),
        item.group(3));
  }

  private static Term term(String text) {
    Matcher term = match(TERM, text);
    return new Term(term.group(1), term.group(2) == null ? 0 : Integer.parseInt(term.group(2)));
  }

  private static Matcher match(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.matches()) {
      throw new IllegalArgumentException("not in the notation of schemata: " + text);
    }
    return matcher;
  }
}
