package org.planaria.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.core.Format;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.options.Range;
import org.planaria.internal.options.Usage;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.pipeline.Pipeline;
import org.planaria.internal.streams.AtomicOutput;
import org.planaria.models.Parser;

/** {@code planaria parse}: streams sentences through a model. */
final class ParseCommand implements Command {
  private static final int MAX_THREADS = 1024;
  private static final int MAX_LISTED = 10_000;

  @Argument private List<Path> paths = new ArrayList<>();

  @Option(
      name = "--model",
      aliases = "-m",
      metaVar = "MODEL",
      usage = "The model to parse with (default: the bundled English one)")
  private @Nullable Path model;

  @Option(
      name = "--output",
      aliases = "-o",
      metaVar = "FILE",
      usage = "Write here, whole or not at all; .gz, .bz2, .xz compress")
  private @Nullable Path output;

  @Option(
      name = "--output-format",
      metaVar = "conllx|conllu|json",
      usage = "Convert to this format")
  private @Nullable Format outputFormat;

  private final DecodingOptions decoding = new DecodingOptions();

  @Option(name = "--nbest", metaVar = "N", usage = "Write the N best parses, ranked and scored")
  @Range(min = 1, max = MAX_LISTED)
  private int nbest;

  @Option(name = "--threads", metaVar = "N", usage = "Threads to use (default: all cores)")
  @Range(min = 1, max = MAX_THREADS)
  private int threads = Runtime.getRuntime().availableProcessors();

  private final InputOptions input = new InputOptions();
  private final ParseInput inputs = new ParseInput(input);

  @Override
  public Usage usage() {
    return new Usage(
        "[INPUT...] [-m MODEL] [options]",
        """
          Gives each sentence of a text or treebank a dependency tree. The heads of the input are \
          ignored, and a model with a tagger fills in the tags and lemmas that it lacks.
          An input is a file, a folder or - for standard input, which is the default. Its format, \
          compression and encoding are detected, and the output has the same format (CoNLL-U for \
          text), in UTF-8. Each sentence is answered as soon as it has arrived.""",
        "echo 'A sentence.' | planaria parse",
        "planaria parse -m english.plm dev.conllu -o parsed.conllu",
        "planaria parse -m english.plm corpus/ --skip-invalid --output-format json");
  }

  @Override
  public List<Object> optionGroups() {
    return List.of(decoding, inputs, input);
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Format format = format();
    List<Path> files = inputs.files(paths);
    Parser parser = decoding.applyTo(BundledModel.orFile(model));
    Pipeline pipeline =
        new Pipeline(new ParseStep(parser, nbest), format, input.readOptions(terminal));
    Path target = Outputs.fileOf(output);
    try (SentenceSource source = inputs.sentences(files, parser, decoding.retags(), terminal)) {
      if (target == null) {
        stream(pipeline, source, terminal.out(), terminal);
      } else {
        // The parse may replace its input, all of which it keeps.
        new Outputs().sparing(model).refuseInput(target);
        try (AtomicOutput file = AtomicOutput.openCompressedByName(target)) {
          stream(pipeline, source, file.stream(), terminal);
          file.commit();
        }
      }
    }
    decoding.reportFallbacks(terminal);
  }

  /** Returns the format to write, or null for that of the input. */
  private @Nullable Format format() {
    if (nbest == 0 && !decoding.writesConfidence()) {
      return outputFormat;
    }
    if (outputFormat == Format.CONLLX) {
      throw new UsageException(
          "CoNLL-X has no place for what --nbest and --confidence write; use conllu or json");
    }
    return Objects.requireNonNullElse(outputFormat, Format.CONLLU);
  }

  private void stream(Pipeline pipeline, SentenceSource source, OutputStream out, Terminal terminal)
      throws IOException {
    long start = System.nanoTime();
    pipeline.run(source, out, threads);
    long millis = (System.nanoTime() - start) / 1_000_000;
    terminal.detail(
        "parsed "
            + pipeline.sentences()
            + " sentences with "
            + pipeline.words()
            + " words in "
            + millis
            + " ms");
  }
}
