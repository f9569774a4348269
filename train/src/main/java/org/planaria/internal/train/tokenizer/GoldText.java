package org.planaria.internal.train.tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.WrittenToken;
import org.planaria.internal.tokenizer.CutSentence;
import org.planaria.internal.tokenizer.Segmenter;
import org.planaria.internal.tokenizer.TextFormat;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.TokenizerModel;

/**
 * A treebank as running text, with the right answer to each question about it. Its sets hold places
 * in the text, in bytes.
 */
final class GoldText {
  /** Lines are this short so that a learner also sees tokens with nothing after them. */
  private static final int TOKENS_PER_LINE = 40;

  private static final String CLOSING = ".,;:!?)]}»”%…";
  private static final String OPENING = "([{«“¿¡";

  /** A token as the treebank has it. */
  record Written(String form, List<String> words, List<String> tags, boolean spaceAfter) {
    Written withSpaceAfter(boolean space) {
      return new Written(form, words, tags, space);
    }
  }

  final List<Written> tokens = new ArrayList<>();
  final byte[] text;
  final BitSet tokenStarts = new BitSet();
  final BitSet multiwordStarts = new BitSet();
  final BitSet sentenceStarts = new BitSet();
  final BitSet paragraphStarts = new BitSet();

  /** Where lines of a few dozen tokens start. */
  final BitSet lineStarts = new BitSet();

  /** The numbers of the tokens that start a sentence. */
  final BitSet firstTokens = new BitSet();

  /** Whether the treebank says where spaces are. If not, the usual spacing is assumed. */
  final boolean hasSpacing;

  GoldText(List<Sentence> treebank, int version) {
    BitSet paragraphs = new BitSet();
    for (Sentence sentence : treebank) {
      firstTokens.set(tokens.size());
      paragraphs.set(tokens.size(), sentence.comments().stream().anyMatch(GoldText::isParagraph));
      addTokens(sentence, tokens);
    }
    hasSpacing = tokens.stream().anyMatch(token -> !token.spaceAfter());
    if (!hasSpacing) {
      assumeSpacing(tokens);
    } else if (version == TokenizerModel.VERSION) {
      spaceSentences();
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0, onLine = 0; i < tokens.size(); i++, onLine++) {
      Written token = tokens.get(i);
      tokenStarts.set(out.size());
      multiwordStarts.set(out.size(), token.words().size() > 1);
      sentenceStarts.set(out.size(), firstTokens.get(i));
      paragraphStarts.set(out.size(), paragraphs.get(i));
      if (paragraphs.get(i)
          || (onLine >= TOKENS_PER_LINE
              && (firstTokens.get(i) || tokens.get(i - 1).spaceAfter()))) {
        lineStarts.set(out.size());
        onLine = 0;
      }
      out.writeBytes((token.form() + (token.spaceAfter() ? " " : "")).getBytes(UTF_8));
    }
    text = out.toByteArray();
  }

  /**
   * Thai ends a sentence with a space and no stop, but its treebank leaves that space out. So if
   * most sentences seem to run from a letter straight into the next, each gets a space.
   */
  private void spaceSentences() {
    Line line = new Line();
    int[] lastTokens = firstTokens.stream().skip(1).map(first -> first - 1).toArray();
    int runOn = 0;
    for (int last : lastTokens) {
      line.read(tokens.get(last).form());
      runOn += !tokens.get(last).spaceAfter() && Line.isLetter(line.kind(line.size() - 1)) ? 1 : 0;
    }
    if (2 * runOn > lastTokens.length) {
      for (int last : lastTokens) {
        tokens.set(last, tokens.get(last).withSpaceAfter(true));
      }
    }
  }

  private static boolean isParagraph(String comment) {
    return comment.startsWith("# newpar") || comment.startsWith("# newdoc");
  }

  /** Has a model cut the text, in which each of some places starts a line and a paragraph. */
  List<CutSentence> cut(TokenizerModel model, TextFormat format, BitSet starts) {
    Segmenter segmenter = new Segmenter(new TextReading(format, model, false), "the treebank", 1);
    for (int from = 0, to; from < text.length; from = to) {
      to = next(starts, from);
      boolean spaced = text[to - 1] == ' ';
      segmenter.add(text, from, spaced ? to - 1 : to, spaced ? " " : "", 0);
      segmenter.add(text, to, to, "", 0);
    }
    segmenter.release();
    return segmenter.take();
  }

  /** The first of some places after one, or else the end of the text. */
  int next(BitSet places, int from) {
    int next = places.nextSetBit(from + 1);
    return next < 0 ? text.length : next;
  }

  private static void addTokens(Sentence sentence, List<Written> all) {
    for (WrittenToken token : WrittenToken.of(sentence)) {
      List<String> words = new ArrayList<>();
      List<String> tags = new ArrayList<>();
      for (int word = token.first(); word <= token.last(); word++) {
        tags.add(sentence.upos(word).intern());
        words.add(sentence.form(word).strip());
      }
      if (!token.form().isBlank()) {
        all.add(
            new Written(
                token.form().strip(),
                List.copyOf(words),
                List.copyOf(tags),
                !Fields.split(token.misc(), '|').contains("SpaceAfter=No")));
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
        all.set(i, token.withSpaceAfter(false));
      }
    }
  }
}
