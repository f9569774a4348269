package org.planaria.internal.bench;

import static org.planaria.internal.bench.Corpora.LARGE_WORDS;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** The section on the Spark job, with one executor process of one core. */
record SparkSpeed(Lab lab, Path spark, Path model, Path output) {
  private static final String PYTHON = "3.11";
  private static final int COPIES = 10;
  private static final double LARGE_CORPUS = 100e9;
  private static final int CLUSTER_CORES = 100;

  static String measure(Lab lab) {
    Planaria planaria = lab.planaria();
    Path model = planaria.model(KnownTreebank.ENGLISH, "--preset balanced");
    List<Path> corpus = Collections.nCopies(COPIES, lab.corpora().large());
    double words = (double) COPIES * LARGE_WORDS;

    Path environment = lab.conda("pyspark=4.1.2", "python=" + PYTHON);
    Path spark = environment.resolve("lib/python" + PYTHON + "/site-packages/pyspark");
    Path output = lab.work().path("spark.out");
    Subprocess peer = planaria.parse(corpus, Planaria.using(model), output);
    double command = lab.work().seconds("spark peer", peer::run);
    WorkFolder.delete(output);
    SparkSpeed section = new SparkSpeed(lab, spark, model, output);
    double startUp = section.seconds("spark start", List.of(lab.corpora().oneSentence()));
    double job = section.seconds("spark job", corpus);
    double running = job - startUp;
    if (running <= 0) {
      throw new IllegalStateException("one sentence took as long as the whole corpus");
    }

    MarkdownTable table =
        new MarkdownTable("20 million tagged words, `balanced`", "Time", "Words a second");
    table.row("`planaria parse`").time(command).speed(words, command);
    table.row("The job, from `spark-submit` to exit").time(job).speed(words, job);
    table.row("The job, less a run on one sentence").time(running).speed(words, running);
    double coreHours = LARGE_CORPUS / words * running / 3600;
    String hours = MarkdownTable.number(coreHours / CLUSTER_CORES, 2);
    return """
        %s
        At the last rate, 100 billion tagged words take %s core-hours: %s hours on %s cores,
        if the storage keeps up.
        """
        .formatted(table, MarkdownTable.number(coreHours, 0), hours, CLUSTER_CORES);
  }

  private double seconds(String name, List<Path> inputs) {
    WorkFolder work = lab.work();
    Subprocess job =
        new Subprocess(
            work.folder(),
            spark.resolve("bin/spark-submit"),
            List.of("--master", "local-cluster[1,1,1024]", "--conf", "spark.ui.enabled=false"),
            lab.root().resolve("spark/target/quick/planaria-spark.jar"),
            inputs,
            List.of("-m", model, "-o", output));
    job.with("SPARK_HOME", spark.toString());
    job.with("SPARK_LOCAL_IP", "127.0.0.1").with("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    return work.seconds(
        name,
        () -> {
          try {
            return job.run();
          } finally {
            WorkFolder.delete(output);
          }
        });
  }
}
