package org.planaria.internal.chart.grammar;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.planaria.core.Sentence;

/** A grammar that was read from a text file. Immutable. */
public sealed interface Grammar permits DRules, GaifmanGrammar, LinkGrammar {
  /** Whether the grammar has a place for a word, by its form or its tags. */
  boolean knows(Sentence sentence, int word);

  /** Returns what a grammar may call a word: its form, that in lower case, and any given tags. */
  static List<String> names(Sentence sentence, int word) {
    String form = sentence.form(word);
    return Stream.concat(
            Stream.of(form, form.toLowerCase(Locale.ROOT)),
            Stream.of(sentence.upos(word), sentence.xpos(word)).filter(tag -> !tag.equals("_")))
        .toList();
  }
}
