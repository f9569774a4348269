package org.planaria.internal.neural.voting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.chart.BestTrees;
import org.planaria.internal.chart.ChuLiuEdmonds;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.GivenArcs;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.RankedParse;
import org.planaria.internal.storage.Fields;

/** Runs a {@link NetworkParser} on one thread. */
final class NetworkDecoder implements Decoder {
  /** What all the linear parsers together add to the score of an arc, and of a label. */
  private static final float ARC_VOTES = 3;

  private static final float LABEL_VOTES = 2;

  /** Scores for all arcs need quadratic memory, so past this the linear parsers decide alone. */
  private static final int MAX_WORDS = 500;

  private final CachedNetwork reader;
  private final List<Decoder> voters;
  private final Decoder fallback;
  private final Labels labels;
  private final ChuLiuEdmonds spanningTree = new ChuLiuEdmonds();

  NetworkDecoder(CachedNetwork reader, List<Decoder> voters, Decoder fallback) {
    this.reader = reader;
    this.voters = voters;
    this.fallback = fallback;
    labels = reader.network().labels();
  }

  @Override
  public Labels labels() {
    return labels;
  }

  /** Each voter reads all the sentences while its weights are in the cache. */
  @Override
  public List<Sentence> parseAll(List<Sentence> sentences) {
    reader.readAhead(sentences);
    List<List<Sentence>> byVoter = voters.stream().map(voter -> voter.parseAll(sentences)).toList();
    List<Sentence> parses = new ArrayList<>(sentences.size());
    for (Sentence sentence : sentences) {
      List<Tree> votes = byVoter.stream().map(list -> list.get(parses.size()).tree()).toList();
      parses.add(
          sentence.size() > MAX_WORDS
              ? fallback.parse(sentence)
              : rank(sentence, votes, null, 1).get(0).sentence());
    }
    return parses;
  }

  @Override
  public Sentence parse(Sentence sentence, @Nullable Tree given) {
    return best(sentence, 1, given).get(0).sentence();
  }

  @Override
  public List<RankedParse> best(Sentence sentence, int count, @Nullable Tree given) {
    if (sentence.size() > MAX_WORDS) {
      return fallback.best(sentence, count, given);
    }
    List<Tree> votes = voters.stream().map(voter -> voter.parse(sentence, given).tree()).toList();
    return rank(sentence, votes, given, count);
  }

  private List<RankedParse> rank(
      Sentence sentence, List<Tree> votes, @Nullable Tree given, int count) {
    SentenceScores reading = reader.read(sentence);
    float[] arcs = reading.arcs();
    int width = sentence.size() + 1;
    for (int word = 1; word < width; word++) {
      for (Tree vote : votes) {
        arcs[vote.head(word) * width + word] += ARC_VOTES / votes.size();
      }
    }
    GivenArcs.favour(given, arcs);
    List<RankedParse> parses = new ArrayList<>();
    for (int[] heads :
        BestTrees.of(spanningTree, arcs, sentence.size(), labels.singleRoot(), count)) {
      Sentence parsed = sentence.withTree(Tree.of(heads, label(reading, heads, votes)));
      parses.add(new RankedParse(parsed, BestTrees.score(arcs, heads)));
    }
    return parses;
  }

  private String[] label(SentenceScores reading, int[] heads, List<Tree> votes) {
    Matrix all = reading.labels(heads);
    String[] names = new String[heads.length];
    names[0] = Fields.EMPTY;
    for (int word = 1; word < heads.length; word++) {
      float[] scores = Arrays.copyOfRange(all.values, (word - 1) * all.columns, word * all.columns);
      for (Tree vote : votes) {
        int label = labels.id(vote.label(word));
        if (label >= 0 && vote.head(word) == heads[word]) {
          scores[label] += LABEL_VOTES / votes.size();
        }
      }
      names[word] = labels.name(labels.choices(heads[word]).best(scores));
    }
    return names;
  }
}
