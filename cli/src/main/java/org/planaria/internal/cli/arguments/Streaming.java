package org.planaria.internal.cli.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.cli.console.Workbook;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.input.Inputs;
import org.planaria.internal.input.Reading;
import org.planaria.internal.models.AnnotationStep;
import org.planaria.internal.options.OptionGroup;
import org.planaria.internal.options.Range;
import org.planaria.internal.options.RecordOptions;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.pipeline.Pipeline;
import org.planaria.internal.streams.AtomicOutput;
import org.planaria.models.Annotator;
import org.planaria.models.InputFormat;
import org.planaria.models.Stage;

/** The input and output of the commands that stream sentences through a model. */
public final class Streaming implements OptionGroup {
  public static final String SYNOPSIS = "[INPUT...] [-m MODEL] [options]";

  /** The paragraph of help that says what these commands read and write. */
  public static final String DESCRIPTION =
      """
      An input is a file, a folder or - for standard input, which is the default. Its format, \
      compression and encoding are detected, and the output has the same format (CoNLL-U for \
      text), in UTF-8. Each sentence is answered as soon as it has arrived.""";

  private static final int MAX_THREADS = 1024;

  @Argument private List<Path> paths = new ArrayList<>();

  @Option(name = "--model", aliases = "-m", metaVar = "MODEL", usage = ModelOption.USAGE)
  private @Nullable Path model;

  @Option(
      name = "--output",
      aliases = "-o",
      metaVar = "FILE",
      usage = "Write here, whole or not at all; .gz, .bz2, .xz compress; .xlsx is for spreadsheets")
  private @Nullable Path output;

  @Option(
      name = "--output-format",
      metaVar = "conllx|conllu|json|table",
      usage = "Convert to this format. table: a row a word, for pandas and R")
  private @Nullable Format outputFormat;

  @Option(
      name = "--input-format",
      usage =
          "Do not detect the format. lines: a sentence a line; tokens: the same, with spaces"
              + " between its words; vertical: a word a line; jsonl: a JSON document a line; csv: a document a row")
  private @Nullable InputFormat inputFormat;

  @Option(name = "--offsets", usage = "Write each token's place in the text to MISC")
  private boolean offsets;

  @Option(name = "--split-tokens", usage = "Split ready-made tokens such as don't into their words")
  private boolean splitTokens;

  @Option(name = "--threads", metaVar = "N", usage = "Threads to use (default: all cores)")
  @Range(min = 1, max = MAX_THREADS)
  private int threads = Runtime.getRuntime().availableProcessors();

  private final AbbreviationOption abbreviations = new AbbreviationOption();
  private final LexiconOption lexicon = new LexiconOption();
  private List<String> decoders = List.of();
  private final RecordOptions records = new RecordOptions();
  private final InputOptions input = new InputOptions();

  private List<Path> files = List.of();

  /** Keeps the output from replacing the schema file of any of these decoders. */
  public void spare(List<String> names) {
    decoders = names;
  }

  /** Chooses an output format that has comments and a MISC column. */
  public void keepCommentsAndMisc() {
    if (outputFormat == Format.CONLLX) {
      throw new UsageException(
          "CoNLL-X has no place for what --nbest and --confidence write; use conllu or json");
    }
    outputFormat = Objects.requireNonNullElse(format(), Format.CONLLU);
  }

  private boolean namesWorkbook() {
    return String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  private @Nullable Format format() {
    return outputFormat == null && namesWorkbook() ? Format.TABLE : outputFormat;
  }

  /** Finds the input files, and then loads the model. */
  public Annotator prepare(Stage last, Terminal terminal) throws IOException {
    if (offsets && inputFormat != null && inputFormat.isTreebank()) {
      throw new UsageException("--offsets needs text as input, and not a treebank");
    }
    records.check(Reading.hasRecords(inputFormat));
    files = input.corpus(paths, inputFormat, terminal);
    abbreviations.read();
    Annotator loaded = lexicon.addTo(abbreviations.addTo(ModelOption.load(model)));
    return loaded
        .upTo(last)
        .withInputFormat(inputFormat)
        .withOffsets(offsets)
        .withSplitTokens(splitTokens);
  }

  /** Writes each sentence once or, if {@code listed} is above 0, as that many ranked parses. */
  public void run(Annotator annotator, int listed, Terminal terminal) throws IOException {
    Inputs given = input.inputs(files, terminal);
    ReadOptions how = records.applyTo(given.options());
    Inputs inputs = new Inputs(files, given.stream(), given.streamName(), how);
    if (listed > 0 && format() == Format.TABLE) {
      throw new UsageException("a table has no place for what --nbest writes; use conllu or json");
    }
    Pipeline pipeline =
        new Pipeline(new AnnotationStep(annotator, listed), format(), inputs.options());
    Path target = Outputs.fileOf(output);
    long start = System.nanoTime();
    try (SentenceSource source = annotator.reading().open(inputs)) {
      if (target == null) {
        pipeline.run(source, terminal.out(), threads);
      } else {
        refuseInput(target, annotator, inputs);
        try (AtomicOutput file = AtomicOutput.openCompressedByName(target)) {
          if (namesWorkbook() && format() == Format.TABLE) {
            Workbook workbook = new Workbook(file.stream(), target.toString());
            pipeline.run(source, workbook, threads);
            workbook.finish();
          } else {
            pipeline.run(source, file.stream(), threads);
          }
          file.commit();
        }
      }
    }
    long millis = (System.nanoTime() - start) / 1_000_000;
    Stage last = annotator.reading().last();
    terminal.detail(
        (last == Stage.TREES ? "parsed " : last == Stage.TAGS ? "tagged " : "read ")
            + pipeline.sentences()
            + " sentences with "
            + pipeline.words()
            + " words in "
            + millis
            + " ms");
  }

  /** The result may replace an input only if that alone is named, and nothing of it is lost. */
  private void refuseInput(Path target, Annotator annotator, Inputs inputs) throws IOException {
    Outputs outputs = new Outputs().sparing(model);
    abbreviations.spare(outputs);
    lexicon.spare(outputs);
    decoders.forEach(outputs::sparingSystem);
    boolean inPlace =
        paths.size() == 1
            && Files.isRegularFile(paths.get(0))
            && Files.exists(target)
            && Files.isSameFile(paths.get(0), target);
    if (!inPlace || !InPlaceCheck.keepsAll(annotator.reading(), inputs, format())) {
      outputs.sparingInputs(files);
    }
    outputs.refuseInput(target);
  }
}
