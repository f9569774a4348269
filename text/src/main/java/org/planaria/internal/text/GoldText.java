package org.planaria.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.planaria.core.Column;
import org.planaria.core.MultiwordToken;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.tokenizer.Line;
import org.planaria.internal.tokenizer.Token;

/** A treebank as running text, with the right answer to each question about it. */
final class GoldText {
  /** Lines are this short so that a learner also sees tokens with nothing after them. */
  private static final int TOKENS_PER_LINE = 40;

  private static final String CLOSING = ".,;:!?)]}»”%…";
  private static final String OPENING = "([{«“¿¡";

  /** A token as the treebank has it. */
  private record Written(String form, List<String> words, boolean spaceAfter) {}

  final List<Token> tokens = new ArrayList<>();

  /** The words of each token. */
  final List<List<String>> words = new ArrayList<>();

  /** The tokens that end a sentence. */
  final BitSet sentenceEnds = new BitSet();

  /** Whether the treebank says where spaces are. If not, the usual spacing is assumed. */
  final boolean hasSpacing;

  GoldText(List<Sentence> treebank) {
    List<Written> all = new ArrayList<>();
    for (Sentence sentence : treebank) {
      addTokens(sentence, all);
      if (!all.isEmpty()) {
        sentenceEnds.set(all.size() - 1);
      }
    }
    hasSpacing = all.stream().anyMatch(token -> !token.spaceAfter());
    if (!hasSpacing) {
      assumeSpacing(all);
    }
    int from = 0;
    for (int to = 1; to <= all.size(); to++) {
      boolean mayBreak = all.get(to - 1).spaceAfter() || sentenceEnds.get(to - 1);
      if (to == all.size() || (to - from >= TOKENS_PER_LINE && mayBreak)) {
        addLine(all.subList(from, to));
        from = to;
      }
    }
  }

  private static void addTokens(Sentence sentence, List<Written> all) {
    List<MultiwordToken> multiwords = sentence.multiwordTokens();
    for (int word = 1, next = 0; word <= sentence.size(); ) {
      String form = sentence.form(word);
      String misc = sentence.get(Column.MISC, word);
      int last = word;
      if (next < multiwords.size() && multiwords.get(next).first() == word) {
        MultiwordToken token = multiwords.get(next++);
        form = token.form();
        misc = token.misc();
        last = Math.min(token.last(), sentence.size());
      }
      List<String> words = new ArrayList<>();
      do {
        words.add(sentence.form(word++).strip());
      } while (word <= last);
      if (!form.isBlank()) {
        all.add(
            new Written(form.strip(), words, !Fields.split(misc, '|').contains("SpaceAfter=No")));
      }
    }
  }

  private static void assumeSpacing(List<Written> all) {
    boolean inQuotes = false;
    for (int i = 0; i + 1 < all.size(); i++) {
      Written token = all.get(i);
      String next = all.get(i + 1).form();
      boolean quote = token.form().equals("\"");
      inQuotes ^= quote;
      boolean touches =
          OPENING.contains(token.form())
              || CLOSING.indexOf(next.charAt(0)) >= 0
              || (inQuotes && (quote || next.equals("\"")));
      // Every other stretch keeps its spaces, in case the language is really written that way.
      if (touches && i / TOKENS_PER_LINE % 2 == 0) {
        all.set(i, new Written(token.form(), token.words(), false));
      }
    }
  }

  private void addLine(List<Written> written) {
    StringBuilder text = new StringBuilder();
    written.forEach(token -> text.append(token.form()).append(token.spaceAfter() ? " " : ""));
    Line line = new Line(text.toString().stripTrailing());
    int position = 0;
    int at = 0;
    for (Written source : written) {
      int from = line.skipSpaces(at);
      position += source.form().length();
      while (at < line.size() && line.start(at) < position) {
        at++;
      }
      Token token = new Token(line, Math.min(from, at), at);
      token.after = source.spaceAfter() ? " " : "";
      position += token.after.length();
      tokens.add(token);
      words.add(source.words());
    }
  }
}
