package org.planaria.internal.transitions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planaria.core.Tree;
import org.planaria.internal.graph.AllTrees;
import org.planaria.internal.graph.Projectivity;
import org.planaria.internal.transitions.transform.PseudoProjective;

class PseudoProjectiveTest {
  private static Tree tree(int[] heads, String... labels) {
    return Tree.of(heads, labels);
  }

  @Test
  void recordsTheLabelOfTheTrueHead() {
    Tree tree = tree(new int[] {0, 2, 0, 1, 2}, "_", "nsubj", "root", "nmod", "obl");
    Tree encoded = PseudoProjective.encode(tree);
    assertThat(encoded.head(3)).isEqualTo(2);
    assertThat(PseudoProjective.readable(encoded.label(3))).isEqualTo("nmod^nsubj");
    assertThat(PseudoProjective.plainLabel(encoded.label(3))).isEqualTo("nmod");
    assertThat(PseudoProjective.decode(encoded)).isEqualTo(tree);
  }

  @Test
  void leavesAProjectiveTreeAlone() {
    Tree tree = tree(new int[] {0, 2, 0}, "_", "a^b|c", "root");
    assertThat(PseudoProjective.encode(tree)).isSameAs(tree);
    assertThat(PseudoProjective.decode(tree)).isSameAs(tree);
  }

  @Test
  void losesNothingWhenLabelsAreDistinctEvenIfTheyHoldTheSeparator() {
    String[] labels = {"_", "a", "a\u001F^a", "\u001F", "\u001F=", "^", "b"};
    for (int[] heads : AllTrees.forests(6)) {
      Tree encoded = PseudoProjective.encode(tree(heads, labels));
      assertThat(Projectivity.isProjective(encoded.heads())).isTrue();
      assertThat(PseudoProjective.decode(encoded)).isEqualTo(tree(heads, labels));
    }
  }

  @Test
  void decodesAnyPredictionToATreeWithPlainLabels() {
    Random random = new Random(1);
    String[] choices = {"a", "b", "a\u001F^b", "b\u001F^a", "a\u001F^missing"};
    for (int i = 0; i < 500; i++) {
      int[] heads = Derivations.randomTree(12, 1, random);
      String[] labels =
          IntStream.range(0, 13).mapToObj(w -> choices[random.nextInt(5)]).toArray(String[]::new);
      Tree decoded = PseudoProjective.decode(tree(heads, labels));
      assertThat(decoded.labels()).isSubsetOf("_", "a", "b");
      assertThat(Derivations.roots(decoded.heads())).isOne();
    }
  }
}
