package org.planaria.internal.tokenizer.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.planaria.internal.tokenizer.model.Affix.Side;
import org.planaria.internal.weights.KeyTable;

class AffixesTest {
  private final Random random = new Random(1);
  private final Line token = new Line();
  private final Line scratch = new Line();
  private final Features features = new Features();

  @Test
  void aRememberedTokenIsSplitAsIfAllItsFeaturesWereScoredAgain() {
    byte[] weights = new byte[1 << 12];
    random.nextBytes(weights);
    LinearClassifier ranker = new LinearClassifier(KeyTable.of(Map.of()), weights);
    List<Affix> rules = List.of(rule(Side.SUFFIX, "a"), rule(Side.PREFIX, "b"));
    Affixes affixes = new Affixes(rules, Candidates.NONE, KnownWords.NONE, ranker);
    int split = 0;
    for (int round = 0; round < 20_000; round++) {
      List<String> forms = List.of(form(), form(), form());
      List<Token> sentence = new ArrayList<>();
      forms.forEach(
          form -> sentence.add(new Token(token.read(form), 0, form.length(), Candidates.NONE)));
      AnalysisFeatures all = new AnalysisFeatures(sentence, 1, KnownWords.NONE, scratch, features);
      List<String> best =
          affixes.analyses(forms.get(1)).stream()
              .max(Comparator.comparingInt(analysis -> ranker.score(all.of(analysis))))
              .orElseThrow()
              .words();
      split += best.size() > 1 ? 1 : 0;
      assertThat(affixes.words(sentence, 1, token.read(forms.get(1)), scratch, features))
          .isEqualTo(best.size() > 1 ? best : List.of());
    }
    assertThat(split).isBetween(1_000, 19_000);
  }

  private static Affix rule(Side side, String word) {
    return new Affix(side.key(word, false), word.length(), "", word, 0);
  }

  /** There are enough forms that some come again, and that others share a place in the memory. */
  private String form() {
    char[] letters = new char[2 + random.nextInt(5)];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = "abcAB".charAt(random.nextInt(5));
    }
    return new String(letters);
  }
}
