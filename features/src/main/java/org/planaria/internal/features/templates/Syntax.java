package org.planaria.internal.features.templates;

import java.util.ArrayList;
import java.util.List;

/** The few string operations that the template notation needs. */
final class Syntax {
  private Syntax() {}

  /** Splits at any of the separators outside brackets, drops blanks inside, and empty pieces. */
  static List<String> split(String text, String separators) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth < 0) {
        break;
      }
      if (depth == 0 && separators.indexOf(c) >= 0) {
        flush(piece, pieces);
      } else if (c != ' ') {
        piece.append(c);
      }
    }
    if (depth != 0) {
      throw new TemplateException("the brackets do not match in '" + text + "'");
    }
    flush(piece, pieces);
    return pieces;
  }

  private static void flush(StringBuilder piece, List<String> pieces) {
    if (piece.length() > 0) {
      pieces.add(piece.toString());
      piece.setLength(0);
    }
  }

  /** The {@code f} of {@code f(a,b)}, or the whole text if it has no brackets. */
  static String name(String call) {
    int open = call.indexOf('(');
    return open < 0 ? call : call.substring(0, open);
  }

  /** The arguments of {@code f(a,b)}, which must number from {@code least} to {@code most}. */
  static List<String> arguments(String call, int least, int most, String example) {
    int open = call.indexOf('(');
    List<String> arguments =
        open < 0 || !call.endsWith(")")
            ? List.of()
            : split(call.substring(open + 1, call.length() - 1), ",");
    if (arguments.size() < least || arguments.size() > most) {
      throw new TemplateException(
          "'" + call + "' has the wrong arguments; write it like " + example);
    }
    return arguments;
  }

  /** Replaces each variable that starts a path, as the {@code x} of {@code f(x.left,y)} does. */
  static String substitute(String line, List<String> variables, List<String> values) {
    StringBuilder result = new StringBuilder();
    char[] chars = line.toCharArray();
    for (int from = 0, to = 0; from < chars.length; from = to) {
      while (to < chars.length && Character.isLetterOrDigit(chars[to])) {
        to++;
      }
      to = Math.max(to, from + 1);
      String word = line.substring(from, to);
      int variable = from > 0 && chars[from - 1] == '.' ? -1 : variables.indexOf(word);
      result.append(variable < 0 ? word : values.get(variable));
    }
    return result.toString();
  }
}
