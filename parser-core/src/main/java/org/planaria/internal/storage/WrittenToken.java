package org.planaria.internal.storage;

import java.util.ArrayList;
import java.util.List;
import org.planaria.core.Column;
import org.planaria.core.MultiwordToken;
import org.planaria.core.Sentence;

/** A token as it is written: one word, or the words from {@code first} to {@code last}. */
public record WrittenToken(int first, int last, String form, String misc) {
  /** The tokens of a sentence, in order. */
  public static List<WrittenToken> of(Sentence sentence) {
    List<MultiwordToken> multiwords = sentence.multiwordTokens();
    List<WrittenToken> tokens = new ArrayList<>();
    for (int word = 1, next = 0; word <= sentence.size(); word++) {
      if (next < multiwords.size() && multiwords.get(next).first() == word) {
        MultiwordToken several = multiwords.get(next++);
        tokens.add(new WrittenToken(word, several.last(), several.form(), several.misc()));
        word = several.last();
      } else {
        tokens.add(
            new WrittenToken(word, word, sentence.form(word), sentence.get(Column.MISC, word)));
      }
    }
    return tokens;
  }
}
