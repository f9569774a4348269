package org.planaria.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.machine.WriteLog;

class SearchTest {
  private static final Labeler LABELER = (c, head, dependent) -> (head + 2 * dependent) % 5;

  static Stream<TransitionSystem> systems() {
    return Stream.of(
            "arc-eager",
            "arc-standard",
            "hybrid",
            "hybrid-swap",
            "swap",
            "easy-first",
            "1-planar",
            "2-planar",
            "attardi",
            "covington",
            "dag-eager")
        .map(TransitionSystem::named);
  }

  /** Random scores that depend on the nodes within two places, and on their arcs. */
  private record RandomScorer(long seed, int reach) implements TransitionScorer {
    @Override
    public void score(Configuration c, int legal, float[] scores) {
      long key = seed;
      int s1 = c.below(c.top());
      int b1 = c.next(c.front());
      for (int node :
          new int[] {c.below(s1), s1, c.top(), c.front(), b1, c.next(b1), c.inactiveTop()}) {
        key = key * 1_000_003 + node * 961L + c.head(node) * 31L + c.dependents(node);
      }
      SplittableRandom random = new SplittableRandom(key);
      for (int t = 0; t < 8; t++) {
        scores[t] = (float) random.nextDouble(-1, 1);
      }
    }
  }

  private static Search greedy(TransitionSystem system, boolean singleRoot) {
    return system.hasSites()
        ? new EasyFirstSearch(system, singleRoot)
        : new GreedySearch(system, singleRoot);
  }

  @ParameterizedTest
  @MethodSource("systems")
  void widthOneIsGreedy(TransitionSystem system) {
    for (int seed = 0; seed < 200; seed++) {
      TransitionScorer scorer = new RandomScorer(seed, 2);
      boolean singleRoot = seed % 2 == 0;
      int words = 1 + seed % 23;
      assertThat(
              new BeamSearch(
                      system,
                      singleRoot,
                      new SearchSettings(
                          1,
                          seed % 3 == 0
                              ? SearchSettings.Gain.LOG_PROBABILITY
                              : SearchSettings.Gain.SCORE))
                  .run(words, scorer, LABELER)
                  .heads())
          .isEqualTo(greedy(system, singleRoot).run(words, scorer, LABELER).heads());
    }
  }

  @ParameterizedTest
  @MethodSource("systems")
  void aNarrowedBeamKeepsOnlyTheItemsNearItsBest(TransitionSystem system) {
    BeamSearch none =
        new BeamSearch(system, true, new SearchSettings(8, SearchSettings.Gain.SCORE).withLag(0));
    BeamSearch some =
        new BeamSearch(system, true, new SearchSettings(8, SearchSettings.Gain.SCORE).withLag(0.5));
    int runnersUp = 0;
    for (int seed = 0; seed < 50; seed++) {
      TransitionScorer scorer = new RandomScorer(seed, 2);
      int words = 2 + seed % 20;
      assertThat(none.run(words, scorer, LABELER).heads())
          .isEqualTo(greedy(system, true).run(words, scorer, LABELER).heads());
      some.run(words, scorer, LABELER);
      assertThat(some.item(some.size() - 1).score()).isCloseTo(some.item(0).score(), within(0.5));
      runnersUp += some.size() - 1;
    }
    assertThat(runnersUp).isPositive();
  }

  @ParameterizedTest
  @MethodSource("systems")
  void aMergingBeamKeepsOneOfEachSignature(TransitionSystem system) {
    assumeFalse(system.hasSites());
    BeamSearch plain =
        new BeamSearch(system, true, new SearchSettings(8, SearchSettings.Gain.SCORE));
    BeamSearch merging =
        new BeamSearch(
            system, true, new SearchSettings(8, SearchSettings.Gain.SCORE).merging(true));
    int saved = 0;
    for (int seed = 0; seed < 50; seed++) {
      TransitionScorer scorer = new RandomScorer(seed, 2);
      plain.run(2 + seed % 20, scorer, LABELER);
      assertThat(merging.run(2 + seed % 20, scorer, LABELER).isTerminal()).isTrue();
      assertThat(IntStream.range(0, merging.size()).mapToObj(merging::configuration))
          .extracting(Configuration::signature)
          .doesNotHaveDuplicates();
      saved += plain.size() - merging.size();
    }
    assertThat(saved).isPositive();
  }

