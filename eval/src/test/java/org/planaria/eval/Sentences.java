package org.planaria.eval;

import java.util.ArrayList;
import java.util.List;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;

/** A short notation for test sentences. */
final class Sentences {
  private Sentences() {}

  /**
   * Reads one sentence from each string. A word is {@code form/head/label}, a bare form hangs from
   * the root, and {@code do=2} starts a multiword token over the next two words.
   */
  static List<Sentence> of(String source, String... sentences) {
    List<Sentence> all = new ArrayList<>();
    for (String text : sentences) {
      Sentence.Builder builder = Sentence.builder().source(source, 10L * all.size() + 1);
      List<Integer> heads = new ArrayList<>(List.of(0));
      List<String> labels = new ArrayList<>(List.of("_"));
      for (String item : text.split(" ", -1)) {
        String[] token = item.split("=", -1);
        if (token.length == 2) {
          builder.multiwordToken(token[0], Integer.parseInt(token[1]), "_");
        } else {
          String[] fields = (item + "/0/root").split("/", -1);
          builder.word(fields[0]);
          heads.add(Integer.valueOf(fields[1]));
          labels.add(fields[2]);
        }
      }
      int[] headArray = heads.stream().mapToInt(Integer::intValue).toArray();
      all.add(builder.build().withTree(Tree.of(headArray, labels.toArray(String[]::new))));
    }
    return all;
  }

  static Evaluation compare(String gold, String system) {
    return Evaluation.of(
        of("gold", gold.split(" \\| ", -1)), of("system", system.split(" \\| ", -1)));
  }
}
