package org.planaria.internal.chart.grammar;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.planaria.core.DataException;

/** Reads a word's linking requirement, up to its semicolon, and expands it into disjuncts. */
final class LinkFormula {
  /** A token, with the line on which it stands. */
  record Token(String text, GrammarLine line) {}

  private static final Pattern CONNECTOR = Pattern.compile("[A-Z]+[a-z0-9*]*[+-]");
  private static final int MAX_DISJUNCTS = 10_000;
  private static final int MAX_CONNECTORS = 50;
  private static final int MAX_DEPTH = 50;

  private final List<Token> tokens;
  private int next;

  private LinkFormula(List<Token> tokens) {
    this.tokens = tokens;
  }

  /** Expands tokens, the last of which is a semicolon. */
  static Set<Disjunct> expand(List<Token> tokens) {
    return new LinkFormula(tokens).enclosed(";", 0);
  }

  private Set<Disjunct> enclosed(String closer, int depth) {
    if (depth > MAX_DEPTH) {
      throw error("brackets are nested more than " + MAX_DEPTH + " deep");
    }
    Set<Disjunct> choices = new LinkedHashSet<>();
    do {
      choices.addAll(conjunction(depth));
      checkSize(choices.size());
    } while (take("or"));
    if (!take(closer)) {
      throw error("expected '&', 'or' or '" + closer + "' but found '" + current() + "'");
    }
    return choices;
  }

  private Set<Disjunct> conjunction(int depth) {
    Set<Disjunct> all = operand(depth);
    while (take("&")) {
      Set<Disjunct> more = operand(depth);
      checkSize(all.size() * more.size());
      Set<Disjunct> product = new LinkedHashSet<>();
      for (Disjunct first : all) {
        more.forEach(second -> product.add(first.and(second)));
      }
      if (product.stream().anyMatch(d -> d.left().size() + d.right().size() > MAX_CONNECTORS)) {
        throw error("a word needs more than " + MAX_CONNECTORS + " links at once");
      }
      all = product;
    }
    return all;
  }

  private Set<Disjunct> operand(int depth) {
    if (take("(")) {
      return take(")") ? Set.of(Disjunct.EMPTY) : enclosed(")", depth + 1);
    }
    if (take("{")) {
      Set<Disjunct> optional = enclosed("}", depth + 1);
      optional.add(Disjunct.EMPTY);
      return optional;
    }
    String token = current();
    if (token.startsWith("@")) {
      throw error("the schemata have no multi-connectors; write out '" + token + "' with { }");
    }
    if (!CONNECTOR.matcher(token).matches()) {
      throw error("expected a connector such as 'S+' or 'Ds-' but found '" + token + "'");
    }
    next++;
    List<String> name = List.of(token.substring(0, token.length() - 1));
    return Set.of(
        token.endsWith("-") ? new Disjunct(name, List.of()) : new Disjunct(List.of(), name));
  }

  private void checkSize(int disjuncts) {
    if (disjuncts > MAX_DISJUNCTS) {
      throw error("the formula has more than " + MAX_DISJUNCTS + " disjuncts");
    }
  }

  private String current() {
    return tokens.get(next).text();
  }

  private boolean take(String token) {
    boolean found = current().equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private DataException error(String cause) {
    return tokens.get(next).line().error(cause);
  }
}
