package org.planaria.internal.transitions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planaria.core.Arc;
import org.planaria.internal.graph.AllTrees;
import org.planaria.internal.graph.Dominance;

class LiftingTest {

  @ParameterizedTest
  @CsvSource({"arc-eager, 5", "1-planar, 5", "2-planar, 6", "attardi-2, 5"})
  void liftsAsFewArcsAsAnyMemberOfTheClassNeeds(String name, int words) {
    TransitionSystem system = TransitionSystem.named(name);
    List<int[]> forests = AllTrees.forests(words);
    List<int[]> members = forests.stream().filter(h -> Arrays.equals(system.fit(h), h)).toList();
    assertThat(members.size()).isLessThan(forests.size());
    for (int[] heads : forests.stream().filter(h -> !Arrays.equals(system.fit(h), h)).toList()) {
      Dominance dominance = new Dominance(heads);
      int[] fitted = system.fit(heads);
      assertThat(isLifted(heads, dominance, fitted)).isTrue();
      assertThat(
              members.stream()
                  .filter(member -> isLifted(heads, dominance, member))
                  .mapToLong(member -> lifts(heads, member))
                  .min())
          .hasValue(lifts(heads, fitted));
    }
  }

  private static boolean isLifted(int[] heads, Dominance dominance, int[] other) {
    return IntStream.range(1, heads.length).allMatch(w -> dominance.dominates(other[w], heads[w]))
        && (Derivations.roots(heads) > 1 || Derivations.roots(other) == 1);
  }

  private static long lifts(int[] heads, int[] other) {
    return IntStream.range(1, heads.length).filter(word -> heads[word] != other[word]).count();
  }

  @Test
  void arcsOutOfAUsersReachLeaveTheirWordsAsRoots() {
    TransitionSystem leftOnly = TransitionSystem.parse("SH\nLA; RE", "left-only");
    int[] fitted = leftOnly.fit(new int[] {0, 2, 0, 4, 2});
    assertThat(Derivations.rebuild(leftOnly, fitted)).containsExactly(0, 2, 0, 4, 0);
  }

  @Test
  void aGraphKeepsItsRootArcsAndLosesLoopsRepeatsAndTheWorstCrossing() {
    List<Arc> kept =
        List.of(new Arc(0, 3, "root"), new Arc(3, 1, "a"), new Arc(3, 5, "b"), new Arc(2, 1, "c"));
    List<Arc> lost =
        List.of(new Arc(2, 4, "crossing"), new Arc(3, 1, "again"), new Arc(4, 4, "loop"));
    List<Arc> all = Stream.concat(kept.stream(), lost.stream()).toList();
    TransitionSystem system = TransitionSystem.named("1-planar:none");
    assertThat(system.fit(5, all)).isEqualTo(kept);
    assertThat(system.extend(5, lost.subList(0, 1), kept))
        .containsExactly(lost.get(0), kept.get(0), kept.get(3));
  }
}
