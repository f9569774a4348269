package org.planaria.internal.features.extraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.Sentence;
import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;

class TemplateSetTest {
  private static final TemplateFile FILE =
      TemplateFile.parse(
          """
          for x in s0 s1 s2 s3 b0 b2 i0 i1 w0 w1
            x.form
            distance(end,x.left)
          done
          previous
          """,
          "test");
  private static final TemplateSet ALL = FILE.section(Section.TRANSITIONS);

  /** An extractor skips the anchors that its templates lack, and a subset may lack any. */
  @ParameterizedTest
  @ValueSource(strings = {"arc-eager", "2-planar", "hybrid-swap"})
  void eachTemplateAloneGivesItsFeatureInTheWholeSet(String name) {
    Random random = new Random(1);
    WordTable words = new WordTable(FILE);
    Sentence.Builder sentence = Sentence.builder();
    IntStream.range(0, 14).forEach(i -> sentence.word("w" + i));
    words.load(sentence.build(), false);
    Extractor whole = new Extractor(ALL, words);
    List<Extractor> parts =
        IntStream.range(0, ALL.size())
            .mapToObj(i -> new Extractor(ALL.subset(new int[] {i}), words))
            .toList();
    TransitionSystem system = TransitionSystem.named(name);
    Configuration configuration = system.newConfiguration();
    for (int round = 0; round < 10; round++) {
      configuration.reset(words.size());
      while (!configuration.isTerminal()) {
        assertThat(
                parts.stream().mapToInt(part -> part.ofConfiguration(configuration)[0]).toArray())
            .isEqualTo(whole.ofConfiguration(configuration));
        int transition = random.nextInt(system.size());
        if ((system.legal(configuration, true) & (1 << transition)) != 0) {
          system.apply(configuration, transition, (c, head, dependent) -> 1);
        }
      }
    }
  }

  @Test
  void equalSubsetsAreOneObject() {
    assertThat(ALL.subset(new int[] {3, 1}))
        .isSameAs(ALL.subset(new int[] {3, 1}))
        .isNotSameAs(ALL.subset(new int[] {1, 3}));
  }

  private static int anchors(String text) {
    return TemplateFile.parse(text, "test").section(Section.TRANSITIONS).anchors();
  }

  @Test
  void anchorsAreThoseFromWhichSomePathStarts() {
    assertThat(anchors("")).isZero();
    assertThat(anchors("b3.left.form")).isEqualTo(1 << Anchor.B0);
    assertThat(anchors("agree(s3,w1.head,upos)\nprevious"))
        .isEqualTo((1 << Anchor.S3) | (1 << Anchor.W1) | (1 << Anchor.PREVIOUS));
  }
}
