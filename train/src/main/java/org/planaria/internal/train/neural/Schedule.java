package org.planaria.internal.train.neural;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The order in which a network reads its examples. */
final class Schedule {
  private Schedule() {}

  /**
   * Cuts examples into batches of about one length, which keep every step of an LSTM busy. Each has
   * its longest sentence first.
   *
   * @param ranks the examples' lengths, each with some noise
   */
  static <T> List<List<T>> batches(
      List<T> examples,
      List<Double> ranks,
      ToIntFunction<T> size,
      int batchWords,
      SplittableRandom random) {
    List<List<T>> batches = new ArrayList<>();
    int words = batchWords;
    for (int next :
        IntStream.range(0, examples.size())
            .boxed()
            .sorted(Comparator.comparing(ranks::get))
            .toList()) {
      if (words >= batchWords) {
        batches.add(new ArrayList<>());
        words = 0;
      }
      batches.get(batches.size() - 1).add(examples.get(next));
      words += size.applyAsInt(examples.get(next));
    }
    batches.forEach(batch -> batch.sort(Comparator.comparingInt(size).reversed()));
    Collections.shuffle(batches, new Random(random.nextLong()));
    return batches;
  }
}
