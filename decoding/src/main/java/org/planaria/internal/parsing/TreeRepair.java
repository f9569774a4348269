package org.planaria.internal.parsing;

import static org.planaria.internal.parsing.LabelRules.setOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.planaria.core.Sentence;

/**
 * Makes a tree obey {@link LabelRules}, as the last step of decoding. A leaf with dependents takes
 * another label if one scores nearly as well. Otherwise it hands them all to its own head, which
 * keeps a projective tree projective. Of two rivals, the one that loses less takes its best label
 * that breaks no rule. It can also make a tree follow {@link Guidelines}. Belongs to one thread.
 */
public final class TreeRepair {
  /** Scores the labels of an arc. */
  public interface LabelScorer {
    /** Returns a score for each label, which holds until the next call. */
    float[] scores(int head, int dependent);
  }

  /** In training margins, for each kind of dependent that a leaf would hand on. */
  private static final float COST_OF_MOVING = 0.7f;

  /**
   * In training margins. A model that is surer than this of a label has learnt it from a treebank
   * that departs from the guidelines.
   */
  private static final float WORTH_OF_A_GUIDELINE = 1;

  private final LabelRules rules;
  private final Labels labels;
  private final boolean[] excluded;

  /** By word, the set of its dependents' labels. */
  private long[] dependents = new long[0];

  /** By word, those of them that it has more than once. */
  private long[] repeated = new long[0];

  /** Makes a repairer that never assigns the {@code excluded} labels. */
  public TreeRepair(LabelRules rules, Labels labels, boolean[] excluded) {
    this.rules = rules;
    this.labels = labels;
    this.excluded = excluded;
  }

  /** Whether a tree, given as each word's head and label, breaks no rule. */
  boolean obeys(int[] heads, int[] ids) {
    if (dependents.length < heads.length) {
      dependents = new long[2 * heads.length];
      repeated = new long[dependents.length];
    }
    Arrays.fill(dependents, 0, heads.length, 0);
    Arrays.fill(repeated, 0, heads.length, 0);
    long broken = 0;
    for (int word = 1; word < heads.length; word++) {
      int head = heads[word];
      if (head != 0) {
        broken |= dependents[head] & rules.rivals(ids[word]);
        broken |= setOf(ids[word]) & rules.barredBelow(ids[head]);
        repeated[head] |= dependents[head] & setOf(ids[word]);
        dependents[head] |= setOf(ids[word]);
      }
    }
    return broken == 0;
  }

  /** Changes the arrays. A word for which every label breaks some rule keeps its own. */
  public void repair(int[] heads, int[] ids, LabelScorer scorer) {
    if (!obeys(heads, ids)) {
      relabelDoubtfulLeaves(heads, ids, scorer);
      emptyLeaves(heads, ids);
      if (!obeys(heads, ids)) {
        separateRivals(heads, ids, scorer);
      }
    }
  }

  /** Changes the labels that break a guideline, the least certain first. */
  public void follow(
      Guidelines guidelines, Sentence sentence, int[] heads, int[] ids, LabelScorer scorer) {
    obeys(heads, ids);
    Admission follows =
        (word, label) -> {
          int head = heads[word];
          long siblings = (dependents[head] & ~setOf(ids[word])) | repeated[head];
          return guidelines.allow(label, sentence, word, head, siblings, dependents[word]);
        };
    List<Change> changes = new ArrayList<>();
    for (int word = 1; word < heads.length; word++) {
      if (heads[word] != 0 && !follows.admits(word, ids[word])) {
        changes.add(cheapestChange(word, heads[word], ids, scorer, follows));
      }
    }
    Collections.sort(changes);
    for (Change change : changes) {
      if (change.loss < WORTH_OF_A_GUIDELINE
          && !follows.admits(change.word, ids[change.word])
          && follows.admits(change.word, change.label)) {
        ids[change.word] = change.label;
        obeys(heads, ids);
      }
    }
  }

  private void relabelDoubtfulLeaves(int[] heads, int[] ids, LabelScorer scorer) {
    for (int word = 1; word < heads.length; word++) {
      if (mustBeEmptied(word, heads, ids)) {
        Change change = cheapestChange(word, heads[word], ids, scorer);
        if (change.loss < COST_OF_MOVING * Long.bitCount(dependents[word])) {
          ids[word] = change.label;
        }
      }
    }
  }

  /** Each word goes to its nearest ancestor that keeps its dependents. */
  private void emptyLeaves(int[] heads, int[] ids) {
    for (int word = 1; word < heads.length; word++) {
      while (heads[word] != 0 && mustBeEmptied(heads[word], heads, ids)) {
        heads[word] = heads[heads[word]];
      }
    }
  }

  private boolean mustBeEmptied(int word, int[] heads, int[] ids) {
    return heads[word] != 0 && (dependents[word] & rules.barredBelow(ids[word])) != 0;
  }

  private void separateRivals(int[] heads, int[] ids, LabelScorer scorer) {
    // Each word's previous sibling, and each head's latest dependent.
    int[] previous = new int[heads.length];
    int[] latest = new int[heads.length];
    for (int word = 1; word < heads.length; word++) {
      int head = heads[word];
      previous[word] = latest[head];
      latest[head] = word;
      if (head != 0 && (dependents[head] & rules.rivals(ids[word])) != 0) {
        for (int other = previous[word]; other != 0; other = previous[other]) {
          if ((setOf(ids[other]) & rules.rivals(ids[word])) != 0) {
            Change mine = cheapestChange(word, head, ids, scorer);
            Change theirs = cheapestChange(other, head, ids, scorer);
            Change change = mine.loss <= theirs.loss ? mine : theirs;
            ids[change.word] = change.label;
            dependents[head] |= setOf(change.label);
          }
        }
      }
    }
  }

  private record Change(int word, int label, float loss) implements Comparable<Change> {
    @Override
    public int compareTo(Change other) {
      return Float.compare(loss, other.loss);
    }
  }

  private interface Admission {
    boolean admits(int word, int label);
  }

  private Change cheapestChange(int word, int head, int[] ids, LabelScorer scorer) {
    return cheapestChange(word, head, ids, scorer, (any, label) -> true);
  }

  private Change cheapestChange(int word, int head, int[] ids, LabelScorer scorer, Admission also) {
    float[] scores = scorer.scores(head, word);
    Change best = new Change(word, ids[word], Float.POSITIVE_INFINITY);
    for (int label = 0; label < labels.size(); label++) {
      float loss = scores[ids[word]] - scores[label];
      if (loss < best.loss
          && !excluded[label]
          && labels.choices(head).allows(label)
          && (dependents[head] & rules.rivals(label)) == 0
          && (dependents[word] & rules.barredBelow(label)) == 0
          && (setOf(label) & rules.barredBelow(ids[head])) == 0
          && also.admits(word, label)) {
        best = new Change(word, label, loss);
      }
    }
    return best;
  }
}
