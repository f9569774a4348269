package org.planaria.core;

import org.planaria.internal.storage.Fields;

/** Reads a sentence's HEAD and DEPREL columns as a tree, and blames a line when they are none. */
final class TreeColumns {
  private static final int CYCLE_WORDS_SHOWN = 12;

  private TreeColumns() {}

  static Tree read(Sentence sentence, boolean partial) {
    int[] heads = new int[sentence.size() + 1];
    String[] labels = new String[heads.length];
    for (int word = 1; word < heads.length; word++) {
      heads[word] = head(sentence, word, partial);
      String label = sentence.get(Column.DEPREL, word).trim();
      labels[word] = label.isEmpty() ? Fields.EMPTY : label;
    }
    int word = Tree.wordOnCycle(heads);
    if (word > 0) {
      throw fault(sentence, word, "the heads form a cycle: " + cycle(heads, word));
    }
    return new Tree(heads, labels);
  }

  private static int head(Sentence sentence, int word, boolean partial) {
    String field = sentence.get(Column.HEAD, word).trim();
    if (field.equals(Fields.EMPTY)) {
      if (partial) {
        return Tree.NO_HEAD;
      }
      throw fault(sentence, word, "word " + word + " has no HEAD");
    }
    int head = Fields.number(field);
    if (head < 0) {
      throw fault(sentence, word, "HEAD " + Fields.quoted(field) + " is not a word number");
    }
    if (head > sentence.size()) {
      throw fault(
          sentence,
          word,
          "HEAD " + head + " is out of range: the sentence ends at word " + sentence.size());
    }
    return head;
  }

  private static String cycle(int[] heads, int start) {
    StringBuilder path = new StringBuilder().append(start);
    int shown = 1;
    for (int word = heads[start]; word != start; word = heads[word]) {
      if (++shown > CYCLE_WORDS_SHOWN) {
        path.append(" -> ...");
        break;
      }
      path.append(" -> ").append(word);
    }
    return path.append(" -> ").append(start).toString();
  }

  private static DataException fault(Sentence sentence, int word, String cause) {
    return new DataException(sentence.source(), sentence.line(word), cause);
  }
}
