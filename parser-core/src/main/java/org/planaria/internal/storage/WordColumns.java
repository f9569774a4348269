package org.planaria.internal.storage;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planaria.core.Column;
import org.planaria.core.MultiwordToken;
import org.planaria.core.Sentence;

/** A column of a sentence as a whole, for code in which speed is of little concern. */
public final class WordColumns {
  private WordColumns() {}

  /** The field of each word in turn, as it was written. */
  public static Stream<String> of(Sentence sentence, Column column) {
    return IntStream.rangeClosed(1, sentence.size()).mapToObj(word -> sentence.get(column, word));
  }

  /** Whether any word has a value other than {@code _}. */
  public static boolean hasValues(Sentence sentence, Column column) {
    for (int word = 1; word <= sentence.size(); word++) {
      if (!sentence.get(column, word).strip().equals(Fields.EMPTY)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Each word's share of the running text, with any space after it, indexed by word. A multiword
   * token is its first word's share, unless its words differ in their {@code role}.
   */
  public static String[] written(Sentence sentence, IntFunction<Object> role) {
    String[] shares = new String[sentence.size() + 1];
    for (int word = 1; word <= sentence.size(); word++) {
      shares[word] = sentence.form(word) + spaceAfter(sentence.get(Column.MISC, word));
    }
    for (MultiwordToken token : sentence.multiwordTokens()) {
      int first = token.first();
      int last = token.last();
      if (first < 1 || last < first || last > sentence.size()) {
        continue;
      }
      if (IntStream.rangeClosed(first, last).mapToObj(role).distinct().count() == 1) {
        Arrays.fill(shares, first, last + 1, "");
        shares[first] = token.form() + spaceAfter(token.misc());
      } else {
        shares[last] = sentence.form(last) + spaceAfter(token.misc());
      }
    }
    return shares;
  }

  private static String spaceAfter(String misc) {
    return Fields.split(misc, '|').contains("SpaceAfter=No") ? "" : " ";
  }
}
