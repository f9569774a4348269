package org.planaria.internal.eval;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.planaria.core.Sentence;

/** Punctuation as the CoNLL-X shared task defines it: by the characters of a word, not its tag. */
public final class Punctuation {
  private static final Pattern MARKS = Pattern.compile("\\p{P}+");

  private Punctuation() {}

  static boolean matches(String form) {
    return MARKS.matcher(form).matches();
  }

  /**
   * Returns the heads of a sentence's other words, numbered afresh. Each hangs from its nearest
   * ancestor that is left, so one word dominates another just if it did before.
   */
  public static int[] headsWithout(Sentence sentence) {
    int[] heads = sentence.tree().heads();
    // The new number of each word; for punctuation, that of its nearest ancestor that is left.
    int[] numbers = new int[heads.length];
    boolean[] removed = new boolean[heads.length];
    Arrays.fill(numbers, 1, numbers.length, -1);
    int count = 0;
    for (int word = 1; word < heads.length; word++) {
      removed[word] = matches(sentence.form(word));
      if (!removed[word]) {
        numbers[word] = ++count;
      }
    }
    int[] left = new int[count + 1];
    for (int word = 1; word < heads.length; word++) {
      int ancestor = heads[word];
      while (numbers[ancestor] < 0) {
        ancestor = heads[ancestor];
      }
      for (int between = heads[word]; between != ancestor; between = heads[between]) {
        numbers[between] = numbers[ancestor];
      }
      if (!removed[word]) {
        left[numbers[word]] = numbers[ancestor];
      }
    }
    return left;
  }
}
