package org.planaria.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class SentenceTest {
  private static final String[] LABELS = {"", "case", "root"};
  private static final Tree TREE = Tree.of(new int[] {0, 2, 0}, LABELS);

  private final Sentence sentence =
      Sentence.builder()
          .comment("sent_id = a=1")
          .multiwordToken("del", 2, "")
          .word("de", "de", "ADP", "", "")
          .word("el")
          .misc("SpaceAfter=No")
          .build();

  @Test
  void buildsTenColumnLines() {
    assertThat(sentence)
        .hasToString(
            """
            # sent_id = a=1
            1-2\tdel\t_\t_\t_\t_\t_\t_\t_\t_
            1\tde\tde\tADP\t_\t_\t_\t_\t_\t_
            2\tel\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No
            """);
    assertThat(sentence.id()).isEqualTo("a=1");
    assertThat(sentence.multiwordTokens()).containsExactly(new MultiwordToken(1, 2, "del", "_"));
    assertThat(sentence.partialTree().heads()).containsOnly(Tree.NO_HEAD);
  }

  @Test
  void changesAreCopiesAndAddUp() {
    Sentence changed =
        sentence
            .withTree(TREE)
            .withComment("more")
            .withColumn(Column.UPOS, new String[] {"", "X", "Y"})
            .withColumn(Column.DEPREL, new String[] {"", "p", "q"});
    assertThat(changed.tree()).hasToString("[2:p, 0:q]");
    assertThat(changed.comments()).containsExactly("# sent_id = a=1", "# more");
    assertThat(changed.upos(2)).isEqualTo("Y");
    assertThat(sentence.get(Column.HEAD, 1)).isEqualTo("_");
  }

  @Test
  void writesEnhancedArcsInOrderOfHead() {
    List<Arc> arcs = List.of(new Arc(2, 1, "obl:de"), new Arc(0, 1, "root"));
    Sentence enhanced = sentence.withEnhancedArcs(arcs);
    assertThat(enhanced.get(Column.DEPS, 1)).isEqualTo("0:root|2:obl:de");
    assertThat(enhanced.enhancedArcs()).containsExactlyInAnyOrderElementsOf(arcs);
    assertThatThrownBy(sentence.withColumn(Column.DEPS, new String[] {"", "9:x", ""})::enhancedArcs)
        .isInstanceOf(DataException.class);
  }

  @Test
  void refusesWhatWouldBreakAFile() {
    assertThatIllegalArgumentException().isThrownBy(() -> Sentence.builder().word("a\tb"));
    assertThatIllegalArgumentException().isThrownBy(() -> sentence.withComment("a\nb"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sentence.builder().word("a").build().withTree(TREE));
    assertThatIllegalStateException().isThrownBy(() -> Sentence.builder().build());
    assertThatIllegalStateException()
        .isThrownBy(() -> Sentence.builder().multiwordToken("ab", 2, "").word("a").build());
    assertThatThrownBy(() -> sentence.form(0)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void treesAreAcyclicAndKeepTheirOwnArrays() {
    assertThatIllegalArgumentException().isThrownBy(() -> Tree.of(new int[] {0, 2, 1}, LABELS));
    assertThatIllegalArgumentException().isThrownBy(() -> Tree.of(new int[] {0, 3, 0}, LABELS));
    int[] heads = {7, 2, 0};
    Tree tree = Tree.of(heads, LABELS);
    heads[1] = 0;
    tree.heads()[1] = 0;
    assertThat(tree).isEqualTo(TREE).hasSameHashCodeAs(TREE);
  }
}
