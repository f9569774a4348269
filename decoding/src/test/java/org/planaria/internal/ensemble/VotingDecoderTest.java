package org.planaria.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.graph.AllTrees;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.FixedDecoder;
import org.planaria.internal.parsing.RankedParse;
import org.planaria.internal.parsing.Untrained;

class VotingDecoderTest {
  private final Random random = new Random(1);

  private static VotingDecoder voting(List<Tree> ballots) {
    return new VotingDecoder(ballots.stream().<Decoder>map(FixedDecoder::new).toList());
  }

  /** Drawn from a few trees, so that there are majorities as well as ties. */
  private List<Tree> ballots(int words, int members) {
    List<Tree> few = Stream.generate(() -> Untrained.tree(words, random)).limit(3).toList();
    return Stream.generate(() -> few.get(random.nextInt(3))).limit(members).toList();
  }

  /** In hundredths of a vote. */
  private static int votes(int[] heads, List<Tree> ballots) {
    int sum = 0;
    for (int member = 0; member < ballots.size(); member++) {
      for (int word = 1; word < heads.length; word++) {
        sum += ballots.get(member).head(word) == heads[word] ? 100 - member : 0;
      }
    }
    return sum;
  }

  private static boolean everyArcHasAVote(int[] heads, List<Tree> ballots) {
    return IntStream.range(1, heads.length)
        .allMatch(word -> ballots.stream().anyMatch(tree -> tree.head(word) == heads[word]));
  }

  @Test
  void noTreeOfProposedArcsHasMoreVotesThanTheWinner() {
    for (int i = 0; i < 200; i++) {
      int words = 1 + i % 5;
      List<Tree> ballots = ballots(words, 2 + random.nextInt(5));
      int[] winner = voting(ballots).parse(Untrained.sentence(words, random)).tree().heads();
      int most =
          AllTrees.trees(words).stream()
              .filter(heads -> everyArcHasAVote(heads, ballots))
              .mapToInt(heads -> votes(heads, ballots))
              .max()
              .orElseThrow();
      assertThat(Untrained.roots(winner)).isOne();
      assertThat(votes(winner, ballots)).as("%s", ballots).isEqualTo(most);
    }
  }

  @Test
  void stoppingEarlyGivesTheTreeOfAFullVote() {
    for (int i = 0; i < 400; i++) {
      Sentence sentence = Untrained.sentence(1 + i % 6, random);
      VotingDecoder voting = voting(ballots(sentence.size(), 2 + random.nextInt(6)));
      assertThat(voting.parse(sentence))
          .isEqualTo(voting.best(sentence, 1, null).get(0).sentence());
    }
  }

  @Test
  void membersAfterAMajorityAreNotAsked() {
    Tree tree = Untrained.tree(6, random);
    List<FixedDecoder> members = Stream.generate(() -> new FixedDecoder(tree)).limit(5).toList();
    new VotingDecoder(List.copyOf(members)).parse(Untrained.sentence(6, random));
    assertThat(members).extracting(FixedDecoder::calls).containsExactly(1, 1, 1, 0, 0);
  }

  private static Tree pair(String label) {
    return Tree.of(new int[] {0, 0, 1}, new String[] {"", "root", label});
  }

  @Test
  void labelsAreVotedOnAndTheFirstMemberBreaksTies() {
    Sentence sentence = Untrained.sentence(2, random);
    assertThat(voting(List.of(pair("a"), pair("b"), pair("b"))).parse(sentence).tree())
        .isEqualTo(pair("b"));
    assertThat(voting(List.of(pair("c"), pair("b"), pair("a"))).parse(sentence).tree())
        .isEqualTo(pair("c"));
  }

  @Test
  void theBestParsesDifferAndAreRankedByTheirVotes() {
    for (int i = 0; i < 50; i++) {
      List<Tree> ballots = ballots(6, 4);
      List<RankedParse> parses = voting(ballots).best(Untrained.sentence(6, random), 9, null);
      assertThat(parses.stream().map(parse -> parse.sentence().tree()))
          .doesNotHaveDuplicates()
          .containsAll(ballots);
      assertThat(parses.stream().map(parse -> -parse.score())).isSorted();
      for (RankedParse parse : parses) {
        assertThat(parse.score())
            .isCloseTo(votes(parse.sentence().tree().heads(), ballots) / 400.0, within(1e-9));
      }
    }
  }

  @Test
  void aGivenTreeOutweighsAllMembers() {
    for (int i = 0; i < 50; i++) {
      Tree given = Untrained.tree(7, random);
      assertThat(voting(ballots(7, 3)).parse(Untrained.sentence(7, random), given).tree())
          .isEqualTo(given);
    }
  }

  @Test
  void aVeryLongSentenceGetsTheTreeWithTheMostSupport() {
    Tree odd = Untrained.tree(1001, random);
    Tree shared = Untrained.tree(1001, random);
    assertThat(voting(List.of(odd, shared, shared)).parse(Untrained.sentence(1001, random)).tree())
        .isEqualTo(shared);
  }
}
