package org.planaria.internal.conll;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.MultiwordToken;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.storage.Fields;

/**
 * A sentence as one row a word, as docs/formats.md describes it. {@link DocumentNames} supplies the
 * first column and the kept fields.
 */
public final class SentenceTable {
  public static final String HEADER =
      "doc_id\tsent_id\tid\tform\tlemma\tupos\txpos\tfeats\thead\tdeprel\tdeps\tmisc\tstart\tend";

  private static final Column[] COLUMNS = Column.values();
  private static final String RANGE = "TokenRange=";

  private SentenceTable() {}

  /** A kept field that is named like one of the usual columns gets the prefix of its comment. */
  static String header(String columns, List<String> kept) {
    StringBuilder header = new StringBuilder(columns);
    for (String field : kept) {
      boolean taken = Fields.split(columns, '\t').contains(field);
      header.append('\t').append(cell(taken ? "meta::" + field : field));
    }
    return header + "\n";
  }

  static void add(Sentence sentence, ByteSink out) {
    String id = cell(sentence.comment("sent_id"));
    @Nullable String[] tokenMisc = new String[sentence.size() + 1];
    for (MultiwordToken token : sentence.multiwordTokens()) {
      for (int word = token.first(); word <= Math.min(token.last(), sentence.size()); word++) {
        tokenMisc[word] = token.misc();
      }
    }
    for (int word = 1; word <= sentence.size(); word++) {
      out.add(id).add('\t').add(Integer.toString(word));
      for (int column = 1; column < COLUMNS.length; column++) {
        String value = sentence.get(COLUMNS[column], word);
        out.add('\t').add(COLUMNS[column] == Column.HEAD ? number(value) : cell(value));
      }
      String misc = Objects.requireNonNullElse(tokenMisc[word], sentence.get(Column.MISC, word));
      out.add('\t').add(range(misc)).add('\n');
    }
  }

  /** Text is always quoted, since R takes a bare apostrophe or {@code #} for syntax. */
  public static String cell(@Nullable String text) {
    return text == null ? "" : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static String number(String text) {
    String digits = text.trim();
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) < '0' || digits.charAt(i) > '9') {
        return "";
      }
    }
    return digits;
  }

  /** The cells {@code start} and {@code end}. */
  private static String range(String misc) {
    for (String item : Fields.split(misc, '|')) {
      int colon = item.indexOf(':');
      if (item.startsWith(RANGE) && colon > 0) {
        return number(item.substring(RANGE.length(), colon))
            + '\t'
            + number(item.substring(colon + 1));
      }
    }
    return "\t";
  }
}
