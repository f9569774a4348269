package org.planaria.internal.text;

import java.util.List;
import org.planaria.core.Sentence;

/**
 * A sentence that has been cut out of a text, but not yet written as CoNLL-U.
 *
 * @param before the white space before it that the previous sentence does not account for
 */
record Draft(String source, long number, boolean newParagraph, String before, List<Token> tokens) {
  Sentence build(TextReading reading) {
    Sentence.Builder sentence = Sentence.builder().source(source, tokens.get(0).lineNumber);
    if (newParagraph) {
      sentence.comment("# newpar");
    }
    sentence.comment("# sent_id = " + number);
    sentence.comment(text());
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

  /** The comment that holds the sentence's text, with one space for each run of white space. */
  String text() {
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
