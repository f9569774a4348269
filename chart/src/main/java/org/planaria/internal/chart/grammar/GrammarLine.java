package org.planaria.internal.chart.grammar;

import java.util.ArrayList;
import java.util.List;
import org.planaria.core.DataException;

/** A line of a grammar that is not blank and not a comment. */
record GrammarLine(String source, int number, String text) {
  /** A comment starts with the mark, at the start of a line or after a space. */
  static List<GrammarLine> split(String source, String grammar, char commentMark) {
    List<GrammarLine> lines = new ArrayList<>();
    int number = 0;
    for (String line : grammar.lines().toList()) {
      number++;
      String spaced = " " + line.replaceAll("[\\s\\p{Z}]+", " ");
      int comment = spaced.indexOf(" " + commentMark);
      String text = (comment < 0 ? spaced : spaced.substring(0, comment)).strip();
      if (!text.isEmpty()) {
        lines.add(new GrammarLine(source, number, text));
      }
    }
    return lines;
  }

  static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split(" "));
  }

  DataException error(String cause) {
    return new DataException(source, number, cause);
  }
}
