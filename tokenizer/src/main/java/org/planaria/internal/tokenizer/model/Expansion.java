package org.planaria.internal.tokenizer.model;

import java.util.ArrayList;
import java.util.List;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.unicode.Unicode;

/**
 * A rule that turns a multiword token into its words. The token loses its last {@code cut}
 * characters and gains the first of {@code endings}; the other endings are the other words. So "do"
 * gives "de o" by (1, [e, o]), and "isn't" gives "is n't" by (3, ["", "n't"]).
 */
public record Expansion(int cut, List<String> endings) {
  /** The rule that gives a token these words. The second line is for scratch. */
  public static Expansion of(Line token, List<String> words, Line scratch) {
    Line first = scratch.read(words.get(0));
    int kept = 0;
    while (kept < Math.min(first.size(), token.size()) && first.code(kept) == token.code(kept)) {
      kept++;
    }
    List<String> endings = new ArrayList<>(words);
    endings.set(0, first.text(kept, first.size()));
    endings.replaceAll(ending -> recased(ending, 0));
    return new Expansion(token.size() - kept, List.copyOf(endings));
  }

  boolean fits(int length) {
    return cut < length || (cut == length && !endings.get(0).isEmpty());
  }

  /** The words of a token that the rule fits. What the token spells out keeps its spelling. */
  List<String> apply(Line token, Line scratch) {
    int end = token.size();
    int stemEnd = Math.max(0, end - cut);
    boolean capital = token.kind(0) == Line.CAPITAL;
    boolean shouted = capital && end > 1 && token.kind(end - 1) == Line.CAPITAL;
    String[] words = new String[endings.size()];
    for (int i = words.length - 1; i >= 0; i--) {
      Line ending = scratch.read(endings.get(i));
      int start = end - ending.size();
      if (start >= stemEnd
          && (stemEnd > 0 || !capital)
          && token.hash(start, end) == ending.hash(0, ending.size())) {
        words[i] = token.text(start, end);
        end = start;
      } else {
        int capitals = shouted ? Integer.MAX_VALUE : capital && i == 0 && stemEnd == 0 ? 1 : 0;
        words[i] = capitals == 0 ? endings.get(i) : recased(endings.get(i), capitals);
      }
    }
    words[0] = token.text(0, stemEnd) + words[0];
    return List.of(words);
  }

  /** A text that starts with so many capitals, and has no others. */
  public static String recased(String text, int capitals) {
    StringBuilder result = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      result.appendCodePoint(at < capitals ? Unicode.toUpperCase(c) : Unicode.toLowerCase(c));
    }
    return result.toString();
  }

  static Expansion read(SectionReader in) {
    int cut = in.readInt(0, Integer.MAX_VALUE, "the length of a rule");
    List<String> endings = new ArrayList<>(List.of(in.readField()));
    endings.addAll(in.readFields());
    if (endings.size() < 2 || endings.size() > Multiwords.MAX_WORDS) {
      throw in.damaged("a rule for multiword tokens is malformed");
    }
    return new Expansion(cut, endings);
  }

  void write(SectionWriter out) {
    out.writeInt(cut);
    out.writeString(endings.get(0));
    out.writeStrings(endings.subList(1, endings.size()));
  }
}
