package org.planaria.internal.server.udpipe;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.WrittenToken;

/** The white space that the MISC column records around tokens. */
final class Spacing {
  private static final String BEFORE = "SpacesBefore=";
  private static final String AFTER = "SpacesAfter=";
  private static final String INSIDE = "SpacesInToken=";
  private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|[strnp\\\\])");

  private Spacing() {}

  /** The sentence as it was written, with the white space around it. */
  static String exactText(Sentence sentence) {
    StringBuilder text = new StringBuilder();
    for (WrittenToken token : WrittenToken.of(sentence)) {
      text.append(spaces(token, BEFORE, "")).append(spaces(token, INSIDE, token.form()));
      text.append(spaces(token, AFTER, usualGap(token)));
    }
    return text.toString();
  }

  /** The sentence with at most one space between its tokens. */
  static String plainText(Sentence sentence) {
    StringBuilder text = new StringBuilder();
    String gap = "";
    for (WrittenToken token : WrittenToken.of(sentence)) {
      text.append(gap).append(token.form());
      gap = usualGap(token);
    }
    return text.toString();
  }

  /**
   * Copies a sentence that has just been tokenised.
   *
   * @param plain whether to drop all spacing but {@code SpaceAfter=No}
   */
  static Sentence copy(Sentence sentence, boolean opensParagraph, boolean plain) {
    UnaryOperator<String> misc = plain ? Spacing::withoutSpaces : UnaryOperator.identity();
    Sentence.Builder copy = Sentence.builder().source(sentence.source(), sentence.line());
    if (opensParagraph) {
      copy.comment("# newpar");
    }
    sentence.comments().forEach(copy::comment);
    for (WrittenToken token : WrittenToken.of(sentence)) {
      if (token.last() > token.first()) {
        copy.multiwordToken(
            token.form(), token.last() - token.first() + 1, misc.apply(token.misc()));
      }
      for (int word = token.first(); word <= token.last(); word++) {
        copy.word(sentence.form(word)).misc(misc.apply(sentence.get(Column.MISC, word)));
      }
    }
    return copy.build();
  }

  private static String withoutSpaces(String misc) {
    return Stream.of(misc.split("\\|", -1))
        .filter(entry -> Stream.of(BEFORE, INSIDE, AFTER).noneMatch(entry::startsWith))
        .collect(Collectors.joining("|"));
  }

  private static String usualGap(WrittenToken token) {
    return "No".equals(value(token, "SpaceAfter=")) ? "" : " ";
  }

  private static String spaces(WrittenToken token, String key, String otherwise) {
    String escaped = value(token, key);
    return escaped == null ? otherwise : unescape(escaped);
  }

  private static @Nullable String value(WrittenToken token, String key) {
    for (String entry : token.misc().split("\\|", -1)) {
      if (entry.startsWith(key)) {
        return entry.substring(key.length());
      }
    }
    return null;
  }

  private static String unescape(String escaped) {
    return ESCAPE
        .matcher(escaped)
        .replaceAll(found -> Matcher.quoteReplacement(character(found.group(1))));
  }

  private static String character(String code) {
    return String.valueOf(
        code.length() > 1
            ? (char) Integer.parseInt(code.substring(1), 16)
            : " \t\r\n|\\".charAt("strnp\\".indexOf(code)));
  }
}
