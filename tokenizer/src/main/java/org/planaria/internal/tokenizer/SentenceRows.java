package org.planaria.internal.tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.planaria.internal.storage.RawSentence.STRIDE;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.storage.Limits;
import org.planaria.internal.storage.Rows;
import org.planaria.internal.storage.Utf8;
import org.planaria.internal.tokenizer.model.Features;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.Token;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.internal.unicode.Graphemes;

/** Writes cut sentences as rows of CoNLL-U, with the spacing that rebuilds their text. */
final class SentenceRows {
  private static final byte[] NEW_PARAGRAPH = "# newpar\n".getBytes(UTF_8);
  private static final byte[] SENT_ID = "# sent_id = ".getBytes(UTF_8);
  private static final byte[] TEXT = "# text = ".getBytes(UTF_8);
  private static final String NO_SPACE = "SpaceAfter=No";

  /** All of a row after its form, if MISC is empty. */
  private static final byte[] EMPTY_FIELDS = "\t_\t_\t_\t_\t_\t_\t_\t_\n".getBytes(UTF_8);

  private static final byte[] NO_SPACE_FIELDS =
      ("\t_\t_\t_\t_\t_\t_\t_\t" + NO_SPACE + "\n").getBytes(UTF_8);

  private static final int BEFORE_MISC = EMPTY_FIELDS.length - 2;

  /** So many characters fit on a line in any script. */
  private static final int SAFE_CHARS = Limits.LINE_BYTES / 4;

  private final @Nullable TokenizerModel model;
  private final boolean ranges;
  private final Features features = new Features();
  private final Line token;
  private final Line scratch;
  private final ByteSink out = new ByteSink(1 << 12);
  private int[] offsets = new int[0];
  private int words;
  private boolean ascii;

  // With ranges: a place in the sentence's bytes, and the code points of the input before it.
  private int counted;
  private long codePoints;

  SentenceRows(TextReading reading) {
    model = reading.model();
    ranges = reading.offsets();
    token = reading.newLine();
    scratch = reading.newLine();
  }

  /** Throws {@link DataException} if the sentence is over a limit. */
  Sentence build(CutSentence sentence) {
    List<Token> tokens = sentence.tokens();
    long line = tokens.get(0).lineNumber;
    out.clear();
    words = 0;
    offsets = new int[tokens.size() * STRIDE];
    ascii = Utf8.isAscii(sentence.text());
    counted = 0;
    codePoints = sentence.offset();
    addDocument(sentence);
    if (sentence.newParagraph()) {
      add(NEW_PARAGRAPH);
    }
    add(SENT_ID).addNumber(sentence.number()).add('\n');
    int comment = out.size();
    addText(sentence);
    if (out.size() - comment > Limits.LINE_BYTES) {
      throw new DataException(
          sentence.source(), line, "the sentence's text is over the limit of 1 MB");
    }
    out.add('\n');
    for (int at = 0; at < tokens.size(); at++) {
      Token written = tokens.get(at);
      List<String> parts = written.expansion == 0 ? List.of() : parts(sentence, at);
      if (parts.isEmpty()) {
        startWord();
        addForm(sentence, written);
        endForm();
        endRow(sentence, at, written);
        offsets[words * STRIDE - 1] = out.size();
      } else {
        addMultiword(sentence, at, parts);
      }
    }
    if (words > Limits.SENTENCE_WORDS) {
      throw new DataException(sentence.source(), line, Limits.TOO_MANY_WORDS);
    }
    Rows.Origin origin = new Rows.Origin(sentence.source(), line, 0, null);
    int[] used =
        offsets.length == words * STRIDE ? offsets : Arrays.copyOf(offsets, words * STRIDE);
    return Sentence.of(Rows.ofTrimmed(out, used, ascii, origin));
  }

  /** Like {@link #build}, for words that may start or end with a space, which models ignore. */
  Sentence buildUntrimmed(CutSentence sentence) {
    Rows.Origin origin = build(sentence).rows().origin();
    return Sentence.of(Rows.of(out, origin));
  }

