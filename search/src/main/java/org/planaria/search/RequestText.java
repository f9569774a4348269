package org.planaria.search;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planaria.core.DataException;
import org.planaria.internal.storage.Fields;

/** A place in a request. It always stands past any spaces and comments. */
final class RequestText {
  private static final Pattern BLANK = Pattern.compile("(?:[\\s\\h]|%.*)*+");

  /** What Grew has and we lack. */
  private static final Pattern UNSUPPORTED =
      Pattern.compile("(global|commands)\\s*\\{|(length|delta)\\s*\\(|><|<>|\\|\\s*\\[|->>");

  private final String text;
  private final String source;
  private int at;
  private int lastStart;

  RequestText(String text, String source) {
    this.text = text;
    this.source = source;
    pass(0);
  }

  /** Where the last token that was expected starts. */
  int lastStart() {
    return lastStart;
  }

  boolean atEnd() {
    return at == text.length();
  }

  boolean sees(Pattern token) {
    return token.matcher(text).region(at, text.length()).lookingAt();
  }

  boolean accept(String symbol) {
    boolean found = text.startsWith(symbol, at);
    pass(found ? symbol.length() : 0);
    return found;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  String expect(Pattern token, String description) {
    Matcher found = token.matcher(text).region(at, text.length());
    if (!found.lookingAt() || sees(UNSUPPORTED)) {
      throw expected(description);
    }
    lastStart = at;
    pass(found.end() - at);
    return found.group();
  }

  private void pass(int characters) {
    Matcher blank = BLANK.matcher(text).region(at + characters, text.length());
    at = blank.lookingAt() ? blank.end() : at + characters;
  }

  DataException expected(String what) {
    String rest = text.substring(at).lines().findFirst().map(Fields::quoted).orElse("the end");
    return fault(
        at, sees(UNSUPPORTED) ? rest + " is not supported" : "expected " + what + ", not " + rest);
  }

  DataException fault(int position, String cause) {
    long line = 1 + text.chars().limit(position).filter(c -> c == '\n').count();
    int column = 1 + text.codePointCount(text.lastIndexOf('\n', position - 1) + 1, position);
    return new DataException(source, line, "column " + column + ": " + cause);
  }
}
