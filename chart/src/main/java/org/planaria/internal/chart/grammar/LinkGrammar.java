package org.planaria.internal.chart.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.chart.engine.DeductionSystem;
import org.planaria.internal.chart.grammar.LinkFormula.Token;

/** Sleator and Temperley's (1991) Link Grammar, as entries {@code words: formula;}. */
public final class LinkGrammar implements Grammar {
  public static final List<String> SCHEMATA =
      List.of("link-eisner", "link-eisner-satta", "link-yamada-matsumoto", "sleator-temperley");

  private static final String WALL = "LEFT-WALL";
  private static final Pattern TOKEN = Pattern.compile("[(){}&;]|[^ (){}&;]+");

  private final Map<String, Set<Disjunct>> entries = new HashMap<>();

  private LinkGrammar() {}

  /**
   * Reads a grammar. An entry starts on a new line, and its formula may run over several.
   *
   * @throws DataException with the line and cause of the first fault
   */
  public static LinkGrammar parse(String source, String text) {
    LinkGrammar grammar = new LinkGrammar();
    List<GrammarLine> lines = GrammarLine.split(source, text, '%');
    int start = 0;
    for (int end = 0; end < lines.size(); end++) {
      boolean closed = lines.get(end).text().endsWith(";");
      if (closed || end == lines.size() - 1 || lines.get(end + 1).text().contains(":")) {
        grammar.add(lines.subList(start, end + 1));
        start = end + 1;
      }
    }
    if (!grammar.entries.containsKey(WALL)) {
      throw new DataException(
          source, "there is no entry for " + WALL + ", the word before every sentence");
    }
    return grammar;
  }

  private void add(List<GrammarLine> entry) {
    GrammarLine first = entry.get(0);
    GrammarLine last = entry.get(entry.size() - 1);
    int colon = first.text().lastIndexOf(':');
    if (colon < 1) {
      throw first.error("expected an entry such as 'dog cat: D- & S+;'");
    }
    if (!last.text().endsWith(";")) {
      throw last.error("the entry does not end with ';'");
    }
    List<Token> tokens = new ArrayList<>();
    for (int k = 0; k < entry.size(); k++) {
      GrammarLine line = entry.get(k);
      String formula = line.text().substring(k == 0 ? colon + 1 : 0);
      TOKEN.matcher(formula).results().forEach(m -> tokens.add(new Token(m.group(), line)));
    }
    List<String> words = GrammarLine.words(first.text().substring(0, colon));
    if (tokens.stream().filter(token -> token.text().equals(";")).count() > 1
        || words.stream().anyMatch(word -> word.length() > 1 && word.endsWith(":"))) {
      throw first.error("each entry must start on a new line");
    }
    Set<Disjunct> disjuncts = LinkFormula.expand(tokens);
    for (String word : words) {
      entries.merge(word, disjuncts, LinkGrammar::union);
    }
  }

  private static Set<Disjunct> union(Set<Disjunct> a, Set<Disjunct> b) {
    Set<Disjunct> both = new LinkedHashSet<>(a);
    both.addAll(b);
    return both;
  }

  @Override
  public boolean knows(Sentence sentence, int word) {
    return Grammar.names(sentence, word).stream().anyMatch(entries::containsKey);
  }

  /** Returns one of the {@link #SCHEMATA} for a sentence. */
  public DeductionSystem system(String schema, Sentence sentence) {
    Requirements words = requirements(sentence);
    return switch (schema) {
      case "link-eisner" -> new LinkEisner(words);
      case "link-eisner-satta" -> new LinkEisnerSatta(words);
      case "link-yamada-matsumoto" -> new LinkYamadaMatsumoto(words);
      case "sleator-temperley" -> new SleatorTemperley(words);
      default -> throw new IllegalArgumentException(schema + " is not driven by a Link Grammar");
    };
  }

  /** A word takes the entry of the first of its names that has one. */
  Requirements requirements(Sentence sentence) {
    List<List<Disjunct>> disjuncts = new ArrayList<>();
    disjuncts.add(entry(List.of(WALL)).stream().filter(d -> d.left().isEmpty()).toList());
    for (int word = 1; word <= sentence.size(); word++) {
      disjuncts.add(entry(Grammar.names(sentence, word)));
    }
    disjuncts.add(List.of(Disjunct.EMPTY));
    return new Requirements(disjuncts);
  }

  private List<Disjunct> entry(List<String> names) {
    for (String name : names) {
      Set<Disjunct> entry = entries.get(name);
      if (entry != null) {
        return List.copyOf(entry);
      }
    }
    return List.of();
  }
}
