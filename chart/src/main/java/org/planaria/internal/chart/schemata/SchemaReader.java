package org.planaria.internal.chart.schemata;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.internal.chart.schemata.Rule.DRule;
import org.planaria.internal.chart.schemata.Rule.Item;
import org.planaria.internal.chart.schemata.Rule.Range;
import org.planaria.internal.chart.schemata.Rule.Term;
import org.planaria.internal.streams.Resources;

/**
 * Reads deduction steps. Each line is blank, a {@code # comment}, {@code include NAME}, or a step:
 *
 * <pre>
 * step      = name ["*"] ":" [item [item]] "=>" (item | "accept") ["if" condition {"," condition}]
 * item      = "[" term {"," term} [";" term] "]" [label]
 * condition = variable "->" variable | term "&lt;" term | subject ("in" | "notin") term ".." term
 * subject   = term | "bound(" term ")"
 * </pre>
 *
 * <p>A variable that no antecedent binds ranges over 0..n. A star adds the step's mirror image.
 * {@code bound(d)} means every word whose only permitted head is d. A step that finishes d without
 * them is a dead end, and under a gold tree's D-rules most would be.
 */
final class SchemaReader {
  /** What {@code include} can name. Models store such lines, so no name may leave the list. */
  static final List<String> RESOURCES =
      List.of(
          "collins",
          "eisner",
          "eisner-satta",
          "yamada-matsumoto",
          "ungapped",
          "wg1",
          "mg1",
          "head-split",
          "head-split-1i");

  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern NAME = Pattern.compile("([^:*\\[=\\p{C}]++)(\\*?) ?:");
  private static final Pattern TERM =
      Pattern.compile("(?:(\\d\\d?)|([a-z]\\w*+))(?: ?([+-]) ?(\\d\\d?))?");
  private static final Pattern LABEL = Pattern.compile("[\\w<>/']*");
  private static final String INCLUDE = "include ";
  private static final int QUOTED_CHARS = 30;

  private final String source;
  private final int number;
  private final String line;
  private int at;
  private final List<String> variables = new ArrayList<>(Term.CONSTANTS);
  private final List<Range> ranges = new ArrayList<>();
  private @Nullable DRule arc;

  private SchemaReader(String source, int number, String line) {
    this.source = source;
    this.number = number;
    this.line = line;
  }

  /** Returns the text of a bundled schema. */
  static String resource(String name) {
    return Resources.text(SchemaReader.class, name + ".schema");
  }

