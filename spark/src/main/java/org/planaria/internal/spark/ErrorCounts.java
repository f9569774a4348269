package org.planaria.internal.spark;

import java.io.Serializable;
import org.apache.spark.SparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.LongAccumulator;

/**
 * Gathers the errors of all tasks. They are counted in a job's last stage, where Spark takes the
 * counts of only one attempt at each task.
 */
record ErrorCounts(LongAccumulator badSentences, CollectionAccumulator<String> unread)
    implements Serializable {
  static ErrorCounts register(SparkContext spark) {
    return new ErrorCounts(
        spark.longAccumulator("bad sentences"), spark.collectionAccumulator("unread input"));
  }

  JobReport report() {
    return new JobReport(badSentences.value(), unread.value().stream().sorted().toList());
  }
}
