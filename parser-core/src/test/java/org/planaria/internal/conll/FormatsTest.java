package org.planaria.internal.conll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planaria.internal.conll.Fixtures.RICH;
import static org.planaria.internal.conll.Fixtures.read;
import static org.planaria.internal.conll.Fixtures.tabs;
import static org.planaria.internal.conll.Fixtures.write;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;

class FormatsTest {
  private static final Tree TWO_WORDS = Tree.of(new int[] {0, 0, 1}, new String[] {"", "top", "x"});
  private static final String CONLLX = tabs("1 a a N N _ 0 _ 2 p\n2 b b V V _ 0 Pred 0 ROOT\n\n");
  private static final String PLUS_HEADER = "# global.columns = ID UPOS FORM HEAD DEPREL NE:TYPE\n";
  private static final String PLUS = PLUS_HEADER + tabs("1 N Oslo 2 s LOC\n2 V is 0 r *\n\n");

  @Test
  void changesOnlyHeadAndDeprel() throws IOException {
    Tree tree = Tree.of(new int[] {0, 4, 1, 1, 0}, new String[] {"", "p", "q", "r", "ş"});
    assertThat(write(List.of(read(RICH).get(0).withTree(tree))))
        .isEqualTo(
            RICH.replace("\t0\troot", "\t4\tp")
                .replace("\t4\tcase", "\t1\tq")
                .replace("\t4\tdet", "\t1\tr")
                .replace("\t1\tobl", "\t0\tş"));
  }

  @Test
  void keepsAllOfConllx() throws IOException {
    Sentence sentence = read(CONLLX).get(0);
    assertThat(sentence.tree()).hasToString("[0:_, 0:Pred]");
    assertThat(sentence.enhancedArcs()).isEmpty();
    assertThat(write(List.of(sentence))).isEqualTo(CONLLX);
    assertThat(write(List.of(sentence), Format.CONLLX)).isEqualTo(CONLLX);
  }

  @Test
  void movesProjectiveHeadsToMiscInConllu() throws IOException {
    assertThat(write(read(CONLLX), Format.CONLLU))
        .startsWith(tabs("1 a a N N _ 0 _ _ PHead=2|PDeprel=p\n"));
    assertThat(write(read(RICH), Format.CONLLU)).isEqualTo(RICH);
  }

  @Test
  void writesOnlyWordsInConllx() throws IOException {
    assertThat(write(read(RICH), Format.CONLLX))
        .isEqualTo(
            tabs(
                """
                1 Vamos ir VERB _ _ 0 root _ _
                2 a a ADP _ _ 4 case _ _
                3 o o DET _ _ 4 det _ _
                4 mar mar NOUN _ _ 1 obl _ _

                """));
  }

  @Test
  void keepsTheColumnsOfConlluPlus() throws IOException {
    Sentence sentence = read(PLUS).get(0);
    assertThat(sentence.form(1)).isEqualTo("Oslo");
    assertThat(write(List.of(sentence.withTree(TWO_WORDS))))
        .isEqualTo(PLUS_HEADER + tabs("1 N Oslo 0 top LOC\n2 V is 1 x *\n\n"));
    assertThat(write(List.of(sentence), Format.CONLLU))
        .isEqualTo(tabs("1 Oslo _ N _ _ 2 s _ _\n2 is _ V _ _ 0 r _ _\n\n"));
  }

  @Test
  void writesThePlusHeaderEvenWithoutTheFirstSentence() throws IOException {
    String second = tabs("1 V Go 0 r *\n\n");
    assertThat(write(read(PLUS + second).subList(1, 2))).isEqualTo(PLUS_HEADER + second);
  }

  @Test
  void addsTreeColumnsToAPlusFileThatLacksThem() throws IOException {
    Sentence sentence = read("# global.columns = FORM UPOS\na\tN\nb\tV\n").get(0);
    assertThat(write(List.of(sentence.withTree(TWO_WORDS))))
        .isEqualTo("# global.columns = FORM UPOS HEAD DEPREL\n" + tabs("a N 0 top\nb V 1 x\n\n"));
  }

  @Test
  void refusesPlusRowsThatDoNotFitTheirHeader() {
    assertThatThrownBy(() -> read(PLUS.replace("\tLOC", "")))
        .hasMessage("in:2: found 5 columns, but global.columns names 6");
    assertThatThrownBy(() -> read(PLUS.replace("FORM", "WORD")))
        .hasMessage("in:1: global.columns names no FORM column");
    assertThatThrownBy(() -> read(CONLLX + PLUS))
        .hasMessageStartingWith("in:4: global.columns differs");
  }

  @Test
  void readsConll2009AndKeepsItsRoles() throws IOException {
    String text =
        tabs("1 We _ we _ PRP _ _ 2 2 SBJ SBJ _ _ A0\n2 go go go VB NN _ _ 0 0 R R Y go.01 _\n\n");
    Sentence sentence = read(text).get(0);
    assertThat(List.of(sentence.lemma(1), sentence.upos(1), sentence.xpos(2)))
        .containsExactly("we", "PRP", "VB");
    assertThat(write(List.of(sentence.withTree(TWO_WORDS))))
        .isEqualTo(text.replace(tabs("2 2 SBJ"), tabs("0 2 top")).replace("0\t0\tR", "1\t0\tx"));
    assertThat(read(write(read(RICH), Format.CONLL2009)).get(0).tree())
        .isEqualTo(read(RICH).get(0).tree());
  }

  @Test
  void emptyRolesOfConll2009AreWrittenAsUnderscores() throws IOException {
    String text =
        tabs("1 We _ we _ PRP _ _ 2 2 SBJ SBJ _ _ A0\n2 go go go VB NN _ _ 0 0 R R Y go.01 _\n\n");
    assertThat(write(read(text.replace("\t_\n", "\t\n")))).isEqualTo(text);
  }

  @Test
  void spacesAtTheEndOfAPaddedRowAreDropped() throws IOException {
    String row = tabs("1 a a X X _ 0 root _ SpaceAfter=No");
    assertThat(write(read(row + " \t\n\n"))).isEqualTo(row + "\n\n");
  }

  @Test
  void writesOneJsonObjectALine() throws IOException {
    String text = "# sent_id = 7\n" + tabs("1 <\"\\\u2028 _ X _ _ _ _ _ _\n\n");
    assertThat(write(read(text), Format.JSON))
        .isEqualTo(
            """
            {"sent_id":"7","text":null,"comments":["# sent_id = 7"],"words":[{"id":1,\
            "form":"\\u003c\\"\\\\\\u2028","lemma":"_","upos":"X","xpos":"_","feats":"_",\
            "head":null,"deprel":"_","deps":"_","misc":"_"}],"multiwordTokens":[],"emptyNodes":[]}
            """);
    assertThat(write(read(RICH), Format.JSON))
        .contains("{\"first\":2,\"last\":3,\"form\":\"ao\"", "\"emptyNodes\":[{\"id\":\"0.1\"");
  }
}
