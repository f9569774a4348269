package org.planaria.internal.tokenizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/**
 * A rule that turns a multiword token into its words. The token loses its last {@code cut}
 * characters and gains the first of {@code endings}; the other endings are the other words. So "do"
 * gives "de o" by (1, [e, o]), and "isn't" gives "is n't" by (3, ["", "n't"]).
 */
public record Expansion(int cut, List<String> endings) {
  public static final int MAX_WORDS = 8;

  /** The rule that gives a token these words. */
  public static Expansion of(Token token, List<String> words) {
    Line first = new Line(words.get(0));
    int kept = 0;
    while (kept < Math.min(first.size(), token.length())
        && first.code(kept) == token.line.code(token.from + kept)) {
      kept++;
    }
    List<String> endings = new ArrayList<>(words);
    endings.set(0, first.text(kept, first.size()));
    endings.replaceAll(ending -> ending.toLowerCase(Locale.ROOT));
    return new Expansion(token.length() - kept, List.copyOf(endings));
  }

  boolean fits(Token token) {
    return cut < token.length() || (cut == token.length() && !endings.get(0).isEmpty());
  }

  /** The words of a token that the rule fits. What the token spells out keeps its spelling. */
  List<String> apply(Token token) {
    Line line = token.line;
    int stemEnd = token.to - cut;
    boolean capital = token.firstKind() == Line.CAPITAL;
    boolean shouted = capital && token.length() > 1 && token.lastKind() == Line.CAPITAL;
    String[] words = new String[endings.size()];
    int end = token.to;
    for (int i = words.length - 1; i >= 0; i--) {
      Line ending = new Line(endings.get(i));
      int start = end - ending.size();
      if (start >= stemEnd && line.hash(start, end) == ending.hash(0, ending.size())) {
        words[i] = line.text(start, end);
        end = start;
      } else {
        words[i] = shouted ? endings.get(i).toUpperCase(Locale.ROOT) : endings.get(i);
      }
    }
    if (stemEnd == token.from && capital) {
      int initial = words[0].offsetByCodePoints(0, 1);
      words[0] =
          words[0].substring(0, initial).toUpperCase(Locale.ROOT) + words[0].substring(initial);
      for (int i = 1; i < words.length && !shouted; i++) {
        words[i] = words[i].toLowerCase(Locale.ROOT);
      }
    }
    words[0] = line.text(token.from, stemEnd) + words[0];
    return List.of(words);
  }

  static Expansion read(SectionReader in) {
    int cut = in.readInt(0, Integer.MAX_VALUE, "the length of a rule");
    List<String> endings = new ArrayList<>(List.of(in.readField()));
    endings.addAll(in.readFields());
    if (endings.size() < 2 || endings.size() > MAX_WORDS) {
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
