package org.planaria.internal.train.exploration;

import java.util.SplittableRandom;
import org.planaria.internal.train.data.Example;
import org.planaria.internal.transitionparser.Joiner;
import org.planaria.internal.transitions.machine.Configuration;

/**
 * Cuts an arc from a gold tree, and has an {@link Updater} learn to put it back as the {@link
 * Joiner} would.
 */
public final class JoinExplorer {
  /** Parsers leave the heads of long arcs unattached most, so the longest of a few is cut. */
  private static final int DRAWS = 3;

  private final Updater updater;
  private final Joiner joiner;
  private final Configuration forest = new Configuration();

  public JoinExplorer(Updater updater) {
    this.updater = updater;
    joiner = new Joiner(updater);
  }

  /** Goes through an example, whose sentence the updater has loaded. */
  public void explore(Example example, SplittableRandom random) {
    int[] heads = example.heads();
    int size = heads.length - 1;
    int cut = 0;
    for (int i = 0; i < DRAWS; i++) {
      int word = 1 + random.nextInt(size);
      if (heads[word] != 0
          && (cut == 0 || Math.abs(heads[word] - word) > Math.abs(heads[cut] - cut))) {
        cut = word;
      }
    }
    if (cut == 0) {
      return;
    }
    int root = load(example, cut);
    updater.learnArc(forest, 0, root, 0, cut);
    joiner.survey(forest);
    int rival = 0;
    float highest = Float.NEGATIVE_INFINITY;
    for (int candidate : joiner.candidates(forest, cut)) {
      float score = updater.arcScore(forest, candidate, cut);
      if (candidate != heads[cut] && score > highest) {
        rival = candidate;
        highest = score;
      }
    }
    if (rival != 0) {
      updater.learnArc(forest, heads[cut], cut, rival, cut);
    }
  }

  /** Adds every arc but one, dependents' arcs first as a parser would, and returns the root. */
  private int load(Example example, int cut) {
    int[] heads = example.heads();
    int[] waiting = new int[heads.length];
    for (int word = 1; word < heads.length; word++) {
      waiting[heads[word]]++;
    }
    forest.reset(heads.length - 1);
    int root = 0;
    for (int start = 1; start < heads.length; start++) {
      for (int word = start; word != 0 && waiting[word] == 0; word = heads[word]) {
        waiting[word] = -1;
        waiting[heads[word]]--;
        if (heads[word] == 0) {
          root = word;
        } else if (word != cut) {
          forest.addArc(heads[word], word, Math.max(0, example.label(heads[word], word)));
        }
      }
    }
    return root;
  }
}
