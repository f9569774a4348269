package org.planaria.internal.train.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;

class WordSwapsTest {
  private static List<Sentence> uses(int times, String form, String upos, String xpos) {
    return Collections.nCopies(times, Sentence.builder().word(form, form, upos, xpos, "_").build());
  }

  @Test
  void aWordGivesWayOnlyToTheRareReadingOfAFormWithItsTags() {
    WordSwaps swaps =
        new WordSwaps(
            Stream.of(
                    uses(9, "water", "NOUN", "NN"),
                    uses(2, "Water", "VERB", "VB"),
                    uses(9, "run", "VERB", "VB"),
                    uses(2, "run", "NOUN", "NN"),
                    uses(9, "docks", "NOUN", "NNS"),
                    uses(2, "docks", "VERB", "VBZ"),
                    uses(9, "table", "NOUN", "NN"),
                    uses(1, "table", "VERB", "VB"))
                .flatMap(List::stream));
    Tree tree = Tree.of(new int[] {-1, 0, 1}, new String[] {"_", "root", "obj"});
    Sentence sentence =
        Sentence.builder()
            .word("Bake", "bake", "VERB", "VB", "_")
            .word("bread", "bread", "NOUN", "NN", "_")
            .build()
            .withTree(tree);
    SplittableRandom random = new SplittableRandom(1);
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < 20_000; i++) {
      Sentence drawn = swaps.draw(new Gold(sentence, tree), 0.03, random).sentence();
      assertThat(drawn.tree()).isEqualTo(tree);
      seen.add(drawn.form(1) + " " + drawn.form(2));
    }
    assertThat(seen).containsOnly("Bake bread", "Water bread", "Bake run", "Water run");
  }
}
