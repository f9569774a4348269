package org.planaria.internal.eval;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.planaria.core.Column;
import org.planaria.core.MultiwordToken;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.graph.Projectivity;
import org.planaria.internal.storage.Fields;

/**
 * One side of a comparison. Its words are numbered from 0 across all sentences, and each knows the
 * characters that its token covers in the running text, from which spaces are removed.
 */
public final class Corpus {
  /** The head of a word that hangs from the artificial root. */
  public static final int ROOT = -1;

  /** The head of a word that has none, and the counterpart of a word that is not aligned. */
  public static final int NONE = -2;

  /** What a tokeniser may leave out: spaces, control codes and default-ignorable characters. */
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "[\\p{Z}\\p{Cc}\\p{Cf}\\u034F\\u115F\\u1160\\u17B4\\u17B5\\u180B-\\u180F\\u2065\\u3164"
              + "\\uFE00-\\uFE0F\\uFFA0\\uFFF0-\\uFFF8\\x{13430}-\\x{1343F}\\x{E0000}-\\x{E0FFF}]");

  private final List<Sentence> sentences;
  private final int[] firstWord;
  private final int[] sentenceOf;
  private final int[] heads;
  private final String[] labels;
  private final String[] forms;
  private final int[] starts;
  private final int[] ends;
  private final BitSet multiword = new BitSet();
  private final BitSet opensToken = new BitSet();
  private final BitSet nonProjective = new BitSet();
  private final StringBuilder text = new StringBuilder();

  Corpus(List<Sentence> sentences, Function<Sentence, Tree> treeOf) {
    this.sentences = List.copyOf(sentences);
    firstWord = new int[sentences.size() + 1];
    for (int s = 0; s < sentences.size(); s++) {
      firstWord[s + 1] = firstWord[s] + sentence(s).size();
    }
    int words = firstWord[sentences.size()];
    sentenceOf = new int[words];
    heads = new int[words];
    labels = new String[words];
    forms = new String[words];
    starts = new int[words];
    ends = new int[words];
    for (int s = 0; s < sentences.size(); s++) {
      addTree(s, treeOf.apply(sentence(s)));
      addTokens(s);
    }
  }

  private void addTree(int s, Tree tree) {
    boolean[] crossing = Projectivity.nonProjectiveArcs(tree.heads());
    for (int id = 1; id <= tree.size(); id++) {
      int word = firstWord[s] + id - 1;
      int head = tree.head(id);
      sentenceOf[word] = s;
      heads[word] = head < 0 ? NONE : head == 0 ? ROOT : firstWord[s] + head - 1;
      labels[word] = tree.label(id);
      forms[word] = plain(sentence(s).form(id));
      nonProjective.set(word, crossing[id]);
    }
  }

  private void addTokens(int s) {
    int next = firstWord[s];
    for (MultiwordToken token : sentence(s).multiwordTokens()) {
      int first = firstWord[s] + token.first() - 1;
      int end = Math.min(firstWord[s] + token.last(), firstWord[s + 1]);
      if (first >= next && first < end) {
        addPlainTokens(next, first);
        addToken(plain(token.form()), first, end);
        multiword.set(first, end);
        next = end;
      }
    }
    addPlainTokens(next, firstWord[s + 1]);
  }

  private void addPlainTokens(int first, int end) {
    for (int word = first; word < end; word++) {
      addToken(forms[word], word, word + 1);
    }
  }

  private void addToken(String form, int first, int end) {
    opensToken.set(first);
    for (int word = first; word < end; word++) {
      starts[word] = text.length();
      ends[word] = text.length() + form.length();
    }
    text.append(form);
  }

  /**
   * Drops spaces and invisible characters, and decomposes accents. That gives the same text
   * wherever tokens are split.
   */
  public static String plain(String form) {
    boolean ascii = true;
    for (int i = 0; i < form.length() && ascii; i++) {
      ascii = form.charAt(i) > ' ' && form.charAt(i) < 0x7f;
    }
    return ascii
        ? form
        : Normalizer.normalize(INVISIBLE.matcher(form).replaceAll(""), Normalizer.Form.NFD);
  }

  /** Returns the number of words. */
  public int size() {
    return heads.length;
  }

  /** Returns the number of a sentence's first word, or of all words after the last sentence. */
  public int firstWord(int sentence) {
    return firstWord[sentence];
  }

  /** Returns the index of the sentence that holds a word. */
  public int sentenceOf(int word) {
    return sentenceOf[word];
  }

  /** Returns a word's head: another word, {@link #ROOT} or {@link #NONE}. */
  public int head(int word) {
    return heads[word];
  }

  /** Returns a word's whole label. */
  public String label(int word) {
    return labels[word];
  }

  /** Returns a column of a word as it stands in the file. */
  public String get(Column column, int word) {
    int s = sentenceOf[word];
    return sentence(s).get(column, word - firstWord[s] + 1);
  }

  int sentenceCount() {
    return sentences.size();
  }

  Sentence sentence(int index) {
    return sentences.get(index);
  }

  /** Returns a word's label without its subtype. */
  String universalLabel(int word) {
    return Fields.withoutSubtype(labels[word]);
  }

  String plainForm(int word) {
    return forms[word];
  }

  int start(int word) {
    return starts[word];
  }

  int end(int word) {
    return ends[word];
  }

  boolean isInMultiwordToken(int word) {
    return multiword.get(word);
  }

  boolean opensToken(int word) {
    return opensToken.get(word);
  }

  boolean opensSentence(int word) {
    return firstWord[sentenceOf[word]] == word;
  }

  boolean isNonProjective(int word) {
    return nonProjective.get(word);
  }

  CharSequence text() {
    return text;
  }
}
