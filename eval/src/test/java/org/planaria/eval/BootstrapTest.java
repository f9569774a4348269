package org.planaria.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;

class BootstrapTest {
  private static final int SENTENCES = 4;

  @Test
  void anEmptyGoldAgainstInvisibleWordsHasNoResult() {
    Tree tree = Tree.of(new int[] {-1, 0}, new String[] {"_", "root"});
    Sentence invisible = Sentence.builder().word("\u00a0").build().withTree(tree);
    Evaluation empty = Evaluation.of(List.of(), List.of(invisible), Convention.CONLL18);
    assertThat(empty.bootstrap(empty, Metric.LP_NP).pValue()).isNaN();
  }

  /** Each of the 256 resamples is scored as a corpus of its own. */
  @ParameterizedTest
  @EnumSource(names = {"LAS", "UAS", "LP_NP", "LR_NP"})
  void agreesWithTheEnumerationOfAllResamples(Metric metric) {
    Random random = new Random(metric.name().hashCode());
    int defined = 0;
    for (int round = 0; round < 12; round++) {
      Convention convention = round % 2 == 0 ? Convention.CONLL18 : Convention.CONLLX;
      List<Sentence> gold = treebank(random);
      List<Sentence> first = mix(gold, treebank(random), random);
      List<Sentence> second = mix(gold, treebank(random), random);
      Evaluation a = Evaluation.of(gold, first, convention);
      Evaluation b = Evaluation.of(gold, second, convention);
      Bootstrap test = a.bootstrap(b, metric);
      if (Double.isNaN(gain(a, b, metric))) {
        assertThat(test.pValue()).isNaN();
        continue;
      }
      defined++;
      double[] exact = new double[256];
      for (int code = 0; code < exact.length; code++) {
        double gain =
            gain(
                Evaluation.of(resample(gold, code), resample(first, code), convention),
                Evaluation.of(resample(gold, code), resample(second, code), convention),
                metric);
        exact[code] = Double.isNaN(gain) ? 0 : gain;
      }
      Arrays.sort(exact);
      long tail =
          Math.min(
              Arrays.stream(exact).filter(gain -> gain <= 0).count(),
              Arrays.stream(exact).filter(gain -> gain >= 0).count());
      assertThat(test.difference()).isEqualTo(gain(a, b, metric));
      assertThat(test.pValue()).isCloseTo(Math.min(1, 2.0 * (double) tail / 256), within(0.03));
      // 2.5% of the resamples are 6.4, and the sampling error is 0.4.
      assertThat(test.low()).isBetween(exact[5], exact[7]);
      assertThat(test.high()).isBetween(exact[248], exact[250]);
      assertThat(a.bootstrap(b, metric)).isEqualTo(test);
    }
    assertThat(defined).isGreaterThan(8);
  }

  @Test
  void oneCrossingArcProvesNothing() {
    String gold = "a/3/x b/0/root c/2/x | d | e | f";
    Bootstrap test =
        Sentences.compare(gold, gold.replace("a/3", "a/2"))
            .bootstrap(Sentences.compare(gold, gold), Metric.LR_NP);
    assertThat(test.difference()).isEqualTo(100);
    assertThat(test.pValue()).isCloseTo(2 * Math.pow(0.75, 4), within(0.03));
  }

  @Test
  void otherTokensCountInTheirGoldSentence() {
    String gold = "a b/1/x | c d/1/x e/1/x";
    Evaluation cut = Sentences.compare(gold, "a b/1/x c/0/root de/3/x");
    Bootstrap test = cut.bootstrap(Sentences.compare(gold, gold), Metric.LAS);
    assertThat(test.difference()).isEqualTo(100 - cut.las());
    assertThat(test.low()).isZero();
    assertThat(test.high()).as("twice the second sentence, with an F1 of 40").isEqualTo(60);
  }

  @Test
  void refusesOtherGoldAndOtherMetrics() {
    Evaluation one = Sentences.compare("a b", "a b");
    assertThatIllegalArgumentException().isThrownBy(() -> one.bootstrap(one, Metric.UPOS));
    for (String other : List.of("a c", "a | b")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> one.bootstrap(Sentences.compare(other, other), Metric.LAS));
    }
  }

  private static double gain(Evaluation first, Evaluation second, Metric metric) {
    Score a = first.score(metric);
    Score b = second.score(metric);
    return a.gold() == 0 || b.gold() == 0 ? Double.NaN : b.f1() - a.f1();
  }

  private static List<Sentence> resample(List<Sentence> all, int code) {
    List<Sentence> sample = new ArrayList<>();
    for (int i = 0; i < SENTENCES; i++) {
      sample.add(all.get((code >> (2 * i)) & 3));
    }
    return sample;
  }

  private static List<Sentence> mix(List<Sentence> gold, List<Sentence> other, Random random) {
    List<Sentence> mixed = new ArrayList<>(other);
    int kept = random.nextInt(SENTENCES);
    mixed.set(kept, gold.get(kept));
    return mixed;
  }

  /** Sentences of 4 to 7 words, of which the third is a comma. */
  private static List<Sentence> treebank(Random random) {
    String[] sentences = new String[SENTENCES];
    for (int i = 0; i < SENTENCES; i++) {
      StringJoiner words = new StringJoiner(" ").add("w");
      for (int word = 2; word <= 4 + i; word++) {
        int head = 1 + random.nextInt(word - 1);
        words.add((word == 3 ? "," : "w") + "/" + head + (random.nextInt(4) == 0 ? "/x" : "/y"));
      }
      sentences[i] = words.toString();
    }
    return Sentences.of("test", sentences);
  }
}
