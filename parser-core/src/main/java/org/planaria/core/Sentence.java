package org.planaria.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.LabelTable;
import org.planaria.internal.storage.Limits;
import org.planaria.internal.storage.Rows;

/**
 * One sentence with everything that its file said about it. Immutable, so threads may share it.
 *
 * <p>Words are numbered from 1, and a column without a value reads {@code _}. Comments, multiword
 * tokens and empty nodes are not words, but they are kept and written back. A sentence that was
 * read shares a buffer of about 64 KB with its neighbours.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know the standard tag @hidden.
public final class Sentence {
  private final Rows rows;

  private Sentence(Rows rows) {
    this.rows = rows;
  }

  /**
   * {@return the sentence of some rows} Not part of the public API.
   *
   * @param rows the sentence's bytes
   * @hidden
   */
  public static Sentence of(Rows rows) {
    return new Sentence(rows);
  }

  /**
   * {@return the sentence's bytes} Not part of the public API.
   *
   * @hidden
   */
  public Rows rows() {
    return rows;
  }

  /** {@return a builder for a sentence that comes from no file} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return the number of words, at least 1} */
  public int size() {
    return rows.size();
  }

  /**
   * {@return one field of a word, as it was written}
   *
   * @param column the field
   * @param word from 1 to {@link #size()}
   */
  public String get(Column column, int word) {
    return rows.field(column, Fields.checkedWord(word, size()));
  }

  /**
   * {@return a word's FORM}
   *
   * @param word from 1 to {@link #size()}
   */
  public String form(int word) {
    return get(Column.FORM, word);
  }

  /**
   * {@return a word's LEMMA}
   *
   * @param word from 1 to {@link #size()}
   */
  public String lemma(int word) {
    return get(Column.LEMMA, word);
  }

  /**
   * {@return a word's UPOS}
   *
   * @param word from 1 to {@link #size()}
   */
  public String upos(int word) {
    return get(Column.UPOS, word);
  }

  /**
   * {@return a word's XPOS}
   *
   * @param word from 1 to {@link #size()}
   */
  public String xpos(int word) {
    return get(Column.XPOS, word);
  }

  /**
   * {@return a word's FEATS}
   *
   * @param word from 1 to {@link #size()}
   */
  public String feats(int word) {
    return get(Column.FEATS, word);
  }

  /** {@return the comment lines, each with its leading {@code #}} */
  public List<String> comments() {
    return rows.comments();
  }

  /**
   * {@return the value of the first comment {@code # key = value}, or null if there is none}
   *
   * @param key such as {@code text}
   */
  public @Nullable String comment(String key) {
    for (String comment : comments()) {
      String value = Fields.commentValue(comment, key);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** {@return the multiword tokens, in order} */
  public List<MultiwordToken> multiwordTokens() {
    List<MultiwordToken> tokens = new ArrayList<>();
    for (String[] row : rows.otherRows()) {
      int dash = row[0].indexOf('-');
      if (dash > 0) {
        tokens.add(
            new MultiwordToken(
                Fields.number(row[0].substring(0, dash)),
                Fields.number(row[0].substring(dash + 1)),
                row[Column.FORM.index()],
                row[Column.MISC.index()]));
      }
    }
    return List.copyOf(tokens);
  }

  /** {@return the name of the file or stream that the sentence came from} */
  public String source() {
    return rows.origin().source();
  }

  /** {@return the line on which the sentence starts, or 0 if it comes from no file} */
  public long line() {
    return rows.origin().line();
  }

  /**
   * {@return the line of a word, or 0 if the sentence comes from no file}
   *
   * @param word from 1 to {@link #size()}
   */
  public long line(int word) {
    return rows.lineOf(Fields.checkedWord(word, size()));
  }

  /** {@return the {@code sent_id} comment, or else the source and line} */
  public String id() {
    String id = comment("sent_id");
    if (id != null && !id.isEmpty()) {
      return id;
    }
    return line() > 0 ? source() + ":" + line() : source();
  }

  /**
   * {@return the tree in the HEAD and DEPREL columns}
   *
   * @throws DataException if a head is missing or out of range, or the heads form a cycle
   */
  public Tree tree() {
    return TreeColumns.read(this, false);
  }

  /**
   * {@return the arcs that are given, with {@link Tree#NO_HEAD} where HEAD is {@code _}}
   *
   * @throws DataException if a head is out of range, or the heads form a cycle
   */
  public Tree partialTree() {
    return TreeColumns.read(this, true);
  }

  /**
   * {@return the arcs in the DEPS column, without those from or to an empty node}
   *
   * @throws DataException if the column is malformed
   */
  public List<Arc> enhancedArcs() {
    List<Arc> arcs = new ArrayList<>();
    for (int word = 1; word <= size(); word++) {
      String deps = get(Column.DEPS, word).trim();
      // A bare number is the PHEAD of CoNLL-X.
      if (deps.equals(Fields.EMPTY) || Fields.number(deps) >= 0) {
        continue;
      }
      for (String pair : Fields.split(deps, '|')) {
        int colon = pair.indexOf(':');
        String from = pair.substring(0, Math.max(colon, 0));
        int head = Fields.number(from);
        if (head >= 0 && head <= size()) {
          arcs.add(new Arc(head, word, pair.substring(colon + 1)));
        } else if (from.indexOf('.') < 1) {
          throw new DataException(
              source(),
              line(word),
              "DEPS entry " + Fields.quoted(pair) + " is not head:label with a head in range");
        }
      }
    }
    return List.copyOf(arcs);
  }

  /**
   * {@return this sentence with other HEAD and DEPREL columns}
   *
   * @param tree a tree over as many words
   */
  public Sentence withTree(Tree tree) {
    requireWords(tree.size());
    int[] labelIds = new int[size() + 1];
    for (int word = 1; word <= size(); word++) {
      labelIds[word] = word;
    }
    return new Sentence(
        rows.withParse(tree.heads(), labelIds, new LabelTable(List.of(tree.labels()))));
  }

  /**
   * {@return this sentence with one column replaced}
   *
   * @param column any column but ID
   * @param values the new fields, indexed by word; slot 0 is ignored
   * @throws IllegalArgumentException if a value holds a tab or a line break
   */
  public Sentence withColumn(Column column, String[] values) {
    if (column == Column.ID) {
      throw new IllegalArgumentException("the ID column cannot be replaced");
    }
    requireWords(values.length - 1);
    return new Sentence(rows.withColumn(column, values));
  }

  /**
   * {@return this sentence with the DEPS column of its words replaced}
   *
   * @param arcs the enhanced graph, in any order
   */
  public Sentence withEnhancedArcs(List<Arc> arcs) {
    List<Arc> sorted = new ArrayList<>(arcs);
    sorted.sort(Comparator.comparingInt(Arc::head).thenComparing(Arc::label));
    String[] deps = new String[size() + 1];
    for (Arc arc : sorted) {
      if (arc.head() < 0
          || arc.head() > size()
          || arc.dependent() < 1
          || arc.dependent() > size()) {
        throw new IllegalArgumentException(arc + " is out of range");
      }
      String before = deps[arc.dependent()];
      deps[arc.dependent()] = (before == null ? "" : before + "|") + arc.head() + ":" + arc.label();
    }
    return withColumn(Column.DEPS, deps);
  }

  /**
   * {@return this sentence with one more comment, after those that it has}
   *
   * @param comment one line; {@code "# "} is put before it unless it starts with {@code #}
   */
  public Sentence withComment(String comment) {
    return new Sentence(rows.withComment(Fields.commentLine(comment), null));
  }

  private void requireWords(int words) {
    if (words != size()) {
      throw new IllegalArgumentException("the sentence has " + size() + " words, not " + words);
    }
  }

  /** Sentences are equal when their ten-column lines are, wherever they came from. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sentence && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** {@return the sentence's lines in ten columns, each ended by a line feed} */
  @Override
  public String toString() {
    return rows.toString();
  }

  /**
   * Collects a sentence word by word. An empty field becomes {@code _}; a field with a tab or a
   * line break raises {@link IllegalArgumentException}.
   */
  public static final class Builder {
    private final List<String> comments = new ArrayList<>();

    /** The fields of the words and multiword tokens, in the order of their lines. */
    private final List<String[]> lines = new ArrayList<>();

    private String @Nullable [] lastWord;
    private int words;
    private int lastSpannedWord;
    private String source = "sentence";
    private long line;

    private Builder() {}

    /**
     * Says where the sentence came from, for messages.
     *
     * @param source the name of a file or stream
     * @param line the line on which the sentence starts
     * @return this builder
     */
    public Builder source(String source, long line) {
      this.source = source;
      this.line = line;
      return this;
    }

    /**
     * Adds a comment.
     *
     * @param comment one line; {@code "# "} is put before it unless it starts with {@code #}
     * @return this builder
     */
    public Builder comment(String comment) {
      comments.add(Fields.commentLine(comment));
      return this;
    }

    /**
     * Adds a word with no annotation.
     *
     * @param form the word as written
     * @return this builder
     */
    public Builder word(String form) {
      return word(form, "", "", "", "");
    }

    /**
     * Adds a tagged word.
     *
     * @param form the word as written
     * @param lemma its lemma
     * @param upos its universal tag
     * @param xpos its treebank-specific tag
     * @param feats its morphological features
     * @return this builder
     */
    public Builder word(String form, String lemma, String upos, String xpos, String feats) {
      String[] row = Fields.emptyRow(Integer.toString(words + 1));
      row[Column.FORM.index()] = Fields.checked(form);
      row[Column.LEMMA.index()] = Fields.checked(lemma);
      row[Column.UPOS.index()] = Fields.checked(upos);
      row[Column.XPOS.index()] = Fields.checked(xpos);
      row[Column.FEATS.index()] = Fields.checked(feats);
      lines.add(row);
      lastWord = row;
      words++;
      return this;
    }

    /**
     * Sets the MISC column of the word added last.
     *
     * @param misc such as {@code SpaceAfter=No}
     * @return this builder
     */
    public Builder misc(String misc) {
      if (lastWord == null) {
        throw new IllegalStateException("add a word before its MISC column");
      }
      lastWord[Column.MISC.index()] = Fields.checked(misc);
      return this;
    }

    /**
     * Adds a multiword token that spans the words to be added next.
     *
     * @param form the token as written
     * @param length how many words it spans, at least 2
     * @param misc its MISC column
     * @return this builder
     */
    public Builder multiwordToken(String form, int length, String misc) {
      int first = words + 1;
      if (length < 2 || length > Limits.SENTENCE_WORDS || lastSpannedWord >= first) {
        throw new IllegalArgumentException(
            "a multiword token spans two or more words, and overlaps no other");
      }
      String[] row = Fields.emptyRow(first + "-" + (words + length));
      row[Column.FORM.index()] = Fields.checked(form);
      row[Column.MISC.index()] = Fields.checked(misc);
      lines.add(row);
      lastSpannedWord = words + length;
      return this;
    }

    /**
     * {@return the sentence}
     *
     * @throws IllegalStateException if it has no word, or a multiword token lacks its words
     * @throws DataException if it has more than 10,000 words
     */
    public Sentence build() {
      if (words == 0 || lastSpannedWord > words) {
        throw new IllegalStateException(
            "a sentence needs a word, and every word of its multiword tokens");
      }
      if (words > Limits.SENTENCE_WORDS) {
        throw new DataException(source, line, Limits.TOO_MANY_WORDS);
      }
      ByteSink text = new ByteSink(64 * words);
      for (String comment : comments) {
        text.add(comment).add('\n');
      }
      for (String[] row : lines) {
        text.addRow(row);
      }
      return new Sentence(Rows.of(text, new Rows.Origin(source, line, 0, null)));
    }
  }
}
