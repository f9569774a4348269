package org.planaria.internal.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.internal.conll.DocumentNames;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.input.Reading;
import org.planaria.internal.records.RecordReader;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.tokenizer.NumberedSource;
import org.planaria.internal.tokenizer.RecordSource;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.internal.tokenizer.TextSource;
import org.planaria.models.Annotator;
import org.planaria.models.InputFormat;

/**
 * Parses files on a cluster. Each piece of a file is one task and one numbered part of the output.
 */
public final class FolderJob implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String MARK_SUCCESS = FileOutputCommitter.SUCCESSFUL_JOB_OUTPUT_DIR_MARKER;

  /** What the first pass finds in a piece. Only the sentences of text are counted. */
  private record Survey(boolean text, long lines, long sentences, LastDocument last)
      implements Serializable {}

  /**
   * One piece, with what it needs to know of those before it.
   *
   * @param opens whether the piece's first sentence is the first of a text among several
   * @param document the name of the document in which the piece starts
   */
  private record Task(
      Piece piece,
      String fileName,
      long linesBefore,
      long sentencesBefore,
      boolean inLastFile,
      boolean opens,
      @Nullable String document)
      implements Serializable {}

  private final JobOptions options;
  private final Broadcast<SharedModel> model;
  private final Broadcast<SerializableConfiguration> hadoop;
  private final ErrorCounts errors;

  private FolderJob(JavaSparkContext spark, JobOptions options) throws IOException {
    this.options = options;
    model = SharedModel.broadcast(spark.sc(), options.model());
    hadoop = spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    errors = ErrorCounts.register(spark.sc());
  }

  /**
   * Writes the output folder, and marks it with {@code _SUCCESS} only if all input was read.
   *
   * @throws DataException if the model cannot parse the input; nothing is written then
   */
  public static JobReport run(SparkContext context, JobOptions options) throws IOException {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(context);
    Path output = new Path(options.output());
    if (output.getFileSystem(spark.hadoopConfiguration()).exists(output)) {
      throw new IOException(output + ": the output folder exists already");
    }
    List<Piece> pieces = new ArrayList<>();
    List<String> fileNames = new ArrayList<>();
    for (String input : options.inputs()) {
      for (FileStatus file : InputListing.files(input, spark.hadoopConfiguration())) {
        fileNames.add(InputListing.documentName(input, file, spark.hadoopConfiguration()));
        pieces.addAll(
            Piece.cut(
                file, options.splitSize(), options.canCutAtAnyLine(), spark.hadoopConfiguration()));
      }
    }
    FolderJob job = new FolderJob(spark, options);
    return job.write(spark, job.plan(spark, pieces, fileNames), output);
  }

  /** A first, quick pass, so that lines and sentences are numbered as in one run over the file. */
  private List<Task> plan(JavaSparkContext spark, List<Piece> pieces, List<String> fileNames) {
    List<Survey> surveys = spark.parallelize(pieces, pieces.size()).map(this::survey).collect();
    if (surveys.stream().anyMatch(Survey::text)) {
      // This throws if the model cannot read text.
      reading();
    }
    List<Task> tasks = new ArrayList<>();
    long lines = 0;
    long sentences = 0;
    int file = -1;
    boolean opens = false;
    String document = null;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.start() == 0) {
        file++;
        lines = 0;
        opens = fileNames.size() > 1 && surveys.get(i).text() && !holdsRecords();
        document = opens ? Fields.onOneLine(fileNames.get(file)).trim() : null;
      }
      boolean inLastFile = file == fileNames.size() - 1;
      tasks.add(
          new Task(piece, fileNames.get(file), lines, sentences, inLastFile, opens, document));
      opens &= surveys.get(i).sentences() == 0;
      document = surveys.get(i).last().orElse(document);
      lines += surveys.get(i).lines();
      sentences += surveys.get(i).sentences();
    }
    return tasks;
  }

  private Survey survey(Piece piece) {
    boolean text = false;
    LastDocument last = new LastDocument();
    long lines = 0;
    long sentences = 0;
    try {
      lines = piece.end() == Piece.END_OF_FILE ? 0 : piece.countLines(hadoop.value().value());
      PieceReader reader = reader(piece);
      text = reader.isText();
      if (text) {
        try (NumberedSource source = openText(reader, 0, "", 0)) {
          while (source.next() != null) {
            sentences = source.nextNumber();
          }
        }
      } else if (piece.end() != Piece.END_OF_FILE
          && DocumentNames.areWrittenIn(options.outputFormat())) {
        try (SentenceSource source = reader.open(false)) {
          source.drainAll(last);
        }
      }
    } catch (DataException e) {
      // The driver meets a fault of the model again, and the second pass one of the input.
    } catch (IOException e) {
      throw piece.cannotRead(e);
    }
    return new Survey(text, lines, sentences, last);
  }

  private JobReport write(JavaSparkContext spark, List<Task> tasks, Path output)
      throws IOException {
    // Hadoop would mark any job whose tasks all ended, before the errors are counted.
    Configuration unmarked = new Configuration(spark.hadoopConfiguration());
    boolean wantsMark = unmarked.getBoolean(MARK_SUCCESS, true);
    unmarked.setBoolean(MARK_SUCCESS, false);
    spark
        .parallelize(tasks, tasks.size())
        .flatMapToPair(this::parse)
        .saveAsNewAPIHadoopFile(
            options.output(), String.class, ByteSink.class, PartFiles.class, unmarked);
    JobReport report = errors.report();
    if (wantsMark && report.isComplete()) {
      Path mark = new Path(output, FileOutputCommitter.SUCCEEDED_FILE_NAME);
      mark.getFileSystem(unmarked).create(mark).close();
    }
    return report;
  }

  private PieceParser parse(Task task) {
    // A chain opens the piece on the first read, so a fault in opening is reported like any other.
    SentenceSource source =
        new InputFiles.Chain<>(List.of(reader(task.piece()))) {
          @Override
          protected SentenceSource open(PieceReader reader) throws IOException {
            if (!reader.isText()) {
              return reader.open(false);
            }
            NumberedSource numbered =
                openText(reader, task.sentencesBefore() + 1, task.fileName(), task.linesBefore());
            if (numbered instanceof TextSource text) {
              if (task.opens()) {
                text.nameDocument(task.fileName());
              }
              if (!task.inLastFile()) {
                text.endLastLine();
              }
            }
            return numbered;
          }
        };
    TaskContext.get()
        .addTaskCompletionListener((TaskCompletionListener) done -> IOUtils.closeStream(source));
    return new PieceParser(
        source,
        task.piece(),
        task.linesBefore(),
        annotator()::annotate,
        options.outputFormat(),
        new DocumentNames(
            options.outputFormat(), options.readOptions().keepFields(), task.document()),
        errors);
  }

  private boolean holdsRecords() {
    return Reading.hasRecords(options.inputFormat());
  }

  private NumberedSource openText(
      PieceReader reader, long firstNumber, String fileName, long linesBefore) throws IOException {
    TextReading reading = reading();
    Input input = reader.open(true);
    if (!holdsRecords()) {
      return new TextSource(input, reading, firstNumber, () -> true);
    }
    boolean csv = options.inputFormat() == InputFormat.CSV;
    RecordReader records = RecordReader.of(input, options.readOptions(), csv);
    return new RecordSource(input, records, reading, firstNumber, fileName, linesBefore);
  }

  private TextReading reading() {
    return annotator().reading().text();
  }

  private Annotator annotator() {
    return model.value().annotator().withInputFormat(options.inputFormat());
  }

  private PieceReader reader(Piece piece) {
    return new PieceReader(piece, options, hadoop.value().value());
  }
}
