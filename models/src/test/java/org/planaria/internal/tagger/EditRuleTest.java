package org.planaria.internal.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class EditRuleTest {
  @Test
  void aRuleCarriesOverToOtherWords() {
    assertThat(EditRule.between("Studies", "study").apply("FLIES")).isEqualTo("fly");
    assertThat(EditRule.between("gemacht", "machen").apply("gesagt")).isEqualTo("sagen");
    assertThat(EditRule.between("PARIS", "Paris").apply("rome")).isEqualTo("Rome");
    assertThat(EditRule.between("dogs", "dog").fits(1)).isFalse();
  }

  @Test
  void theRuleBetweenAnyFormAndLemmaGivesThatLemma() {
    int[] letters = "abAßİ😀".codePoints().toArray();
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      String[] pair = new String[2];
      for (int side = 0; side < 2; side++) {
        int[] word = random.ints(1 + random.nextInt(6), 0, 6).map(c -> letters[c]).toArray();
        pair[side] = new String(word, 0, word.length);
      }
      assertThat(EditRule.between(pair[0], pair[1]).apply(pair[0])).isEqualTo(pair[1]);
    }
  }
}