  /** The text of a sentence that cannot be built. */
  byte[] asComments(CutSentence sentence) {
    out.clear();
    addText(sentence);
    String text = wrapped(out.toString());
    out.clear();
    addDocument(sentence);
    return (out + text).getBytes(UTF_8);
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

  private void addDocument(CutSentence sentence) {
    if (sentence.document() != null) {
      out.add(sentence.document()).add('\n');
    }
  }

  /** Adds the comment that holds the text, with one space for each run of white space. */
  private void addText(CutSentence sentence) {
    add(TEXT);
    byte[] text = sentence.text();
    int from = sentence.start(0);
    int end = from;
    for (Token written : sentence.tokens()) {
      int start = sentence.start(written);
      if (start > end && (start > end + 1 || text[end] != ' ')) {
        out.add(text, from, end).add(' ');
        from = start;
      }
      end = sentence.end(written);
      if (written.joined != null) {
        out.add(text, from, start).add(written.joined);
        from = end;
      }
    }
    out.add(text, from, end);
  }

  /** The words of a token that may hold several, or none if it is one. */
  private List<String> parts(CutSentence sentence, int at) {
    if (model == null) {
      return List.of();
    }
    Token written = sentence.tokens().get(at);
    if (written.joined == null) {
      token.read(sentence.text(), sentence.start(written), sentence.end(written), 0);
    } else {
      token.read(written.joined);
    }
    return model.multiwords().words(sentence.tokens(), at, token, scratch, features);
  }

  private void addMultiword(CutSentence sentence, int at, List<String> parts) {
    out.addNumber(words + 1L).add('-').addNumber((long) words + parts.size()).add('\t');
    addForm(sentence, sentence.tokens().get(at));
    endRow(sentence, at, sentence.tokens().get(at));
    for (String word : parts) {
      byte[] part = word.getBytes(UTF_8);
      ascii &= Utf8.isAscii(part);
      startWord();
      add(part);
      endForm();
      add(EMPTY_FIELDS);
      offsets[words * STRIDE - 1] = out.size();
    }
  }

  private void addForm(CutSentence sentence, Token written) {
    if (written.joined == null) {
      out.add(sentence.text(), sentence.start(written), sentence.end(written));
    } else {
      out.add(written.joined);
    }
  }

  /** Adds a word's number. */
  private void startWord() {
    int slot = words++ * STRIDE;
    if (slot == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * slot);
    }
    offsets[slot] = out.size();
    offsets[slot + 1] = out.addNumber(words).add('\t').size();
  }

  /** Notes where the fields after a word's form will start. */
  private void endForm() {
    int slot = (words - 1) * STRIDE;
    int lemma = out.size() + 1;
    for (int column = 2; column < STRIDE - 1; column++) {
      offsets[slot + column] = lemma + 2 * (column - 2);
    }
  }

  /** Adds the fields after a token's form. */
  private void endRow(CutSentence sentence, int at, Token written) {
    int next = sentence.start(at + 1);
    int end = sentence.end(written);
    boolean indented = at == 0 && sentence.start(written) > 0;
    boolean plain = !indented && written.joined == null && !ranges;
    if (plain && next == end) {
      add(NO_SPACE_FIELDS);
    } else if (plain && next == end + 1 && sentence.text()[end] == ' ') {
      add(EMPTY_FIELDS);
    } else {
      addUnusualFields(sentence, written, next, indented);
    }
  }

  private void addUnusualFields(CutSentence sentence, Token written, int next, boolean indented) {
    byte[] text = sentence.text();
    int start = sentence.start(written);
    int end = sentence.end(written);
    int misc = out.add(EMPTY_FIELDS, 0, BEFORE_MISC).size();
    if (next == end) {
      out.add(NO_SPACE);
    } else if (next > end + 1 || text[end] != ' ') {
      out.add("SpacesAfter=");
      addEscaped(text, end, next);
    }
    if (indented) {
      out.add(out.size() > misc ? "|SpacesBefore=" : "SpacesBefore=");
      addEscaped(text, 0, start);
    }
    if (written.joined != null) {
      out.add(out.size() > misc ? "|SpacesInToken=" : "SpacesInToken=");
      addEscaped(text, start, end);
    }
    if (ranges) {
      out.add(out.size() > misc ? "|TokenRange=" : "TokenRange=");
      out.addNumber(offset(text, start)).add(':').addNumber(offset(text, end));
    }
    out.add('\n');
  }

  private long offset(byte[] text, int place) {
    codePoints += Utf8.codePoints(text, counted, place);
    counted = place;
    return codePoints;
  }

  private void addEscaped(byte[] text, int from, int to) {
    for (int at = from; at < to; at += Graphemes.width(text, at)) {
      int known = " \t\r\n|\\".indexOf(text[at]);
      if (known >= 0) {
        out.add('\\').add("strnp\\".charAt(known));
        continue;
      } else if (!Line.isSpace(Graphemes.codePoint(text, at))) {
        out.add(text, at, at + Graphemes.width(text, at));
        continue;
      }
      for (char unit : Character.toChars(Graphemes.codePoint(text, at))) {
        out.add('\\').add('u');
        for (int shift = 12; shift >= 0; shift -= 4) {
          out.add("0123456789ABCDEF".charAt(unit >> shift & 15));
        }
      }
    }
  }

  private ByteSink add(byte[] bytes) {
    return out.add(bytes, 0, bytes.length);
  }
}
