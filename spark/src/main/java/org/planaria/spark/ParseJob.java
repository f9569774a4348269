package org.planaria.spark;

import java.io.IOException;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.planaria.core.DataException;
import org.planaria.internal.spark.FolderJob;
import org.planaria.internal.spark.JobOptions;

/**
 * The job for {@code spark-submit}: it parses folders of CoNLL or text files into numbered part
 * files. A bad sentence goes to the folder {@code errors} beside them, and does not fail the job.
 */
public final class ParseJob {
  private ParseJob() {}

  /**
   * Runs the job. The exit status is 1 if a file or the model cannot be used, and 2 for bad usage.
   *
   * @param args {@code INPUT... -m MODEL -o FOLDER}; {@code --help} lists the other options
   */
  public static void main(String[] args) {
    if (List.of(args).contains("--help")) {
      System.out.println(JobOptions.USAGE);
      return;
    }
    JobOptions options;
    try {
      options = JobOptions.parse(args);
    } catch (IllegalArgumentException e) {
      System.err.println("planaria: " + e.getMessage() + "\n" + JobOptions.USAGE);
      System.exit(2);
      return;
    }
    SparkConf configuration = new SparkConf().setIfMissing("spark.app.name", "planaria parse");
    try (JavaSparkContext spark = new JavaSparkContext(configuration)) {
      long errors = FolderJob.run(spark.sc(), options);
      if (errors > 0) {
        System.err.println(
            "planaria: warning: bad sentences: "
                + errors
                + "; see "
                + options.output()
                + "/errors");
      }
    } catch (IOException | DataException e) {
      System.err.println("planaria: " + e.getMessage());
      System.exit(1);
    }
  }
}
