package org.planaria.internal.transitions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planaria.core.Tree;
import org.planaria.internal.graph.AllTrees;
import org.planaria.internal.graph.Projectivity;
import org.planaria.internal.transitions.transform.LiftMarks;
import org.planaria.internal.transitions.transform.PseudoProjective;

class PseudoProjectiveTest {
  private static Tree tree(int[] heads, String... labels) {
    return Tree.of(heads, labels);
  }

  @Test
  void recordsTheLabelOfTheTrueHead() {
    Tree tree = tree(new int[] {0, 2, 0, 1, 2}, "_", "nsubj", "root", "nmod", "obl");
    Tree encoded = PseudoProjective.encode(tree, LiftMarks.HEAD);
    assertThat(encoded.head(3)).isEqualTo(2);
    assertThat(PseudoProjective.readable(encoded.label(3))).isEqualTo("nmod^nsubj");
    assertThat(PseudoProjective.plainLabel(encoded.label(3))).isEqualTo("nmod");
    assertThat(PseudoProjective.decode(encoded)).isEqualTo(tree);
  }

  @Test
  void leavesAProjectiveTreeAlone() {
    Tree tree = tree(new int[] {0, 2, 0}, "_", "a^b|c", "root");
    assertThat(PseudoProjective.encode(tree, LiftMarks.HEAD)).isSameAs(tree);
    assertThat(PseudoProjective.decode(tree)).isSameAs(tree);
  }

  @Test
  void losesNothingWhenLabelsAreDistinctEvenIfTheyHoldTheSeparator() {
    String[] labels = {"_", "a", "a\u001F^a", "\u001F", "\u001F=", "^", "b"};
    for (int[] heads : AllTrees.forests(6)) {
      for (LiftMarks marks : new LiftMarks[] {LiftMarks.HEAD, LiftMarks.HEAD_AND_PATH}) {
        Tree encoded = PseudoProjective.encode(tree(heads, labels), marks);
        assertThat(Projectivity.isProjective(encoded.heads())).isTrue();
        assertThat(PseudoProjective.decode(encoded)).isEqualTo(tree(heads, labels));
      }
    }
  }

  @Test
  void marksTheWayDownToTheTrueHead() {
    Tree tree = tree(new int[] {0, 4, 0, 2, 3}, "_", "obj", "root", "xcomp", "ccomp");
    assertThat(readable(tree, LiftMarks.PATH)).isEqualTo("obj^ root xcomp% ccomp%");
    assertThat(readable(tree, LiftMarks.HEAD_AND_PATH)).isEqualTo("obj^ccomp root xcomp% ccomp%");
  }

  private static String readable(Tree tree, LiftMarks marks) {
    String[] labels = PseudoProjective.encode(tree, marks).labels();
    return PseudoProjective.readable(String.join(" ", labels).substring(labels[0].length() + 1));
  }

  @Test
  void thePathAloneUndoesAnySingleLiftEvenIfAllLabelsAreAlike() {
    String[] labels = {"_", "a", "a", "a", "a", "a"};
    int checked = 0;
    for (int[] heads : AllTrees.forests(5)) {
      Tree tree = tree(heads, labels);
      Tree encoded = PseudoProjective.encode(tree, LiftMarks.PATH);
      if (IntStream.range(1, heads.length).filter(w -> encoded.head(w) != heads[w]).count() == 1) {
        assertThat(PseudoProjective.decode(encoded)).isEqualTo(tree);
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(100);
  }

  @Test
  void thePathTellsApartTwoHeadsWithOneLabel() {
    Tree tree = tree(new int[] {0, 4, 0, 2, 2}, "_", "nmod", "root", "obl", "obl");
    assertThat(PseudoProjective.decode(PseudoProjective.encode(tree, LiftMarks.HEAD)).head(1))
        .isEqualTo(3);
    assertThat(PseudoProjective.decode(PseudoProjective.encode(tree, LiftMarks.HEAD_AND_PATH)))
        .isEqualTo(tree);
  }

  @Test
  void fallsBackOnTheHeadsLabelWhereNoPathIsMarked() {
    int[] heads = {0, 2, 0, 2, 2};
    Tree parsed = tree(heads, "_", "nmod\u001F^obj", "root", "obl\u001F%", "obj");
    assertThat(PseudoProjective.decode(parsed).head(1)).isEqualTo(4);
  }

  @Test
  void decodesAnyPredictionToATreeWithPlainLabels() {
    Random random = new Random(1);
    String[] choices = {
      "a",
      "b",
      "a\u001F^b",
      "b\u001F^a",
      "a\u001F^missing",
      "a\u001F%",
      "b\u001F^",
      "b\u001F%\u001F^a"
    };
    for (int i = 0; i < 500; i++) {
      int[] heads = Derivations.randomTree(12, 1, random);
      String[] labels =
          IntStream.range(0, 13)
              .mapToObj(w -> choices[random.nextInt(choices.length)])
              .toArray(String[]::new);
      Tree decoded = PseudoProjective.decode(tree(heads, labels));
      assertThat(decoded.labels()).isSubsetOf("_", "a", "b");
      assertThat(Derivations.roots(decoded.heads())).isOne();
    }
  }
}