  /**
   * Reads a schema. An included step has the number of the line that includes it.
   *
   * @throws DataException with the line and cause of the first fault
   */
  static List<Rule> parse(String source, String text) {
    List<Rule> rules = new ArrayList<>();
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      int comment = line.indexOf('#');
      String content =
          BLANKS.matcher(comment < 0 ? line : line.substring(0, comment)).replaceAll(" ").strip();
      if (!content.isEmpty()) {
        SchemaReader reader = new SchemaReader(source, number, content);
        rules.addAll(
            content.startsWith(INCLUDE) && !content.contains(":")
                ? reader.included()
                : reader.steps());
      }
    }
    return rules;
  }

  private List<Rule> included() {
    at = INCLUDE.length();
    String name = line.substring(at);
    if (!RESOURCES.contains(name)) {
      throw expected("a schema to include (" + String.join(", ", RESOURCES) + ")");
    }
    return parse(name, resource(name)).stream().map(rule -> rule.onLine(number)).toList();
  }

  /** Reads a step, and adds its mirror image if it is starred. */
  private List<Rule> steps() {
    Matcher name = require(NAME, "a named step, such as 'Link: [i,j] [j,k] => [i,k] if i -> j'");
    List<Item> antecedents = new ArrayList<>();
    while (!accept("=>")) {
      antecedents.add(item("an item such as [i,j], or '=>'"));
    }
    Item consequent = accept("accept") ? null : item("an item such as [i,j], or 'accept'");
    if (accept("if ")) {
      do {
        condition();
      } while (accept(","));
      requireEnd("',' before another condition");
    }
    requireEnd("'if' and a condition, or the end of the line");
    Rule rule = new Rule(name.group(1).strip(), number, antecedents, consequent, ranges, arc);
    if (antecedents.size() > 2) {
      throw error("a step has at most two antecedents; join two of them in a step of their own");
    }
    if (consequent == null && antecedents.size() != 1) {
      throw error("a step that accepts needs exactly one antecedent, the final item");
    }
    if (consequent == null && arc != null) {
      throw error("a step that accepts cannot add an arc; add it in a step before");
    }
    if (name.group(2).isEmpty()) {
      return List.of(rule);
    }
    if (rule.terms().anyMatch(Term::isConstant)) {
      throw error("a step with a number or n for a position has no mirror image; write both steps");
    }
    return List.of(rule, rule.mirrored());
  }

  private Item item(String what) {
    require("[", what);
    List<Term> boundaries = new ArrayList<>();
    do {
      boundaries.add(term());
    } while (accept(","));
    List<Term> heads = accept(";") ? List.of(term()) : List.of();
    require("]", heads.isEmpty() ? "',', ';' or ']'" : "']' after the item's one head");
    return new Item(boundaries, heads, require(LABEL, "a label").group());
  }

  private void condition() {
    boolean ofBound = accept("bound(");
    Term subject = term();
    if (ofBound) {
      require(")", "')'");
    }
    if (!ofBound && accept("->")) {
      Term dependent = term();
      if (arc != null) {
        throw error("a step adds at most one arc");
      }
      if (subject.offset() != 0 || dependent.offset() != 0) {
        throw error("each end of an arc is a plain variable or 0, as in 'h -> d'");
      }
      arc = new DRule(subject.variable(), dependent.variable());
    } else if (!ofBound && accept("<")) {
      Term larger = term();
      ranges.add(new Range(subject.plus(1), larger, larger, true, false));
    } else {
      boolean inside = accept("in ");
      if (!inside) {
        require("notin ", ofBound ? "'in' or 'notin'" : "'->', '<', 'in' or 'notin'");
      }
      Term low = term();
      require("..", "'..', as in 'h in i..j'");
      ranges.add(new Range(low, subject, term(), inside, ofBound));
    }
  }

  private Term term() {
    skipBlank();
    Matcher term = require(TERM, "a position such as i, j+1, 0 or n");
    int offset = term.group(3) == null ? 0 : Integer.parseInt(term.group(3) + term.group(4));
    return term.group(1) == null
        ? new Term(variable(term.group(2)), offset)
        : new Term(variable("0"), Integer.parseInt(term.group(1)) + offset);
  }

  private int variable(String name) {
    if (!variables.contains(name)) {
      variables.add(name);
    }
    return variables.indexOf(name);
  }

  private void skipBlank() {
    at += line.startsWith(" ", at) ? 1 : 0;
  }

  private boolean accept(String symbol) {
    skipBlank();
    boolean found = line.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private void require(String symbol, String what) {
    if (!accept(symbol)) {
      throw expected(what);
    }
  }

  private Matcher require(Pattern pattern, String what) {
    Matcher matcher = pattern.matcher(line).region(at, line.length());
    if (!matcher.lookingAt()) {
      throw expected(what);
    }
    at = matcher.end();
    return matcher;
  }

  private void requireEnd(String what) {
    if (at < line.length()) {
      throw expected(what);
    }
  }

  private DataException expected(String what) {
    String rest = line.substring(at, Math.min(line.length(), at + QUOTED_CHARS)).strip();
    return error(
        "expected %s, found %s"
            .formatted(what, rest.isEmpty() ? "the end of the line" : "'" + rest + "'"));
  }

  private DataException error(String cause) {
    return new DataException(source, number, cause);
  }
}
