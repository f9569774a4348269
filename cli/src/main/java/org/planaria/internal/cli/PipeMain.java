package org.planaria.internal.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Option;
import org.planaria.internal.cli.arguments.DecodingOptions;
import org.planaria.internal.cli.arguments.ModelOption;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.options.CommandLine;
import org.planaria.internal.options.Range;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.pipes.PipeServer;

/**
 * The entry point of the process behind Python's {@code planaria.load}. It is no command, since its
 * protocol is private, but it has the options, messages and exit statuses of one.
 */
public final class PipeMain {
  @Option(name = "--model", usage = ModelOption.USAGE)
  private @Nullable Path model;

  @Option(name = "--threads", usage = "Threads to use")
  @Range(min = 1, max = 1024)
  private int threads = Runtime.getRuntime().availableProcessors();

  private final DecodingOptions decoding = new DecodingOptions();

  private PipeMain() {}

  /** Serves a model until standard input ends. */
  public static void main(String[] args) {
    Terminal terminal =
        new Terminal(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            false,
            false);
    // Nothing that a library prints may get between the replies.
    System.setOut(System.err);
    int status = 1;
    try {
      new PipeMain().run(List.of(args), terminal);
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

  private void run(List<String> args, Terminal terminal) throws IOException {
    new CommandLine(List.of(this, decoding)).read(args);
    if (decoding.listed() > 0) {
      throw new UsageException("a document has no place for what --nbest writes");
    }
    PipeServer.serve(
        decoding.applyTo(ModelOption.load(model)), threads, terminal.in(), terminal.out());
  }
}
