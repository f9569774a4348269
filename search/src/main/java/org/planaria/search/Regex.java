package org.planaria.search;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.planaria.internal.storage.Fields;

/** A regular expression for a whole value. Each character that it reads is a step of the search. */
final class Regex {
  /** What OCaml's Str and Perl read differently: escapes, sets, and signs that only Perl has. */
  private static final Pattern DIFFERENT = Pattern.compile("\\\\.|\\[\\^?+]?+[^]]*]|[(){}|]");

  private static final String ESCAPE = "\\\\(?:[pP]\\{\\w+}|[\\W_1-9bBdDsSwW])";
  private static final String SET = "\\[\\^?+]?+(?:" + ESCAPE + "|[^\\\\\\[\\]])*+]";
  private static final String ATOM = ESCAPE + "|" + SET + "|[^\\\\\\[{*+?]";

  /** The start of a group or an alternative, or else an atom and its quantifier. */
  private static final Pattern PIECE =
      Pattern.compile("\\((?:\\?(?:<?[=!]|:))?|\\||(" + ATOM + ")((?:[*+?]|\\{[0-9,]+})[?+]?|)");

  /** Always holds and consumes nothing, but reads the text. So no backtracking goes uncounted. */
  private static final String PROBE = "(?:\\b|\\B)";

  private final Pattern pattern;

  /** Takes the syntax of Perl. Throws {@link IllegalArgumentException} with what is wrong. */
  Regex(String text, boolean ignoreCase) {
    StringBuilder probed = new StringBuilder();
    Matcher piece = PIECE.matcher(text);
    for (int at = 0; at < text.length(); at = piece.end()) {
      if (!piece.region(at, text.length()).lookingAt()) {
        throw new IllegalArgumentException("cannot read " + Fields.quoted(text.substring(at)));
      } else if (piece.group(1) == null) {
        probed.append(piece.group()).append(PROBE);
      } else if (piece.group(1).matches("[$^]|\\\\[1-9]")) {
        probed
            .append("(?:")
            .append(PROBE)
            .append(piece.group(1))
            .append(')')
            .append(piece.group(2));
      } else {
        probed.append(piece.group());
      }
    }
    int flags = Pattern.UNICODE_CHARACTER_CLASS | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
    try {
      pattern = Pattern.compile(probed.toString(), flags | Pattern.DOTALL);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(e.getDescription(), e);
    }
  }

  /** Translates from the syntax of Str, where groups and alternatives need backslashes. */
  static String fromStr(String text) {
    return DIFFERENT
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(inPerl(found.group())));
  }

  private static String inPerl(String token) {
    if (token.startsWith("[")) {
      return "[" + token.substring(1).replaceAll("[\\\\\\[&]", "\\\\$0");
    } else if (token.matches("\\\\[ac-zA-Z]")) {
      // Str would take \d for the letter d, which nobody means.
      throw new IllegalArgumentException(token + " needs the syntax /.../");
    }
    return token.length() == 1 ? "\\" + token : token.replaceAll("\\\\([()|])", "$1");
  }

  boolean matches(Matching matching, String value) {
    try {
      // In an empty text, even a probe has nothing to read.
      return !value.isEmpty() && pattern.matcher(new Counted(value, matching)).matches();
    } catch (StackOverflowError e) {
      throw matching.fault("a regular expression repeats a group too often in a long word");
    }
  }

  private record Counted(String text, Matching matching) implements CharSequence {
    @Override
    public char charAt(int index) {
      matching.step();
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
