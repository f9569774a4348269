package org.planaria.internal.tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.DocumentNames;
import org.planaria.internal.storage.Limits;

/**
 * A sentence that has been cut out of a text, but not yet written as CoNLL-U.
 *
 * @param document the name of the document that it opens, if it opens one
 * @param before the white space before it that the previous sentence does not account for
 */
record CutSentence(
    String source,
    long number,
    @Nullable String document,
    boolean newParagraph,
    String before,
    List<Token> tokens) {
  /** So many characters fit on a line in any script. */
  private static final int SAFE_CHARS = Limits.LINE_BYTES / 4;

  Sentence build(TextReading reading) {
    String text = text();
    if (text.length() > SAFE_CHARS && text.getBytes(UTF_8).length > Limits.LINE_BYTES) {
      throw new DataException(
          source, tokens.get(0).lineNumber, "the sentence's text is over the limit of 1 MB");
    }
    Sentence.Builder sentence = Sentence.builder().source(source, tokens.get(0).lineNumber);
    if (document != null) {
      sentence.comment(DocumentNames.comment(document));
    }
    if (newParagraph) {
      sentence.comment("# newpar");
    }
    sentence.comment("# sent_id = " + number);
    sentence.comment(text);
    TokenizerModel model = reading.model();
    Features features = new Features();
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      String form = token.form();
      String misc = misc(token, at == 0 ? before : "", reading.offsets());
      List<String> words =
          model == null ? null : model.expansions().words(tokens, at, model.multiwords(), features);
      if (words == null) {
        sentence.word(form).misc(misc);
      } else {
        sentence.multiwordToken(form, words.size(), misc);
        for (String word : words) {
          sentence.word(word);
        }
      }
    }
    return sentence.build();
  }

  /** The text of a sentence that cannot be built. */
  String asComments() {
    return (document == null ? "" : DocumentNames.comment(document) + "\n") + wrapped(text());
  }

  /** Spreads a comment over as many lines as the limit calls for. */
  static String wrapped(String text) {
    StringBuilder lines = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int end = Math.min(text.length(), at + SAFE_CHARS);
      end += Character.isHighSurrogate(text.charAt(end - 1)) && end < text.length() ? 1 : 0;
      lines.append(at == 0 ? "" : "# continued = ").append(text, at, end).append('\n');
      at = end;
    }
    return lines.toString();
  }

  /** The comment that holds the sentence's text, with one space for each run of white space. */
  private String text() {
    StringBuilder text = new StringBuilder("# text = ");
    boolean spaced = false;
    for (Token token : tokens) {
      text.append(spaced ? " " : "").append(token.form());
      spaced = !token.after.isEmpty();
    }
    return text.toString();
  }

  private static String misc(Token token, String before, boolean offsets) {
    boolean usual = token.after.equals(" ");
    if (usual && before.isEmpty() && !offsets) {
      return "";
    }
    StringBuilder misc = new StringBuilder();
    if (token.after.isEmpty()) {
      misc.append("|SpaceAfter=No");
    } else if (!usual) {
      escape(token.after, misc.append("|SpacesAfter="));
    }
    if (!before.isEmpty()) {
      escape(before, misc.append("|SpacesBefore="));
    }
    if (offsets) {
      String form = token.form();
      long end = token.offset + form.codePointCount(0, form.length());
      misc.append("|TokenRange=").append(token.offset).append(':').append(end);
    }
    return misc.substring(1);
  }

  private static void escape(String spaces, StringBuilder out) {
    for (int i = 0; i < spaces.length(); i++) {
      char space = spaces.charAt(i);
      int known = " \t\r\n".indexOf(space);
      out.append('\\');
      if (known >= 0) {
        out.append("strn".charAt(known));
      } else {
        out.append('u');
        for (int shift = 12; shift >= 0; shift -= 4) {
          out.append("0123456789ABCDEF".charAt(space >> shift & 15));
        }
      }
    }
  }
}
