package org.planaria.internal.cli.arguments;

import java.io.IOException;
import java.io.OutputStream;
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
      usage = "Write this format. A table is for pandas and R")
  private @Nullable Format outputFormat;

  @Option(
      name = "--input-format",
      usage =
          "Do not detect the format. lines: a sentence a line; tokens: the same, with spaces"
              + " between its words; vertical: a word a line; jsonl: a JSON document a line; csv: a document a row")
  private @Nullable InputFormat inputFormat;

  @Option(name = "--offsets", usage = "Write each token's place in the text to MISC")
  private boolean offsets;

  private final AnnotatorOptions running = new AnnotatorOptions();
  private List<String> spared = List.of();
  private final RecordOptions records = new RecordOptions();
  private final InputOptions input = new InputOptions();

  private List<Path> files = List.of();

  /** Keeps the output from replacing any of these that is a file, such as a schema. */
  public void spare(List<String> names) {
    spared = names;
  }

  /** Chooses an output format that has comments and a MISC column. */
  public void keepCommentsAndMisc() {
    if (outputFormat == Format.CONLLX) {
      throw new UsageException(
          "CoNLL-X has no place for what --nbest and --confidence write; use conllu or json");
    }
    outputFormat = Objects.requireNonNullElse(format(), Format.CONLLU);
  }

  /** Tells whether the output is a file with this suffix, in lower case. */
  public boolean writes(String suffix) {
    return String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(suffix);
  }

  public boolean writesFile() {
    return Outputs.fileOf(output) != null;
  }

  public @Nullable Format format() {
    return outputFormat == null && writes(".xlsx") ? Format.TABLE : outputFormat;
  }

  public int threads() {
    return running.threads();
  }

  /** Finds the input files, and then loads the model. */
  public Annotator prepare(Stage last, Terminal terminal) throws IOException {
    findFiles(terminal);
    return load(last);
  }

  /** Finds the input files, and leaves the model until a sentence needs it. */
  public ParserOnDemand prepareOnDemand(Terminal terminal) throws IOException {
    findFiles(terminal);
    return new ParserOnDemand(this, inputs(terminal), inputFormat);
  }

  private void findFiles(Terminal terminal) throws IOException {
    if (offsets && inputFormat != null && inputFormat.isTreebank()) {
      throw new UsageException("--offsets needs text as input, and not a treebank");
    }
    records.check(Reading.hasRecords(inputFormat));
    files = InputOptions.corpus(paths, inputFormat, terminal);
  }

  Annotator load(Stage last) throws IOException {
    return running.load(model, last).upTo(last).withInputFormat(inputFormat).withOffsets(offsets);
  }

  private Inputs inputs(Terminal terminal) {
    Inputs given = input.inputs(files, terminal);
    ReadOptions how = records.applyTo(given.options());
    return new Inputs(files, given.stream(), given.streamName(), how);
  }

  /** Writes each sentence once or, if {@code listed} is above 0, as that many ranked parses. */
  public void run(Annotator annotator, int listed, Terminal terminal) throws IOException {
    Inputs inputs = inputs(terminal);
    if (listed > 0 && format() == Format.TABLE) {
      throw new UsageException("a table has no place for what --nbest writes; use conllu or json");
    }
    Pipeline pipeline =
        new Pipeline(new AnnotationStep(annotator, listed), format(), inputs.options());
    long start = System.nanoTime();
    try (SentenceSource source = annotator.reading().open(inputs)) {
      write(
          out -> pipeline.run(source, out, threads()),
          mayReplaceInput(annotator, inputs),
          terminal);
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
  private boolean mayReplaceInput(Annotator annotator, Inputs inputs) throws IOException {
    Path target = Outputs.fileOf(output);
    return target != null
        && paths.size() == 1
        && Files.isRegularFile(paths.get(0))
        && Files.exists(target)
        && Files.isSameFile(paths.get(0), target)
        && InPlaceCheck.keepsAll(annotator.reading(), inputs, format());
  }

  /** The work that fills the output. */
  public interface Writing {
    void to(OutputStream out) throws IOException;
  }

  /** Writes to standard output, or to a file that appears whole or not at all. */
  public void write(Writing writing, boolean mayReplaceInput, Terminal terminal)
      throws IOException {
    Path target = Outputs.fileOf(output);
    if (target == null) {
      writing.to(terminal.out());
      return;
    }
    Outputs outputs = new Outputs().sparing(model);
    running.spare(outputs);
    spared.forEach(outputs::sparingSystem);
    outputs.sparingInputs(mayReplaceInput ? List.of() : files).refuseInput(target);
    try (AtomicOutput file = AtomicOutput.openCompressedByName(target)) {
      if (writes(".xlsx") && format() == Format.TABLE) {
        Workbook workbook = new Workbook(file.stream(), target.toString());
        writing.to(workbook);
        workbook.finish();
      } else {
        writing.to(file.stream());
      }
      file.commit();
    }
  }
}
