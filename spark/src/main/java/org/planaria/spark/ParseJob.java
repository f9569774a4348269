package org.planaria.spark;

import java.io.IOException;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.planaria.core.DataException;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.spark.FolderJob;
import org.planaria.internal.spark.JobOptions;
import org.planaria.internal.spark.JobReport;

/**
 * The job for {@code spark-submit}: it parses folders of CoNLL or text files into numbered part
 * files. A bad sentence goes to the folder {@code errors} beside them, and does not fail the job.
 * Input that cannot be read to its end does.
 */
public final class ParseJob {
  private ParseJob() {}

  /**
   * Runs the job. The exit status is 1 if the model cannot be used or some input is left unread,
   * and 2 for bad usage.
   *
   * @param args {@code INPUT... -m MODEL -o FOLDER}; {@code --help} lists the other options
   */
  public static void main(String[] args) {
    if (List.of(args).contains("--help")) {
      System.out.print(JobOptions.help());
      return;
    }
    JobOptions options;
    try {
      options = JobOptions.parse(args);
    } catch (UsageException e) {
      System.err.print("planaria: " + e.getMessage() + "\n" + JobOptions.help());
      System.exit(2);
      return;
    }
    SparkConf configuration = new SparkConf().setIfMissing("spark.app.name", "planaria parse");
    // Many clusters choose Kryo, which cannot send records. The job sends nothing large but bytes.
    configuration.set("spark.serializer", JavaSerializer.class.getName());
    JobReport report;
    try (JavaSparkContext spark = new JavaSparkContext(configuration)) {
      report = FolderJob.run(spark.sc(), options);
    } catch (IOException | DataException e) {
      System.err.println("planaria: " + e.getMessage());
      System.exit(1);
      return;
    }
    for (String message : report.messages(options.output())) {
      System.err.println("planaria: " + message);
    }
    if (!report.isComplete()) {
      System.exit(1);
    }
  }
}
