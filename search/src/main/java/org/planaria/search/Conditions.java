package org.planaria.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.planaria.internal.storage.Fields;

/** Reads what a request says about the features of one node, or the label of one edge. */
final class Conditions {
  /** A condition on a word, or on the edge that leads to it. */
  interface Condition {
    boolean holds(Matching matching, int word);
  }

  static final Pattern ARROW = Pattern.compile("->|-\\[");

  private static final String WORD = "(?:[\\p{L}\\p{M}\\p{N}_'.:@$]|-(?![\\[>]))++";
  private static final Pattern FEATURE = Pattern.compile("[\\p{L}\\p{N}_-]+");
  private static final Pattern LABEL_FEATURE = Pattern.compile("!|\\w++\\s*(=|<>)");
  private static final Pattern REGEX_START = Pattern.compile("re\"|/");
  private static final String QUOTED = "\"(?:\\\\.|[^\"\\\\])*+\"";
  private static final Pattern REGEX =
      Pattern.compile("re" + QUOTED + "|/(?:\\\\.|[^/\\\\\n])*+/i?");
  private static final Pattern VALUE = Pattern.compile(QUOTED + "|" + WORD);

  private final RequestText text;

  Conditions(RequestText text) {
    this.text = text;
  }

  /** Reads an arrow, with any label. */
  Condition edge() {
    if (text.expect(ARROW, "'->' or '-['").equals("->")) {
      return (matching, word) -> true;
    } else if (text.sees(LABEL_FEATURE)) {
      return features(true, "]->");
    }
    Condition label = values("label", !text.accept("^"));
    text.expect("]->");
    return label;
  }

  /** Reads a list such as {@code upos=VERB, !Tense}, and the sign that ends it. */
  Condition features(boolean ofEdge, String end) {
    List<Condition> all = new ArrayList<>();
    while (!text.accept(end)) {
      if (!all.isEmpty() && !text.accept(",")) {
        throw text.expected("',' or '" + end + "'");
      }
      boolean absent = text.accept("!");
      String feature = feature(ofEdge);
      if (!absent && text.accept("<>")) {
        all.add(values(feature, false));
      } else if (!absent && text.accept("=") && !text.accept("*")) {
        all.add(values(feature, true));
      } else {
        all.add((matching, word) -> (matching.value(word, feature) == null) == absent);
      }
    }
    return (matching, word) -> {
      for (Condition condition : all) {
        if (!condition.holds(matching, word)) {
          return false;
        }
      }
      return true;
    };
  }

  String feature(boolean ofEdge) {
    String feature = text.expect(FEATURE, "the name of a feature");
    if (!Features.isKnown(feature, ofEdge)) {
      throw text.fault(
          text.lastStart(), "the feature " + Fields.quoted(feature) + " is not supported here");
    }
    return feature;
  }

  /** Reads the values that a feature must have, or must not. Either way it must be there. */
  Condition values(String feature, boolean wanted) {
    BiPredicate<Matching, String> fits =
        text.sees(REGEX_START) ? regex()::matches : choices(feature);
    return (matching, word) -> {
      String value = matching.value(word, feature);
      return value != null && fits.test(matching, value) == wanted;
    };
  }

  private BiPredicate<Matching, String> choices(String feature) {
    Set<String> choices = new HashSet<>();
    do {
      String value = unquoted(text.expect(VALUE, "a value"));
      if (feature.equals("label") && value.startsWith("E:")) {
        throw text.fault(text.lastStart(), "enhanced dependencies are not supported");
      }
      choices.add(value);
    } while (text.accept("|"));
    return (matching, value) -> choices.contains(value);
  }

  private Regex regex() {
    String regex = text.expect(REGEX, "a regular expression with its closing sign");
    try {
      return regex.startsWith("re")
          ? new Regex(Regex.fromStr(unquoted(regex.substring(2))), false)
          : new Regex(
              Fields.composed(regex.substring(1, regex.lastIndexOf('/'))), regex.endsWith("i"));
    } catch (IllegalArgumentException e) {
      throw text.fault(text.lastStart(), "in this regular expression: " + e.getMessage());
    }
  }

  private static String unquoted(String value) {
    return Fields.composed(
        value.startsWith("\"")
            ? value.substring(1, value.length() - 1).replaceAll("\\\\([\\\\\"])", "$1")
            : value);
  }
}
