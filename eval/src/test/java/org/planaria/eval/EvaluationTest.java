package org.planaria.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planaria.eval.Sentences.compare;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;

class EvaluationTest {
  private static final String GOLD = "It/2/nsubj:pass costs 5/4/nummod $/2/obj ?!/2/punct | Yes";
  private static final String SYSTEM = "It/2/nsubj costs 5/2/nummod $/2/obl ?!/4/punct | Yes";

  @Test
  void conll18CountsEveryWordAndIgnoresSubtypes() {
    Evaluation result = compare(GOLD, SYSTEM);
    assertThat(result.score(Metric.LAS)).isEqualTo(new Score(3, 6, 6, 6));
    assertThat(result.score(Metric.UAS).correct()).isEqualTo(4);
    assertThat(result.score(Metric.LABEL_ACCURACY).correct()).isEqualTo(5);
    assertThat(result.score(Metric.LABELLED_EXACT_MATCH)).isEqualTo(new Score(1, 2, 2, 2));
    assertThat(result.las()).isEqualTo(50);
    assertThat(result.firstDifference()).isEmpty();
  }

  @Test
  void conllxSkipsPunctuationButNotSymbolsAndComparesWholeLabels() {
    Evaluation result = compare(GOLD, SYSTEM).with(Convention.CONLLX);
    assertThat(result.score(Metric.LAS)).isEqualTo(new Score(2, 5, 5, 5));
    assertThat(result.uas()).isEqualTo(80);
    assertThat(result.byLabel()).containsKey("nsubj:pass").doesNotContainKey("punct");
  }

  @Test
  void exactMatchFollowsTheConvention() {
    Evaluation result = compare("a/2/x b ./2/p", "a/2/y b ./1/p");
    assertThat(result.score(Metric.UNLABELLED_EXACT_MATCH).correct()).isZero();
    assertThat(result.with(Convention.CONLLX).score(Metric.UNLABELLED_EXACT_MATCH).correct())
        .isOne();
    assertThat(result.with(Convention.CONLLX).score(Metric.LABELLED_EXACT_MATCH).correct())
        .isZero();
  }

  @Test
  void anArcCanBeNonProjectiveOnOneSideOnly() {
    // Both have a -> c. It spans b, which only gold puts under a.
    String projective = "a/4/x b/1/x c/1/x d";
    String crossing = "a/4/x b/4/x c/1/x d";
    assertThat(compare(projective, crossing).score(Metric.LP_NP)).isEqualTo(new Score(1, 1, 1, 1));
    assertThat(compare(projective, crossing).score(Metric.LR_NP)).isEqualTo(new Score(0, 0, 0, 0));
    assertThat(compare(crossing, projective).score(Metric.LR_NP).f1()).isEqualTo(100);
    assertThat(compare(crossing, "a/4/x b/4/x c/1/y d").score(Metric.LR_NP))
        .isEqualTo(new Score(0, 1, 1, 1));
  }

  @Test
  void tablesSplitTheScoreByLabelAndLength() {
    Evaluation result = compare(GOLD, SYSTEM);
    assertThat(result.byLabel())
        .contains(entry("obj", new Score(0, 1, 0, 1)), entry("obl", new Score(0, 0, 1, 0)));
    assertThat(result.byArcLength())
        .containsExactly(
            entry(0, new Score(2, 2, 2, 2)),
            entry(1, new Score(1, 2, 3, 2)),
            entry(2, new Score(0, 1, 1, 1)),
            entry(3, new Score(0, 1, 0, 1)));
  }

  @Test
  void aWordWithoutAHeadIsWrong() {
    assertThat(compare("a/2/x b", "a/-1/x b/-1/root").uas()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "a b c, a b c, 3, 3",
    "ab c, a b c, 1, 1",
    "abc=3 a b c, a b c, 0, 3",
    "abc=2 x y d, abc d, 2, 1",
    "ab=2 A B cd=2 c d, a bc=2 b c d, 0, 4",
    "a bc=2 b c d, ab=2 a b cd=2 c d, 0, 4",
    "abcd=3 a x d, abcd=4 x a y d, 1, 2",
    "caf\u00e9 x, cafe\u0301 x, 2, 2",
    "a\u00a0b c, ab c, 2, 2",
  })
  void alignsDifferentTokens(String gold, String system, int tokens, int words) {
    Evaluation result = compare(gold, system);
    assertThat(result.score(Metric.TOKENS).correct()).isEqualTo(tokens);
    assertThat(result.score(Metric.WORDS).correct()).isEqualTo(words);
  }

  @Test
  void aHeadIsRightOnlyIfItIsAligned() {
    Evaluation result = compare("a/2/x bc d/1/x", "a/2/x b c/2/x d/1/x");
    assertThat(result.score(Metric.UAS)).isEqualTo(new Score(1, 3, 4, 2));
    assertThat(result.firstDifference().orElseThrow())
        .contains("sentence 1", "\"bc d\"", "\"b c d\"");
  }

