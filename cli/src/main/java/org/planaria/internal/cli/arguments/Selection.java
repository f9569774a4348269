package org.planaria.internal.cli.arguments;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;

/** Sentences chosen by their place in the input, as in {@code 3,10-12}, or by their sent_id. */
public final class Selection {
  private static final Pattern RANGE = Pattern.compile("([0-9]{1,9})(?:-([0-9]{1,9}))?");

  private final Set<String> wanted = new LinkedHashSet<>();
  private final Set<String> unmatched = new LinkedHashSet<>();
  private int seen;

  /** Selects what any of the values names, or everything if there are none. */
  public Selection(List<String> values) {
    for (String value : values) {
      List<String> parts = List.of(value.split(",", -1));
      // An id may hold commas of its own.
      wanted.addAll(parts.stream().allMatch(RANGE.asMatchPredicate()) ? parts : List.of(value));
    }
    unmatched.addAll(wanted);
  }

  /** Takes each sentence of the input in turn. */
  public boolean includes(Sentence sentence) {
    seen++;
    boolean included = wanted.isEmpty();
    for (String item : wanted) {
      if (names(item, seen, sentence)) {
        unmatched.remove(item);
        included = true;
      }
    }
    return included;
  }

  /** A bare number is always a place; {@code id=7} asks for a sent_id that looks like one. */
  private static boolean names(String item, int number, Sentence sentence) {
    Matcher range = RANGE.matcher(item);
    if (range.matches()) {
      int last = Integer.parseInt(range.group(range.group(2) == null ? 1 : 2));
      return Integer.parseInt(range.group(1)) <= number && number <= last;
    }
    return item.equals(sentence.id()) || item.equals("id=" + sentence.id());
  }

  /** The number of sentences so far, which is also the place of the latest. */
  public int seen() {
    return seen;
  }

  /** Returns what was asked for and never seen. */
  public Set<String> unmatched() {
    return unmatched;
  }

  /** Throws {@link DataException} for the first thing that was asked for and never seen. */
  public void requireAllMatched(String source) {
    if (!unmatched.isEmpty()) {
      throw new DataException(
          source, "no sentence '" + unmatched.iterator().next() + "' among " + seen);
    }
  }
}
