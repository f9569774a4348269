package org.planaria.internal.arcfactored;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.chart.Algorithm;
import org.planaria.internal.chart.BoundedDecoder;
import org.planaria.internal.chart.Eisner;
import org.planaria.internal.chart.RefusedException;
import org.planaria.internal.faults.FaultKind;
import org.planaria.internal.linear.LinearLabeler;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.ExactOptions;
import org.planaria.internal.parsing.GivenArcs;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.RankedParse;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.weights.Noise;

/** Runs an {@link ArcFactoredModel}, and hands what its decoder refuses to the user's fallback. */
public final class ArcFactoredDecoder implements Decoder {
  /** The fallback that takes any length, by parsing a sentence in pieces. */
  static final String SPLIT = "split";

  private static final int PIECE_WORDS = 200;

  private final Labels labels;
  private final ArcScorer scorer;
  private final Labeler labeler;
  private final TreeLabeler treeLabeler = new TreeLabeler();
  private final BoundedDecoder decoder;
  private final @Nullable BoundedDecoder fallback;
  private final boolean splits;
  private final @Nullable Consumer<Sentence> fallbackListener;

  ArcFactoredDecoder(ArcFactoredModel model, ExactOptions exact, Noise noise) {
    Algorithm algorithm = model.algorithm(exact);
    // The model's pruning was chosen for a costly schema, and would only hinder an array decoder.
    boolean inheritsPruning = exact.decoder == null || !algorithm.isArrayDecoder();
    int prune = exact.prune == 0 && inheritsPruning ? model.prune() : exact.prune;
    labels = model.labels();
    scorer = new ArcScorer(model.features(), noise.over(model.arcWeights()));
    labeler =
        new LinearLabeler(
            model.features(), scorer.words(), noise.over(model.labelWeights()), labels);
    FaultKind costly = prune == 0 ? FaultKind.COSTLY_SENTENCE : FaultKind.COSTLY_THOUGH_PRUNED;
    decoder =
        new BoundedDecoder(
            algorithm, prune, algorithm.isArrayDecoder() ? FaultKind.LONG_SENTENCE : costly);
    splits = SPLIT.equals(exact.fallback);
    Algorithm other = exact.fallback == null || splits ? null : exact.find(exact.fallback);
    fallback =
        other == null
            ? null
            : new BoundedDecoder(
                other, other.isArrayDecoder() ? 0 : prune, FaultKind.LONG_SENTENCE);
    fallbackListener = exact.fallbackListener;
  }

  @Override
  public Labels labels() {
    return labels;
  }

  @Override
  public Sentence parse(Sentence sentence, @Nullable Tree given) {
    return label(sentence, trees(sentence, given, 1).get(0));
  }

  /** The list is not steered towards given arcs. */
  @Override
  public List<RankedParse> best(Sentence sentence, int count, @Nullable Tree given) {
    List<RankedParse> parses = new ArrayList<>();
    for (int[] heads : trees(sentence, null, count)) {
      double score = 0;
      for (int word = 1; word < heads.length; word++) {
        score += scorer.score(heads[word], word);
      }
      parses.add(new RankedParse(label(sentence, heads), score));
    }
    return parses;
  }

  private List<int[]> trees(Sentence sentence, @Nullable Tree given, int count) {
    scorer.load(sentence);
    Supplier<float[]> scores = () -> GivenArcs.favour(given, scorer.table(0, sentence.size()));
    try {
      return decoder.best(sentence, scores, labels.singleRoot(), count);
    } catch (RefusedException e) {
      if (fallback == null && !splits) {
        throw e;
      }
      List<int[]> trees =
          fallback == null
              ? List.of(inPieces(sentence.size()))
              : fallback.best(sentence, scores, labels.singleRoot(), count);
      if (fallbackListener != null) {
        fallbackListener.accept(sentence);
      }
      return trees;
    }
  }

  /** Finds the best projective tree of each piece, and hangs its root from the one before. */
  private int[] inPieces(int size) {
    Eisner eisner = new Eisner();
    int[] heads = new int[size + 1];
    int root = 0;
    for (int offset = 0; offset < size; offset += PIECE_WORDS) {
      int n = Math.min(PIECE_WORDS, size - offset);
      int[] piece = eisner.decode(scorer.table(offset, n), n, true);
      for (int word = 1; word <= n; word++) {
        heads[offset + word] = piece[word] == 0 ? root : offset + piece[word];
        root = piece[word] == 0 ? offset + word : root;
      }
    }
    return heads;
  }

  private Sentence label(Sentence sentence, int[] heads) {
    return RawSentence.withParse(
        sentence, heads, treeLabeler.label(heads, labeler), labels.table());
  }
}
