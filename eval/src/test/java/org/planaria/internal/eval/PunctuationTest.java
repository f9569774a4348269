package org.planaria.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.graph.AllTrees;
import org.planaria.internal.graph.Dominance;

class PunctuationTest {
  private static final int WORDS = 5;

  @Test
  void isMadeOfUnicodePunctuationAlone() {
    assertThat(List.of(",", "...", "«", "。", "%")).allMatch(Punctuation::matches);
    assertThat(List.of("", "a.", "$", "1")).noneMatch(Punctuation::matches);
  }

  /** Dominance fixes a tree, so this leaves only one right answer. */
  @Test
  void removingAnyWordsFromAnyTreeKeepsDominanceAmongTheRest() {
    String[] labels = Collections.nCopies(WORDS + 1, "dep").toArray(String[]::new);
    for (int marks = 0; marks < 1 << WORDS; marks++) {
      Sentence.Builder builder = Sentence.builder();
      List<Integer> kept = new ArrayList<>(List.of(0));
      for (int word = 1; word <= WORDS; word++) {
        boolean isMark = (marks >> (word - 1) & 1) != 0;
        builder.word(isMark ? "," : "w");
        if (!isMark) {
          kept.add(word);
        }
      }
      Sentence sentence = builder.build();
      for (int[] heads : AllTrees.forests(WORDS)) {
        int[] left = Punctuation.headsWithout(sentence.withTree(Tree.of(heads, labels)));
        Dominance before = new Dominance(heads);
        Dominance after = new Dominance(left);
        boolean same = left.length == kept.size();
        for (int a = 1; a < left.length; a++) {
          for (int b = 1; b < left.length; b++) {
            same &= after.dominates(a, b) == before.dominates(kept.get(a), kept.get(b));
          }
        }
        assertThat(same).as("%s without all but %s", heads, kept).isTrue();
      }
    }
  }
}
