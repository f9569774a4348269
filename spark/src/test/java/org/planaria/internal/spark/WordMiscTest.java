package org.planaria.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.planaria.core.Sentence;

class WordMiscTest {
  @Test
  void theWordsOfAMultiwordTokenKeepItsFormAndSpacing() {
    Sentence sentence =
        Sentence.builder()
            .multiwordToken("a|\\'d've", 3, "SpacesAfter=\\n|SpacesBefore=\\t")
            .word("a|\\")
            .word("'d")
            .word("'ve")
            .multiwordToken("do", 2, "_")
            .word("de")
            .word("o")
            .word("mar")
            .misc("SpaceAfter=No")
            .build();
    assertThat(WordMisc.of(sentence))
        .containsExactly(
            List.of(
                "MultiwordToken=a\\p\\\\'d've",
                "MultiwordEnd=3",
                "SpaceAfter=No",
                "SpacesBefore=\\t"),
            List.of("SpaceAfter=No"),
            List.of("SpacesAfter=\\n"),
            List.of("MultiwordToken=do", "MultiwordEnd=5", "SpaceAfter=No"),
            List.of(),
            List.of("SpaceAfter=No"));
  }
}
