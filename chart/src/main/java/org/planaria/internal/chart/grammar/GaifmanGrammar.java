package org.planaria.internal.chart.grammar;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.chart.engine.DeductionSystem;

/**
 * Gaifman's (1965) dependency rules. {@code N(Det * PP)} gives the dependents of an N, which stands
 * at the star; {@code *(V)} lets a V head the sentence; {@code N: dog cat} lists words.
 */
public final class GaifmanGrammar implements Grammar {
  public static final List<String> SCHEMATA = List.of("kahane", "lombardo-lesmo");

  static final String STAR = "*";

  private static final Pattern RULE = Pattern.compile("([^ ():]+) ?\\(([^()]*)\\)");
  private static final Pattern WORDS = Pattern.compile("([^ ():*]+) ?:(.+)");

  /** A rule whose category is the star starts a sentence, and its body is one category. */
  record Rule(String category, List<String> body) {
    boolean isStart() {
      return category.equals(STAR);
    }
  }

  private final List<Rule> rules;
  private final Set<String> categories;
  private final Map<String, Set<String>> lexicon;

  private GaifmanGrammar(List<Rule> rules, Map<String, Set<String>> lexicon) {
    this.rules = rules;
    this.lexicon = lexicon;
    categories =
        rules.stream().filter(r -> !r.isStart()).map(Rule::category).collect(Collectors.toSet());
  }

  /**
   * Reads a grammar.
   *
   * @throws DataException with the line and cause of the first fault
   */
  public static GaifmanGrammar parse(String source, String text) {
    Map<Rule, GrammarLine> rules = new LinkedHashMap<>();
    Map<String, GrammarLine> used = new LinkedHashMap<>();
    Map<String, Set<String>> lexicon = new HashMap<>();
    for (GrammarLine line : GrammarLine.split(source, text, '#')) {
      Matcher words = WORDS.matcher(line.text());
      if (words.matches()) {
        used.putIfAbsent(words.group(1), line);
        for (String word : GrammarLine.words(words.group(2))) {
          lexicon.computeIfAbsent(word, w -> new HashSet<>()).add(words.group(1));
        }
      } else {
        Rule rule = rule(line);
        rules.putIfAbsent(rule, line);
        rule.body().forEach(symbol -> used.putIfAbsent(symbol, line));
      }
    }
    GaifmanGrammar grammar = new GaifmanGrammar(List.copyOf(rules.keySet()), lexicon);
    used.remove(STAR);
    used.forEach(
        (category, line) -> {
          if (!grammar.categories.contains(category)) {
            throw line.error(
                category + " has no rule; if it takes no dependents, add '" + category + "(*)'");
          }
        });
    if (grammar.rules.stream().noneMatch(Rule::isStart)) {
      throw new DataException(source, "no rule says what may head a sentence; add one like '*(V)'");
    }
    return grammar;
  }

  private static Rule rule(GrammarLine line) {
    Matcher matcher = RULE.matcher(line.text());
    if (!matcher.matches()) {
      throw line.error("expected one rule such as 'N(Det *)', or words such as 'N: dog cat'");
    }
    String body = matcher.group(2).replace(STAR, " * ").replaceAll("[, ]+", " ");
    Rule rule = new Rule(matcher.group(1), GrammarLine.words(body));
    int stars = Collections.frequency(rule.body(), STAR);
    if (rule.isStart() && (stars > 0 || rule.body().size() != 1)) {
      throw line.error("a start rule names one category, as in '*(V)'");
    }
    if (!rule.isStart() && stars != 1) {
      throw line.error("a rule needs one '*' for the place of its head, but this has " + stars);
    }
    return rule;
  }

  @Override
  public boolean knows(Sentence sentence, int word) {
    return !categories(sentence, word).isEmpty();
  }

  /** Returns one of the {@link #SCHEMATA} for a sentence. */
  public DeductionSystem system(String schema, Sentence sentence) {
    return new LombardoLesmo(this, sentence, /* bottomUp= */ schema.equals("kahane"));
  }

  List<Rule> rules() {
    return rules;
  }

  /** Returns the categories that list a word, and those that have the name of one of its tags. */
  Set<String> categories(Sentence sentence, int word) {
    Set<String> found = new HashSet<>(List.of(sentence.upos(word), sentence.xpos(word)));
    found.retainAll(categories);
    for (String name : Grammar.names(sentence, word)) {
      found.addAll(lexicon.getOrDefault(name, Set.of()));
    }
    return found;
  }
}
