package org.planaria.internal.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.planaria.core.DataException;
import org.planaria.internal.io.ByteSink;
import org.planaria.internal.io.Input;
import org.planaria.internal.io.InputFiles;
import org.planaria.internal.io.SentenceSource;
import org.planaria.internal.text.TextReading;
import org.planaria.internal.text.TextSource;

/**
 * Parses files on a cluster. Each piece of a file is one task and one numbered part of the output.
 */
public final class FolderJob implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How much input there is in a piece, or before it. */
  private record Extent(long lines, long sentences) implements Serializable {}

  private record Task(Piece piece, Extent before) implements Serializable {}

  private final JobOptions options;
  private final Broadcast<SharedModel> model;
  private final Broadcast<SerializableConfiguration> hadoop;
  private final LongAccumulator errors;

  private FolderJob(JavaSparkContext spark, JobOptions options) throws IOException {
    this.options = options;
    model = SharedModel.broadcast(spark.sc(), options.model());
    hadoop = spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    errors = spark.sc().longAccumulator("bad sentences");
  }

  /** Returns the number of errors that were written. */
  public static long run(SparkContext context, JobOptions options) throws IOException {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(context);
    Path output = new Path(options.output());
    if (output.getFileSystem(spark.hadoopConfiguration()).exists(output)) {
      throw new IOException(output + ": the output folder exists already");
    }
    List<Piece> pieces = new ArrayList<>();
    for (String input : options.inputs()) {
      for (FileStatus file : InputListing.files(input, spark.hadoopConfiguration())) {
        pieces.addAll(
            Piece.cut(
                file,
                options.splitSize(),
                options.hasSentencePerLine(),
                spark.hadoopConfiguration()));
      }
    }
    FolderJob job = new FolderJob(spark, options);
    List<Task> tasks = job.plan(spark, pieces);
    spark
        .parallelize(tasks, tasks.size())
        .flatMapToPair(job::parse)
        .saveAsNewAPIHadoopFile(options.output(), String.class, ByteSink.class, PartFiles.class);
    return job.errors.value();
  }

  /** A first, quick pass, so that lines and sentences are numbered as in one run over the file. */
  private List<Task> plan(JavaSparkContext spark, List<Piece> pieces) {
    List<Extent> extents = spark.parallelize(pieces, pieces.size()).map(this::survey).collect();
    List<Task> tasks = new ArrayList<>();
    long lines = 0;
    long sentences = 0;
    for (int i = 0; i < pieces.size(); i++) {
      lines = pieces.get(i).start() == 0 ? 0 : lines;
      tasks.add(new Task(pieces.get(i), new Extent(lines, sentences)));
      lines += extents.get(i).lines();
      sentences += extents.get(i).sentences();
    }
    return tasks;
  }

  private Extent survey(Piece piece) throws IOException {
    long lines = piece.end() == Piece.END_OF_FILE ? 0 : piece.countLines(hadoop.value().value());
    long sentences = 0;
    try (SentenceSource source = open(piece, 0)) {
      while (source instanceof TextSource text && text.next() != null) {
        sentences = text.nextNumber();
      }
    } catch (DataException e) {
      // The second pass stops at the same place, and reports the fault.
    }
    return new Extent(lines, sentences);
  }

  private PieceParser parse(Task task) {
    SentenceSource source =
        new InputFiles.Chain<>(List.of(task.piece())) {
          @Override
          protected SentenceSource open(Piece piece) throws IOException {
            return FolderJob.this.open(piece, task.before().sentences() + 1);
          }
        };
    TaskContext.get()
        .addTaskCompletionListener((TaskCompletionListener) done -> IOUtils.closeStream(source));
    return new PieceParser(
        source,
        task.piece().file(),
        task.before().lines(),
        model.value().parser()::parse,
        options.outputFormat(),
        errors);
  }

  private SentenceSource open(Piece piece, long firstNumber) throws IOException {
    if (isTreebank(piece)) {
      return input(piece);
    }
    TextReading reading = model.value().reading(options.textFormat());
    return new TextSource(input(piece), reading, firstNumber, () -> true);
  }

  private boolean isTreebank(Piece piece) throws IOException {
    String format = options.inputFormat();
    if (format != null) {
      return format.startsWith("conll");
    }
    try (Input file = input(piece.wholeFile())) {
      return InputFiles.isTreebank(file);
    }
  }

  private Input input(Piece piece) throws IOException {
    return new Input(piece.open(hadoop.value().value()), piece.file(), options.readOptions());
  }
}
