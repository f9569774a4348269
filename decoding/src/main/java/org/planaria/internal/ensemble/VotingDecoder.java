package org.planaria.internal.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.chart.ChuLiuEdmonds;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.GivenArcs;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.RankedParse;

/** Finds the spanning tree with the most votes from several parsers (Sagae and Lavie 2006). */
final class VotingDecoder implements Decoder {
  /** The spanning tree needs quadratic memory, so past this the best member's tree wins whole. */
  private static final int MAX_WORDS = 1000;

  /** Each member's vote is this much less than the one before, which breaks ties. */
  private static final float DISCOUNT = 0.01f;

  private final List<Decoder> members;
  private final ChuLiuEdmonds spanningTree = new ChuLiuEdmonds();
  private float[] votes = new float[0];

  VotingDecoder(List<Decoder> members) {
    this.members = members;
  }

  @Override
  public Labels labels() {
    return members.get(0).labels();
  }

  @Override
  public Sentence parse(Sentence sentence, @Nullable Tree given) {
    return given == null
        ? parseAll(List.of(sentence)).get(0)
        : sentence.withTree(elect(ballots(sentence, given)));
  }

  /**
   * Each member reads all the sentences while its weights are in the cache. It skips those in which
   * every arc has a majority already, since no later vote could change them.
   */
  @Override
  public List<Sentence> parseAll(List<Sentence> sentences) {
    Tree[][] ballots = new Tree[sentences.size()][members.size()];
    @Nullable Tree[] winners = new Tree[sentences.size()];
    for (int member = 0; member < members.size(); member++) {
      for (int i = 0; i < ballots.length; i++) {
        if (winners[i] == null) {
          ballots[i][member] = members.get(member).parse(sentences.get(i)).tree();
          winners[i] = majority(ballots[i], member + 1);
        }
      }
    }
    List<Sentence> parses = new ArrayList<>(ballots.length);
    for (int i = 0; i < ballots.length; i++) {
      Tree winner = winners[i];
      parses.add(sentences.get(i).withTree(winner == null ? elect(ballots[i]) : winner));
    }
    return parses;
  }

  /**
   * The winner of the ballots cast so far, if each of its arcs outweighs all others, cast or not.
   */
  private @Nullable Tree majority(Tree[] ballots, int cast) {
    if (2 * cast < ballots.length || cast == ballots.length) {
      return null;
    }
    for (int word = 1; word <= ballots[0].size(); word++) {
      boolean decided = false;
      for (int i = 0; i < cast && !decided; i++) {
        decided = hasMajority(ballots[i], word, ballots, cast);
      }
      if (!decided) {
        return null;
      }
    }
    // Arcs with a majority may still form a cycle, and then the winner lacks one of them.
    Tree winner = elect(Arrays.copyOf(ballots, cast));
    for (int word = 1; word <= winner.size(); word++) {
      if (!hasMajority(winner, word, ballots, cast)) {
        return null;
      }
    }
    return winner;
  }

  private static boolean hasMajority(Tree tree, int word, Tree[] ballots, int cast) {
    float lead = 0;
    for (int i = 0; i < ballots.length; i++) {
      boolean agrees =
          i < cast
              && ballots[i].head(word) == tree.head(word)
              && ballots[i].label(word).equals(tree.label(word));
      lead += agrees ? weight(i) : -weight(i);
    }
    return lead > DISCOUNT / 2;
  }

  private Tree[] ballots(Sentence sentence, @Nullable Tree given) {
    Tree[] ballots = new Tree[members.size()];
    for (int i = 0; i < ballots.length; i++) {
      Tree parse = members.get(i).parse(sentence, given).tree();
      ballots[i] = given == null ? parse : GivenArcs.impose(given, parse, labels());
    }
    return ballots;
  }

  /** The winner and the members' own lists, ranked by their mean votes for each head. */
  @Override
  public List<RankedParse> best(Sentence sentence, int count, @Nullable Tree given) {
    Tree[] ballots = ballots(sentence, given);
    Set<Tree> trees = new LinkedHashSet<>(List.of(elect(ballots)));
    for (Decoder member : members) {
      member.best(sentence, count, given).forEach(parse -> trees.add(parse.sentence().tree()));
    }
    List<RankedParse> ranked = new ArrayList<>();
    for (Tree tree : trees) {
      ranked.add(new RankedParse(sentence.withTree(tree), support(tree, ballots) / ballots.length));
    }
    ranked.sort((a, b) -> Double.compare(b.score(), a.score()));
    return ranked.subList(0, Math.min(count, ranked.size()));
  }

  private static float weight(int member) {
    return 1 - DISCOUNT * member;
  }

  private static double support(Tree tree, Tree[] ballots) {
    long hundredths = 0;
    for (int i = 0; i < ballots.length; i++) {
      for (int word = 1; word <= tree.size(); word++) {
        hundredths += ballots[i].head(word) == tree.head(word) ? Math.round(100 * weight(i)) : 0;
      }
    }
    return hundredths / 100.0;
  }

  private Tree elect(Tree[] ballots) {
    int size = ballots[0].size();
    if (size > MAX_WORDS) {
      Tree best = ballots[0];
      for (Tree ballot : ballots) {
        best = support(ballot, ballots) > support(best, ballots) ? ballot : best;
      }
      return best;
    }
    int cells = (size + 1) * (size + 1);
    if (votes.length < cells) {
      votes = new float[cells];
    }
    Arrays.fill(votes, 0, cells, Float.NEGATIVE_INFINITY);
    for (int i = 0; i < ballots.length; i++) {
      for (int word = 1; word <= size; word++) {
        int cell = ballots[i].head(word) * (size + 1) + word;
        votes[cell] = Math.max(votes[cell], 0) + weight(i);
      }
    }
    int[] heads = spanningTree.decode(votes, size, labels().singleRoot());
    String[] labels = ballots[0].labels();
    for (int word = 1; word <= size; word++) {
      labels[word] = label(ballots, word, heads[word]);
    }
    return Tree.of(heads, labels);
  }

  /** The label with the most votes. A member that chose another head has a small say. */
  private static String label(Tree[] ballots, int word, int head) {
    String best = "";
    float most = 0;
    for (Tree ballot : ballots) {
      if (ballot.head(word) == head && !ballot.label(word).equals(best)) {
        float sum = 0;
        for (int i = 0; i < ballots.length; i++) {
          if (ballots[i].label(word).equals(ballot.label(word))) {
            sum += weight(i) * (ballots[i].head(word) == head ? 1 : 0.25f);
          }
        }
        if (sum > most) {
          best = ballot.label(word);
          most = sum;
        }
      }
    }
    return best;
  }
}
