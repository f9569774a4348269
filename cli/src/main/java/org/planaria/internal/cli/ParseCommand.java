package org.planaria.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Format;
import org.planaria.internal.io.AtomicOutput;
import org.planaria.internal.io.InputFiles;
import org.planaria.internal.io.Pipeline;
import org.planaria.internal.io.SentenceSource;
import org.planaria.internal.modelfile.InputProfile;
import org.planaria.internal.models.Parsers;
import org.planaria.models.Parser;

/** {@code planaria parse}: streams sentences through a model. */
final class ParseCommand implements Command {
  private static final int MAX_THREADS = 1024;
  private static final int MAX_LISTED = 10_000;

  private final Options options =
      new Options(
          "[INPUT...] -m MODEL [options]",
          """
          Gives each sentence a dependency tree. Only HEAD and DEPREL change, and the heads of the \
          input are ignored.
          An input is a file, a folder or - for standard input, which is the default. Its format, \
          compression and encoding are detected, and the output has the same format, in UTF-8. \
          Each sentence is answered as soon as it has arrived.""",
          "planaria parse -m english.model dev.conllu -o parsed.conllu",
          "planaria parse -m english.model corpus/ --skip-invalid --output-format json");
  private final Option<Path> model = options.path("-m --model", "MODEL", "The model to parse with");
  private final Option<Path> output =
      options.path(
          "-o --output", "FILE", "Write here, whole or not at all; .gz, .bz2, .xz compress");
  private final Option<String> inputFormat =
      options.choice("--input-format", List.of("conllx", "conllu"), "Do not detect the format");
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

  @Override
  public Options options() {
    return options;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Path modelFile = model.get();
    Format format = format();
    List<Path> files =
        InputOptions.files(options.paths(0, Integer.MAX_VALUE), InputFiles.TREEBANK_SUFFIXES);
    Parser parser = decoding.applyTo(Parser.load(modelFile));
    Pipeline pipeline =
        new Pipeline(new ParseStep(parser, nbest.orElse(0)), format, input.readOptions(terminal));
    Path target = output.orNull();
    try (SentenceSource source = sentences(files, parser, terminal)) {
      if (target == null || target.toString().equals("-")) {
        stream(pipeline, source, terminal.out(), terminal);
      } else {
        if (Files.exists(target) && Files.isSameFile(target, modelFile)) {
          throw new UsageException("the output would replace the model " + modelFile);
        }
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

  private SentenceSource sentences(List<Path> files, Parser parser, Terminal terminal) {
    InputProfile profile = InputProfile.read(Parsers.model(parser).file());
    if (inputFormat.isGiven()) {
      terminal.detail("reading " + inputFormat.get());
    }
    return new InputFiles.Chain<>(files) {
      @Override
      protected SentenceSource open(Path file) throws IOException {
        return new SuitabilityCheck(input.input(file, terminal), profile, Set.of(), terminal);
      }
    };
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
