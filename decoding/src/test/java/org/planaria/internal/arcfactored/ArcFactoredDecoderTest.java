package org.planaria.internal.arcfactored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.chart.Algorithm;
import org.planaria.internal.graph.AllTrees;
import org.planaria.internal.graph.Projectivity;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.DecoderOptions;
import org.planaria.internal.parsing.ExactOptions;
import org.planaria.internal.parsing.RankedParse;
import org.planaria.internal.parsing.Untrained;

class ArcFactoredDecoderTest {
  private final Random random = new Random(7);

  private static double score(ArcScorer scorer, int[] heads) {
    return IntStream.range(1, heads.length).mapToDouble(d -> scorer.score(heads[d], d)).sum();
  }

  @ParameterizedTest
  @CsvSource({"mst,1", "mst,2", "eisner,1", "eisner,2"})
  void theBestParsesAreThoseOfEnumeration(String algorithm, int roots) {
    ArcFactoredModel model = Untrained.arcFactored(algorithm, Untrained.labels(roots), random);
    Decoder decoder = model.decoder(DecoderOptions.DEFAULTS);
    ArcScorer scorer = new ArcScorer(model.features(), model.arcWeights());
    for (int i = 0; i < 20; i++) {
      int size = 1 + i % 5;
      Sentence sentence = Untrained.sentence(size, random);
      scorer.load(sentence);
      List<Double> expected =
          (roots == 1 ? AllTrees.trees(size) : AllTrees.forests(size))
              .stream()
                  .filter(heads -> algorithm.equals("mst") || Projectivity.isProjective(heads))
                  .map(heads -> score(scorer, heads))
                  .sorted(Comparator.reverseOrder())
                  .limit(4)
                  .toList();
      List<RankedParse> parses = decoder.best(sentence, 4, null);
      assertThat(parses).hasSameSizeAs(expected);
      assertThat(decoder.parse(sentence)).isEqualTo(parses.get(0).sentence());
      for (int rank = 0; rank < parses.size(); rank++) {
        Tree tree = parses.get(rank).sentence().tree();
        assertThat(parses.get(rank).score()).isCloseTo(expected.get(rank), within(1e-3));
        assertThat(score(scorer, tree.heads())).isCloseTo(expected.get(rank), within(1e-3));
        for (int word = 1; word <= size; word++) {
          assertThat(Set.of("root", "top").contains(tree.label(word)))
              .isEqualTo(tree.head(word) == 0);
        }
      }
    }
  }

  @Test
  void givenArcsGetTheBestTreeThatHoldsThem() {
    ArcFactoredModel model = Untrained.arcFactored("mst", Untrained.LABELS, random);
    Decoder decoder = model.decoder(DecoderOptions.DEFAULTS);
    ArcScorer scorer = new ArcScorer(model.features(), model.arcWeights());
    List<int[]> trees = AllTrees.trees(5);
    for (int i = 0; i < 40; i++) {
      Sentence sentence = Untrained.sentence(5, random);
      Tree whole = Untrained.tree(5, random);
      int[] given = whole.heads();
      Arrays.setAll(given, word -> random.nextBoolean() ? given[word] : Tree.NO_HEAD);
      List<int[]> fitting = trees.stream().filter(heads -> holds(heads, given)).toList();
      int[] found = decoder.parse(sentence, Tree.of(given, whole.labels())).tree().heads();
      scorer.load(sentence);
      double best = fitting.stream().mapToDouble(heads -> score(scorer, heads)).max().orElseThrow();
      assertThat(holds(found, given)).isTrue();
      assertThat(score(scorer, found)).isCloseTo(best, within(1e-2));
    }
  }

  private static boolean holds(int[] heads, int[] given) {
    return IntStream.range(1, heads.length).allMatch(d -> given[d] < 0 || given[d] == heads[d]);
  }

  @Test
  void aLongSentenceIsRefusedUnlessItMayBeSplit() {
    ArcFactoredModel model = Untrained.arcFactored("eisner", Untrained.LABELS, random);
    Sentence sentence = Untrained.sentence(Algorithm.EISNER.maxWords(false) + 1, random);
    assertThatThrownBy(() -> model.decoder(DecoderOptions.DEFAULTS).parse(sentence))
        .hasMessageContaining("the fallback 'split' takes any length");
    List<Sentence> heard = new ArrayList<>();
    DecoderOptions split =
        DecoderOptions.of(0, new ExactOptions(null, 0, "split", heard::add), false);
    int[] heads = model.decoder(split).parse(sentence).tree().heads();
    assertThat(Untrained.roots(heads)).isOne();
    assertThat(Projectivity.isProjective(heads)).isTrue();
    assertThat(heard).hasSize(1);
  }
}
