package org.planaria.internal.train.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.train.data.Folds;
import org.planaria.internal.train.learning.Parallel;
import org.planaria.models.Parser;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;
import org.planaria.train.Trainer;

/**
 * Finds the arcs of a treebank that are most likely wrong, among those that a model of the other
 * folds disputes.
 *
 * <p>The model's confidence alone ranks them badly, since it makes more mistakes than annotators
 * do, some with great confidence. But where the model is wrong, the treebank's arc is mostly of a
 * common kind, and a slip seldom is. So the odds of the model's arc are divided by the number of
 * arcs like the treebank's.
 */
public final class TreebankCheck {
  /**
   * A word whose head or label the model disputes.
   *
   * @param parse the model's tree
   * @param confidence the probability of the model's arc
   * @param similar how many arcs of the treebank, with this one, have its tags, label and direction
   */
  public record Suspect(Sentence sentence, int word, Tree parse, double confidence, int similar) {
    double suspicion() {
      return confidence / (1 - confidence) / similar;
    }
  }

  private record ArcKind(String headTag, String tag, String label, boolean leftward) {
    static ArcKind of(Sentence sentence, Tree tree, int word) {
      int head = tree.head(word);
      String headTag = head == 0 ? "" : tag(sentence, head);
      return new ArcKind(headTag, tag(sentence, word), tree.label(word), word < head);
    }

    /** XPOS stands in for UPOS, as it does for the parser. */
    private static String tag(Sentence sentence, int word) {
      return sentence.upos(word).equals("_") ? sentence.xpos(word) : sentence.upos(word);
    }
  }

  private final Folds<Sentence> folds;
  private final Map<ArcKind, Integer> kinds = new HashMap<>();

  /** Takes sentences with whole trees. */
  public TreebankCheck(List<Sentence> treebank, int foldCount) {
    folds = Folds.of(treebank, foldCount);
    for (Sentence sentence : treebank) {
      Tree tree = sentence.tree();
      for (int word = 1; word <= tree.size(); word++) {
        kinds.merge(ArcKind.of(sentence, tree, word), 1, Integer::sum);
      }
    }
  }

  /** Trains a model for each fold, and returns every disputed arc, the most suspect first. */
  public List<Suspect> run(TrainOptions options, TrainListener listener) throws IOException {
    AtomicInteger epochsDone = new AtomicInteger();
    TrainListener training =
        new DistinctWarnings(listener) {
          @Override
          public void epoch(int epoch, int epochs, double devLas) {
            listener.progress(epochsDone.incrementAndGet(), (long) epochs * folds.count());
          }
        };
    // Shortcuts take longer to learn than they would save on one fold.
    Trainer trainer =
        new Trainer(options.withShortcuts(false).withThreads(1)).withListener(training);
    return Parallel.map(options.threads(), folds.count(), fold -> suspects(fold, trainer)).stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(Suspect::suspicion).reversed())
        .toList();
  }

  private List<Suspect> suspects(int fold, Trainer trainer) {
    try {
      Parser parser = trainer.train(folds.without(fold), List.of());
      return folds.part(fold).stream().flatMap(s -> suspects(s, parser).stream()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Suspect> suspects(Sentence sentence, Parser parser) {
    Sentence parsed = parser.parse(sentence);
    Tree given = sentence.tree();
    Tree parse = parsed.tree();
    if (parse.equals(given)) {
      return List.of();
    }
    double[] confidence = parser.confidence(parsed);
    List<Suspect> suspects = new ArrayList<>();
    for (int word = 1; word <= given.size(); word++) {
      if (given.head(word) != parse.head(word) || !given.label(word).equals(parse.label(word))) {
        int similar = kinds.getOrDefault(ArcKind.of(sentence, given, word), 1);
        suspects.add(new Suspect(sentence, word, parse, confidence[word], similar));
      }
    }
    return suspects;
  }
}
