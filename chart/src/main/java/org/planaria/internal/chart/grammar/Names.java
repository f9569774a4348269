package org.planaria.internal.chart.grammar;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.planaria.core.Sentence;

/** What a grammar may call a word. */
final class Names {
  private Names() {}

  /** Returns the form, the form in lower case, and whichever of the two tags are given. */
  static List<String> of(Sentence sentence, int word) {
    String form = sentence.form(word);
    return Stream.concat(
            Stream.of(form, form.toLowerCase(Locale.ROOT)),
            Stream.of(sentence.upos(word), sentence.xpos(word)).filter(tag -> !tag.equals("_")))
        .toList();
  }
}
