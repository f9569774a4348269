package org.planaria.internal.train.data;

import java.util.ArrayList;
import java.util.List;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;

/**
 * A list cut into parts for cross-validation. A fold is a run of consecutive sentences, so that the
 * names in one document are new to the others. The fold after the last is empty.
 */
public record Folds<T>(List<T> all, int count) {
  /**
   * Cuts a treebank that has at least one sentence.
   *
   * @throws DataException if a fold would be empty
   */
  public static Folds<Sentence> of(List<Sentence> treebank, int count) {
    if (treebank.size() < count) {
      throw new DataException(
          treebank.get(0).source(),
          count + " folds need as many sentences, and there are only " + treebank.size());
    }
    return new Folds<>(treebank, count);
  }

  public List<T> part(int fold) {
    return all.subList(border(fold), border(fold + 1));
  }

  /** A new list of all the other parts. */
  public List<T> without(int fold) {
    List<T> others = new ArrayList<>(all);
    others.subList(border(fold), border(fold + 1)).clear();
    return others;
  }

  private int border(int fold) {
    return (int) ((long) all.size() * Math.min(fold, count) / count);
  }
}
