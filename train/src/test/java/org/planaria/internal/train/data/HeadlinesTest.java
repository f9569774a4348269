package org.planaria.internal.train.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;

class HeadlinesTest {
  private static Set<String> variants(int... heads) {
    Tree tree = Tree.of(heads, new String[] {"_", "a", "b", "c", "d", "e"});
    Sentence sentence =
        Sentence.builder()
            .word("The", "the", "DET", "_", "Definite=Def|PronType=Art")
            .word("tide", "tide", "NOUN", "_", "_")
            .word("comes", "come", "VERB", "_", "_")
            .word("in", "in", "ADP", "_", "_")
            .word(".", ".", "PUNCT", "_", "_")
            .build()
            .withTree(tree);
    SplittableRandom random = new SplittableRandom(1);
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < 5000; i++) {
      Sentence drawn = Headlines.draw(new Gold(sentence, tree), 0.04, random).sentence();
      seen.add(
          IntStream.rangeClosed(1, drawn.size())
              .mapToObj(
                  word -> drawn.form(word) + drawn.tree().head(word) + drawn.tree().label(word))
              .collect(Collectors.joining(" ")));
    }
    return seen;
  }

  @Test
  void aHeadlineKeepsTheArcsOfItsWords() {
    assertThat(variants(-1, 2, 3, 0, 3, 3))
        .containsOnly(
            "The2a tide3b comes0c in3d .3e",
            "The2a Tide3b Comes0c in3d",
            "Tide2b Comes0c in2d",
            "THE2a TIDE3b COMES0c IN3d",
            "TIDE2b COMES0c IN2d");
  }

  @Test
  void aWordWithDependentsStays() {
    assertThat(variants(-1, 3, 1, 0, 5, 3))
        .containsOnly(
            "The3a tide1b comes0c in5d .3e",
            "The3a Tide1b Comes0c in5d .3e",
            "THE3a TIDE1b COMES0c IN5d .3e");
  }
}