  @Test
  void aMergingEasyFirstBeamKeepsEachTreeOnce() {
    BeamSearch beam =
        new BeamSearch(
            TransitionSystem.named("easy-first"),
            true,
            new SearchSettings(1000, SearchSettings.Gain.SCORE).merging(true));
    beam.run(5, new RandomScorer(1, 2), LABELER);
    // There are 143 projective trees over five words.
    assertThat(IntStream.range(0, beam.size()).mapToObj(beam::configuration))
        .extracting(c -> Arrays.toString(c.heads()))
        .hasSize(143)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("systems")
  void anUnboundedBeamFindsTheBestDerivation(TransitionSystem system) {
    int words = system.stacks() > 1 || system.buildsGraphs() ? 3 : 4;
    BeamSearch beam =
        new BeamSearch(system, true, new SearchSettings(100_000, SearchSettings.Gain.SCORE));
    for (int seed = 0; seed < 3; seed++) {
      TransitionScorer scorer = new RandomScorer(seed, 2);
      Configuration configuration = system.newConfiguration();
      WriteLog trail = new WriteLog();
      configuration.reset(words);
      configuration.record(trail);
      beam.run(words, scorer, LABELER, null);
      assertThat(beam.item(0).score())
          .isCloseTo(exhaust(system, configuration, trail, scorer), within(1e-4));
    }
  }

  private static double exhaust(
      TransitionSystem system, Configuration c, WriteLog trail, TransitionScorer scorer) {
    double best = c.isTerminal() ? 0 : Double.NEGATIVE_INFINITY;
    for (int site = 0; site <= c.words() && !c.isTerminal(); site++) {
      boolean usable =
          system.hasSites() ? site > 0 && c.head(site) == 0 && c.next(site) != 0 : site == 0;
      for (int t = 0; usable && t < system.size(); t++) {
        int mark = trail.size();
        Moves.locate(c, Moves.of(site, t));
        if ((system.legal(c, true) & 1 << t) != 0) {
          float[] scores = new float[TransitionScorer.ROOM];
          scorer.score(c, 1 << t, scores);
          system.apply(c, t, LABELER);
          best = Math.max(best, scores[t] + exhaust(system, c, trail, scorer));
        }
        trail.undo(c, mark, trail.size());
        trail.truncate(mark);
      }
    }
    return best;
  }

  @ParameterizedTest
  @MethodSource("systems")
  void sharedHistoryGivesEachItemTheConfigurationOfItsOwnMoves(TransitionSystem system) {
    BeamSearch beam =
        new BeamSearch(system, true, new SearchSettings(6, SearchSettings.Gain.SCORE));
    for (int seed = 0; seed < 30; seed++) {
      int words = 2 + seed;
      beam.run(words, new RandomScorer(seed, 2), LABELER, null);
      for (int rank = 0; rank < beam.size(); rank++) {
        int[] moves = new int[beam.item(rank).depth];
        for (Item item = beam.item(rank); item.parent != null; item = item.parent) {
          moves[item.depth - 1] = item.move;
        }
        Configuration plain = system.newConfiguration();
        plain.reset(words);
        Arrays.stream(moves).forEach(move -> Moves.make(system, plain, move, LABELER));
        int records = (words + 2) * Configuration.STRIDE;
        assertThat(Arrays.copyOf(beam.configuration(rank).memory(), records))
            .isEqualTo(Arrays.copyOf(plain.memory(), records));
      }
    }
  }

  @Test
  void theRankedSitesOfALongSentenceGiveTheMovesOfAScan() {
    TransitionSystem system = TransitionSystem.named("easy-first");
    for (int seed = 0; seed < 40; seed++) {
      TransitionScorer smooth = new RandomScorer(seed, 2);
      TransitionScorer tied =
          (c, legal, scores) -> {
            smooth.score(c, legal, scores);
            scores[0] = Math.round(2 * scores[0]);
            scores[1] = Math.round(2 * scores[1]);
          };
      EasyFirstSearch search = new EasyFirstSearch(system, seed % 2 == 0);
      for (TransitionScorer scorer : List.of(smooth, tied)) {
        int[] ranked = search.run(240 + seed, scorer, LABELER).heads();
        EasyFirstSearch.Chooser scan = (c, scores, mayStop) -> scores.bestByScan(c, mayStop);
        assertThat(ranked).isEqualTo(search.run(240 + seed, scorer, LABELER, scan).heads());
      }
    }
  }

  @Test
  void rescoringNearAnAttachmentEqualsRescoringEverywhere() {
    TransitionSystem system = TransitionSystem.named("easy-first");
    for (int seed = 0; seed < 300; seed++) {
      int words = 1 + seed % 30;
      assertThat(greedy(system, true).run(words, new RandomScorer(seed, 2), LABELER).heads())
          .isEqualTo(
              greedy(system, true)
                  .run(words, new RandomScorer(seed, Integer.MAX_VALUE), LABELER)
                  .heads());
    }
  }
}
