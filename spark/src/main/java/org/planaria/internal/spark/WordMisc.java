package org.planaria.internal.spark;

import java.util.ArrayList;
import java.util.List;
import org.planaria.core.Column;
import org.planaria.core.MultiwordToken;
import org.planaria.core.Sentence;

/** A multiword token has no row in a result, so the MISC fields of its words take what it says. */
final class WordMisc {
  private WordMisc() {}

  /** Returns each word's attributes, in the order of the words. */
  static List<List<String>> of(Sentence sentence) {
    List<List<String>> words = new ArrayList<>();
    for (int word = 1; word <= sentence.size(); word++) {
      words.add(new ArrayList<>(attributes(sentence.get(Column.MISC, word))));
    }
    for (MultiwordToken token : sentence.multiwordTokens()) {
      spread(token, words.subList(token.first() - 1, token.last()));
    }
    return words;
  }

  private static void spread(MultiwordToken token, List<List<String>> words) {
    List<String> first = words.get(0);
    List<String> last = words.get(words.size() - 1);
    // These are the escapes that Universal Dependencies defines for SpacesAfter.
    first.add("MultiwordToken=" + token.form().replace("\\", "\\\\").replace("|", "\\p"));
    first.add("MultiwordEnd=" + token.last());
    for (List<String> word : words.subList(0, words.size() - 1)) {
      word.add("SpaceAfter=No");
    }
    for (String attribute : attributes(token.misc())) {
      (attribute.startsWith("SpacesBefore=") ? first : last).add(attribute);
    }
  }

  private static List<String> attributes(String misc) {
    return misc.equals("_") ? List.of() : List.of(misc.split("\\|", -1));
  }
}
