package org.planaria.internal.cli.arguments;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.streams.AtomicOutput;

/** The check that every command makes of a file that it will write, before it does any work. */
public final class Outputs {
  private static final Path STANDARD_STREAM = Path.of("-");

  private final List<Path> inputs = new ArrayList<>();

  /** Returns the file that an option names, or null if it names none or standard output. */
  public static @Nullable Path fileOf(@Nullable Path output) {
    return STANDARD_STREAM.equals(output) ? null : output;
  }

  /** Protects a file that the command reads, if there is one. */
  public Outputs sparing(@Nullable Path file) {
    if (file != null) {
      inputs.add(file);
    }
    return this;
  }

  /** Protects treebanks as {@link InputOptions} reads them: files, folders or standard input. */
  public Outputs sparingTreebanks(List<Path> paths) throws IOException {
    return sparingInputs(InputOptions.treebanks(paths));
  }

  /** Protects the files that {@link InputOptions} has listed. */
  public Outputs sparingInputs(List<Path> files) {
    for (Path file : files) {
      inputs.add(file.equals(STANDARD_STREAM) ? Path.of("/dev/stdin") : file);
    }
    return this;
  }

  /** Protects a transition system or a schema, if it is a file. */
  public Outputs sparingSystem(@Nullable String nameOrFile) {
    return nameOrFile != null && new File(nameOrFile).isFile()
        ? sparing(Path.of(nameOrFile))
        : this;
  }

  /** Refuses an output that is a protected file under any name, or that cannot be written. */
  public void check(Path output) throws IOException {
    refuseInput(output);
    AtomicOutput.checkWritable(output);
  }

  /** Refuses an output that is a protected file under any name. */
  public void refuseInput(Path output) throws IOException {
    for (Path input : inputs) {
      if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(input, output)) {
        throw new UsageException(
            "writing " + output + " would replace the input " + input + "; choose another name");
      }
    }
  }
}
