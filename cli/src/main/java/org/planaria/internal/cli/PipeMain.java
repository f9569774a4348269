package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Option;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.internal.cli.arguments.AnnotatorOptions;
import org.planaria.internal.cli.arguments.DecodingOptions;
import org.planaria.internal.cli.arguments.InputOptions;
import org.planaria.internal.cli.arguments.ModelOption;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.options.CommandLine;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.pipeline.Pipeline;
import org.planaria.internal.pipes.PipeServer;
import org.planaria.internal.storage.Fields;
import org.planaria.models.Annotator;
import org.planaria.models.Stage;

/**
 * The entry point of the processes behind Python's {@code load} and {@code read_conllu}. It is no
 * command, since its protocol is private, but it has the options, messages and exit statuses of
 * one.
 */
public final class PipeMain {
  // The options of load are those of parse that bear on the annotation.
  @Option(name = "--model", usage = ModelOption.USAGE)
  private @Nullable Path model;

  private final AnnotatorOptions running = new AnnotatorOptions();
  private final DecodingOptions decoding = new DecodingOptions();

  private PipeMain() {}

  /** Serves a model until standard input ends or, after {@code read PATH}, passes a treebank on. */
  public static void main(String[] args) {
    Terminal terminal = Terminal.ofProcess(false, false);
    // Nothing that a library prints may get between the replies.
    System.setOut(System.err);
    int status = 1;
    try {
      if (args[0].equals("read")) {
        read(Path.of(args[1]), List.of(args).subList(2, args.length), terminal);
      } else {
        new PipeMain().serve(List.of(args), terminal);
      }
      status = 0;
    } catch (IOException | RuntimeException | Error e) {
      Failure failure = Failure.of(e);
      if (failure.isInternal()) {
        e.printStackTrace(System.err);
      }
      terminal.report("planaria: " + failure.message());
      status = failure.status();
    } finally {
      System.exit(status);
    }
  }

  private void serve(List<String> flags, Terminal terminal) throws IOException {
    new CommandLine(List.of(this)).read(flags);
    if (decoding.listed() > 0) {
      throw new UsageException("a document has no place for what --nbest writes");
    }
    Annotator annotator = decoding.applyTo(running.load(model, Stage.TREES));
    PipeServer.serve(annotator, running.threads(), terminal.in(), terminal.out());
  }

  /** Writes CoNLL-U. A comment with the file's name tells sound sentences from skipped ones. */
  private static void read(Path path, List<String> flags, Terminal terminal) throws IOException {
    InputOptions input = new InputOptions();
    new CommandLine(List.of(input)).read(flags);
    ReadOptions how = input.readOptions(terminal);
    Pipeline.Step marking =
        (sentence, out) -> {
          sentence.partialTree(); // This throws if the heads are bad.
          out.accept(sentence.withComment("#\0" + Fields.onOneLine(sentence.source())));
        };
    List<Path> files = InputFiles.expand(List.of(path), InputFiles.TREEBANK_SUFFIXES);
    try (var treebanks = InputFiles.treebanks(files, how)) {
      new Pipeline(marking, Format.CONLLU, how).run(treebanks, terminal.out(), 1);
    }
  }
}
