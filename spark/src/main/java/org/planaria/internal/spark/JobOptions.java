package org.planaria.internal.spark;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.internal.input.Reading;
import org.planaria.internal.options.CommandLine;
import org.planaria.internal.options.FileNameHandler;
import org.planaria.internal.options.Help;
import org.planaria.internal.options.Range;
import org.planaria.internal.options.RecordOptions;
import org.planaria.internal.options.Usage;
import org.planaria.internal.options.UsageException;
import org.planaria.models.InputFormat;

/** The job's command line. Options mean what they do for {@code planaria parse}. */
public record JobOptions(
    List<String> inputs,
    String model,
    String output,
    @Nullable InputFormat inputFormat,
    @Nullable Format outputFormat,
    @Nullable String encoding,
    RecordOptions records,
    long splitSize)
    implements Serializable {
  private static final Usage USAGE =
      new Usage(
          "INPUT... -m MODEL -o FOLDER [options]",
          "Parses files, folders or globs of treebanks or text into numbered part files. Spark's own options go before the jar.",
          "spark-submit planaria-spark.jar corpus/ -m en -o parsed/");

  private static final class Declared {
    @Argument(handler = FileNameHandler.class)
    List<String> inputs = new ArrayList<>();

    @Option(
        name = "--model",
        aliases = "-m",
        metaVar = "MODEL",
        handler = FileNameHandler.class,
        usage = "A model file, or the name of a ready model such as en")
    @Nullable String model;

    @Option(
        name = "--output",
        aliases = "-o",
        metaVar = "FOLDER",
        handler = FileNameHandler.class,
        usage = "The folder to write")
    @Nullable String output;

    @Option(name = "--input-format", usage = "Do not detect the format")
    @Nullable InputFormat inputFormat;

    @Option(
        name = "--output-format",
        metaVar = "conllx|conllu|json|table",
        usage = "Convert to this format")
    @Nullable Format outputFormat;

    @Option(
        name = "--encoding",
        metaVar = "NAME",
        usage = "Encoding of input that is not UTF-8 or UTF-16")
    @Nullable Charset encoding;

    @Option(
        name = "--split-size",
        metaVar = "BYTES",
        usage = "The most input for one task (default: 128 MB)")
    @Range(min = 1, max = 999_999_999_999_999_999L)
    long splitSize = 128 << 20;
  }

  public static String help() {
    return Help.of(
        "spark-submit planaria-spark.jar",
        USAGE,
        new CommandLine(List.of(new Declared(), new RecordOptions())));
  }

  /** Throws {@link UsageException} for bad usage. */
  public static JobOptions parse(String... args) {
    Declared given = new Declared();
    RecordOptions records = new RecordOptions();
    new CommandLine(List.of(given, records)).read(List.of(args));
    records.check(Reading.hasRecords(given.inputFormat));
    if (given.inputs.isEmpty() || given.model == null || given.output == null) {
      throw new UsageException("an input, -m and -o are required");
    }
    return new JobOptions(
        given.inputs,
        given.model,
        given.output,
        given.inputFormat,
        given.outputFormat,
        given.encoding == null ? null : given.encoding.name(),
        records,
        // A cell may hold line breaks, and only the start of a table has its header.
        given.inputFormat == InputFormat.CSV ? Long.MAX_VALUE : given.splitSize);
  }

  boolean canCutAtAnyLine() {
    return inputFormat == InputFormat.LINES
        || inputFormat == InputFormat.TOKENS
        || inputFormat == InputFormat.JSONL;
  }

  ReadOptions readOptions() {
    return records
        .applyTo(ReadOptions.defaults())
        .withEncoding(encoding == null ? null : Charset.forName(encoding));
  }
}