  @Test
  void scoresDifferentSentenceBreaks() {
    Evaluation result = compare("z | a b/1/x | c", "z | a b/1/x c/1/x");
    assertThat(result.score(Metric.SENTENCES).correct()).isOne();
    assertThat(result.score(Metric.LAS).correct()).isEqualTo(3);
    assertThat(result.score(Metric.LABELLED_EXACT_MATCH)).isEqualTo(new Score(1, 3, 2, 1));
    assertThat(result.firstDifference().orElseThrow()).contains("sentence 2", "only gold starts");
  }

  @Test
  void aFileWithoutMultiwordLinesIsAlignedByItsWords() {
    Evaluation result = compare("do=2 de/3/case o/3/det rio", "de/3/case o/3/det rio");
    assertThat(result.las()).isEqualTo(100);
    assertThat(result.score(Metric.TOKENS).correct()).isOne();
  }

  @Test
  void namesTheFirstSentenceWhereTheFilesPart() {
    assertThatThrownBy(() -> compare("do=2 de o | a b | c", "de o | c"))
        .isInstanceOf(DataException.class)
        .hasMessage(
            "system:11: the files part at gold sentence 2 (gold:11):"
                + " gold has \"a b\", but this file has \"c\"");
    assertThatThrownBy(() -> compare("ab | c | d", "a b | c | e"))
        .hasMessageContaining("sentence 3");
    assertThatThrownBy(() -> compare("a | b", "a")).hasMessageEndingWith("this file ends");
    assertThatThrownBy(() -> compare("a", "a | b")).hasMessageContaining("after gold sentence 1");
    assertThatThrownBy(() -> Evaluation.of(Sentences.of("gold", "a"), List.of()))
        .hasMessageContaining("no sentences");
  }

  @Test
  void morphologyMetricsLookAtFunctionWordsAndUniversalFeatures() {
    Sentence base = Sentences.of("f", "the/2/det dog/3/nsubj ran").get(0);
    Sentence gold =
        base.withColumn(
                Column.FEATS, new String[] {"", "Definite=Def", "Case=Nom|Number=Sing", "_"})
            .withColumn(Column.LEMMA, new String[] {"", "the", "_", "run"});
    Sentence system =
        base.withColumn(Column.FEATS, new String[] {"", "_", "Number=Sing|Case=Nom", "Typo=Yes"})
            .withColumn(Column.LEMMA, new String[] {"", "the", "any", "ran"});
    Evaluation result = Evaluation.of(List.of(gold), List.of(system));
    assertThat(result.score(Metric.UFEATS).correct()).isEqualTo(2);
    assertThat(result.score(Metric.LEMMAS).correct()).isEqualTo(2);
    assertThat(result.score(Metric.CLAS)).isEqualTo(new Score(2, 2, 2, 2));
    assertThat(result.score(Metric.MLAS).correct()).isOne();
    assertThat(result.score(Metric.BLEX).correct()).isOne();
  }

  @Test
  void enhancedScoresCountArcsAndSkipEmptyNodes() {
    Sentence base = Sentences.of("f", "a b c").get(0);
    Sentence gold =
        base.withColumn(
            Column.DEPS, new String[] {"", "2:nsubj|3:nsubj", "0:root", "2:conj:and|2.1:obj"});
    Sentence system =
        base.withColumn(Column.DEPS, new String[] {"", "2:nsubj", "0:root", "2:conj"});
    Evaluation result = Evaluation.of(List.of(gold), List.of(system));
    assertThat(result.score(Metric.ELAS)).isEqualTo(new Score(2, 4, 3, 2));
    assertThat(result.score(Metric.EULAS).correct()).isEqualTo(3);
  }

  @Test
  void mcNemarCountsTheWordsThatOnlyOneSystemGetsRight() {
    Evaluation first = compare("a b/1/x c/1/x d/1/x", "a b/1/x c/1/x d/2/x");
    Evaluation second = compare("a b/1/x c/1/x d/1/x", "a b/1/y c/2/x d/1/x");
    assertThat(first.mcNemar(second, Metric.LAS)).isEqualTo(new McNemar(2, 1));
    assertThat(first.mcNemar(second, Metric.UAS)).isEqualTo(new McNemar(1, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> first.mcNemar(compare("a", "a"), Metric.LAS));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 5", "3, 3", "9, 2", "40, 65", "1400, 1600", "100, 900"})
  void thePValueIsTheExactBinomialTail(int a, int b) {
    BigInteger tail = BigInteger.ZERO;
    BigInteger ways = BigInteger.ONE;
    for (long k = 0; k <= Math.min(a, b); k++) {
      tail = tail.add(ways);
      ways = ways.multiply(BigInteger.valueOf(a + b - k)).divide(BigInteger.valueOf(k + 1));
    }
    double exact = 2 * new BigDecimal(tail).divide(BigDecimal.valueOf(2).pow(a + b)).doubleValue();
    assertThat(new McNemar(a, b).pValue()).isCloseTo(Math.min(1, exact), withinPercentage(1e-6));
  }
}
