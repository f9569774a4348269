package org.planaria.internal.train.experiment;

import java.util.List;
import java.util.stream.IntStream;
import org.planaria.core.Sentence;
import org.planaria.internal.train.data.Digest;
import org.planaria.internal.train.data.Folds;

/**
 * One treebank of an experiment.
 *
 * @param train all that is trained on
 * @param test the test sets of the splits, in order
 */
public record Dataset(String name, List<Sentence> train, List<Sentence> test, List<Split> splits) {
  /** What one model is trained and tested on. As a key it compares by identity, which is cheap. */
  static final class Split {
    final String name;
    final List<Sentence> train;
    final List<Sentence> test;
    final String hash;

    Split(String name, List<Sentence> train, List<Sentence> test) {
      this.name = name;
      this.train = train;
      this.test = test;
      hash = new Digest().add(train).add("test").add(test).hex();
    }
  }

  public static Dataset of(String name, List<Sentence> train, List<Sentence> test) {
    return new Dataset(name, train, test, List.of(new Split(name, train, test)));
  }

  /** A treebank of which each part is parsed by a model of the other parts. */
  public static Dataset inFolds(String name, List<Sentence> treebank, int count) {
    Folds<Sentence> folds = Folds.of(treebank, count);
    List<Split> splits =
        IntStream.range(0, count)
            .mapToObj(i -> new Split(name + ".fold" + (i + 1), folds.without(i), folds.part(i)))
            .toList();
    return new Dataset(name, treebank, treebank, splits);
  }
}
