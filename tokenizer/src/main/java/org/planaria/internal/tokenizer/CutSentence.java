package org.planaria.internal.tokenizer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.tokenizer.model.Token;

/**
 * A sentence that has been cut out of a text, but not yet written as CoNLL-U.
 *
 * @param document the comments of the document that it opens, if it opens one
 * @param text its bytes, with the white space after it and any before it that no sentence has
 * @param place how many bytes of the whole text come before those
 * @param offset how many code points do, if offsets are wanted
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one.
public record CutSentence(
    String source,
    long number,
    @Nullable String document,
    boolean newParagraph,
    byte[] text,
    long place,
    long offset,
    List<Token> tokens) {

  /** Where a token starts in {@link #text}. The end of that stands for the token after the last. */
  int start(int token) {
    return token < tokens.size() ? start(tokens.get(token)) : text.length;
  }

  int start(Token token) {
    return (int) (token.start - place);
  }

  int end(Token token) {
    return (int) (token.end - place);
  }
}
