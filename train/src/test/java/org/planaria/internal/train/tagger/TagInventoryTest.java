package org.planaria.internal.train.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planaria.core.Sentence;
import org.planaria.internal.tagger.TagOutputs;
import org.planaria.internal.tagger.TagSet;

class TagInventoryTest {
  private static Sentence phrase(String determiner, String noun) {
    return Sentence.builder()
        .word(determiner, determiner, "DET", "_", "_")
        .word(noun, noun, "NOUN", "_", "_")
        .build();
  }

  /** The tags that new words may get, once a treebank with a rare determiner has been added. */
  private static List<String> openTags(int version) {
    WordKnowledge none = WordKnowledge.NONE;
    List<Sentence> first = IntStream.range(0, 10).mapToObj(i -> phrase("the", "noun" + i)).toList();
    TagOutputs earlier = TagInventory.outputs(first, none, null, 1);
    WordKnowledge words = new WordKnowledge(none.clusters(), none.lexicon(), version);
    List<Sentence> second = Collections.nCopies(2, phrase("a", "dog"));
    TagSet tags = TagInventory.outputs(second, words, earlier, 1).tags();
    return IntStream.of(tags.open()).mapToObj(tag -> tags.tags().get(tag).upos()).toList();
  }

  @Test
  void closedClassesStayClosedExceptInARunThatAReleaseBegan() {
    assertThat(openTags(3)).containsExactly("NOUN");
    assertThat(openTags(2)).containsExactly("NOUN", "DET");
  }
}
