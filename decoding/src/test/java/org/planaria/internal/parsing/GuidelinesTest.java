package org.planaria.internal.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planaria.core.Sentence;

class GuidelinesTest {
  private static final Labels LABELS =
      labels("dep nsubj nsubj:outer csubj obj obl advmod punct det nmod conj fixed");

  private static Labels labels(String names) {
    Labels.Builder builder = new Labels.Builder(Labels.NONE);
    Arrays.stream(names.split(" ", -1)).forEach(name -> builder.add(1, name));
    return builder.build();
  }

  /** Each word is TAG/head/label/margin: it prefers its label by that much, and then "dep". */
  private static String followed(String tree) {
    String[] words = tree.split(" ", -1);
    int[] heads = new int[words.length + 1];
    int[] ids = new int[heads.length];
    float[][] scores = new float[heads.length][LABELS.size()];
    Sentence.Builder sentence = Sentence.builder();
    for (int word = 1; word < heads.length; word++) {
      String[] parts = words[word - 1].split("/", -1);
      sentence.word("w", "w", parts[0], "_", "_");
      heads[word] = Integer.parseInt(parts[1]);
      ids[word] = LABELS.id(parts[2]);
      Arrays.fill(scores[word], -0.1f);
      scores[word][LABELS.id("dep")] = 0;
      scores[word][ids[word]] = parts.length > 3 ? Float.parseFloat(parts[3]) : 0.5f;
    }
    Guidelines guidelines = Objects.requireNonNull(Guidelines.of(LABELS));
    new TreeRepair(LabelRules.NONE, LABELS, new boolean[LABELS.size()])
        .follow(guidelines, sentence.build(), heads, ids, (head, word) -> scores[word]);
    return Arrays.stream(ids).skip(1).mapToObj(LABELS::name).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          VERB/0/root NOUN/1/obj/0.2 NOUN/1/obj/0.1,      root obj dep
          NOUN/3/nsubj/0.1 VERB/3/csubj/0.2 VERB/0/root,  dep csubj root
          NOUN/3/nsubj:outer NOUN/3/nsubj VERB/0/root,    nsubj:outer nsubj root
          VERB/0/root ADP/1/advmod,                       root dep
          VERB/0/root ADP/1/advmod/1.5,                   root advmod
          VERB/0/root ADP/1/advmod ADJ/2/fixed,           root advmod fixed
          VERB/0/root RB/1/advmod _/1/punct,              root advmod punct
          VERB/0/root PUNCT/1/obj SYM/1/punct,            root punct dep
          VERB/2/conj VERB/0/root VERB/2/conj,            dep root conj
          DET/3/det NOUN/1/nmod NOUN/0/root,              dep nmod root
          """)
  void aDoubtfulLabelGivesWay(String tree, String labels) {
    assertThat(followed(tree)).isEqualTo(labels);
  }

  @Test
  void otherSchemesHaveNone() {
    assertThat(Guidelines.of(labels("nsubj dobj advmod punct det"))).isNull();
  }

  @Test
  void aDoubtfulTreeKeepsOneObjectOfEachHeadThatHadAny() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      int size = 2 + random.nextInt(12);
      int[] heads = IntStream.range(0, size).map(i -> i == 0 ? 0 : 1 + random.nextInt(i)).toArray();
      StringBuilder tree = new StringBuilder("VERB/0/root");
      for (int i = 1; i < size; i++) {
        tree.append(" NOUN/").append(heads[i]).append("/obj/").append(random.nextFloat(0.8f));
      }
      List<String> labels = List.of(followed(tree.toString()).split(" ", -1));
      assertThat(
              IntStream.range(0, size).filter(i -> labels.get(i).equals("obj")).map(i -> heads[i]))
          .containsExactlyInAnyOrderElementsOf(
              Arrays.stream(heads).skip(1).distinct().boxed().toList());
    }
  }
}
