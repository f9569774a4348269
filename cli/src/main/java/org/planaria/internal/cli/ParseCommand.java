package org.planaria.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Format;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.pipeline.Pipeline;
import org.planaria.internal.streams.AtomicOutput;
import org.planaria.models.Parser;

/** {@code planaria parse}: streams sentences through a model. */
final class ParseCommand implements Command {
  private static final int MAX_THREADS = 1024;
  private static final int MAX_LISTED = 10_000;

  private final Options options =
      new Options(
          "[INPUT...] [-m MODEL] [options]",
          """
          Gives each sentence of a text or treebank a dependency tree. The heads of the input are \
          ignored, and a model with a tagger fills in the tags and lemmas that it lacks.
          An input is a file, a folder or - for standard input, which is the default. Its format, \
          compression and encoding are detected, and the output has the same format (CoNLL-U for \
          text), in UTF-8. Each sentence is answered as soon as it has arrived.""",
          "echo 'A sentence.' | planaria parse",
          "planaria parse -m english.model dev.conllu -o parsed.conllu",
          "planaria parse -m english.model corpus/ --skip-invalid --output-format json");
  private final Option<Path> model =
      options.path(
          "-m --model", "MODEL", "The model to parse with (default: the bundled English one)");
  private final Option<Path> output =
      options.output("FILE", "Write here, whole or not at all; .gz, .bz2, .xz compress");
  private final Option<Format> outputFormat =
      options.choice(
          "--output-format",
          new Format[] {Format.CONLLX, Format.CONLLU, Format.JSON},
          "Convert to this format");
  private final DecodingOptions decoding = new DecodingOptions(options);
  private final Option<Integer> nbest =
      options.integer("--nbest", "N", 1, MAX_LISTED, "Write the N best parses, ranked and scored");
  private final Option<Integer> threads =
      options.integer("--threads", "N", 1, MAX_THREADS, "Threads to use (default: all cores)");
  private final InputOptions input = new InputOptions(options);
  private final ParseInput inputs = new ParseInput(options, input);

  @Override
  public Options options() {
    return options;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Path modelFile = model.orNull();
    Format format = format();
    List<Path> files = inputs.files(options.paths(0, Integer.MAX_VALUE));
    Parser parser = decoding.applyTo(BundledModel.orFile(modelFile));
    Pipeline pipeline =
        new Pipeline(new ParseStep(parser, nbest.orElse(0)), format, input.readOptions(terminal));
    Path target = Outputs.fileOf(output);
    try (SentenceSource source = inputs.sentences(files, parser, decoding.retags(), terminal)) {
      if (target == null) {
        stream(pipeline, source, terminal.out(), terminal);
      } else {
        // The parse may replace its input, all of which it keeps.
        new Outputs().sparing(model.all()).refuseInput(target);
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
    if (!nbest.isGiven() && !decoding.writesConfidence()) {
      return outputFormat.orNull();
    }
    if (outputFormat.orNull() == Format.CONLLX) {
      throw new UsageException(
          "CoNLL-X has no place for what --nbest and --confidence write; use conllu or json");
    }
    return outputFormat.orElse(Format.CONLLU);
  }

  private void stream(Pipeline pipeline, SentenceSource source, OutputStream out, Terminal terminal)
      throws IOException {
    long start = System.nanoTime();
    pipeline.run(source, out, threads.orElse(Runtime.getRuntime().availableProcessors()));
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
