package org.planaria.internal.cli.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Option;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.internal.cli.console.FlagAdvice;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.conll.Treebanks;
import org.planaria.internal.input.Corpora;
import org.planaria.internal.input.Inputs;
import org.planaria.internal.options.OptionGroup;
import org.planaria.internal.options.UsageException;
import org.planaria.models.InputFormat;

/**
 * The options and ways of reading that all commands share. A path may be a file, a folder, or
 * {@code -} for standard input; no path at all means standard input too.
 */
public final class InputOptions implements OptionGroup {
  private static final Path STANDARD_INPUT = Inputs.STREAM;

  @Option(
      name = "--encoding",
      metaVar = "NAME",
      usage = "Encoding of input that is not UTF-8 or UTF-16")
  private @Nullable Charset encoding;

  @Option(name = "--skip-invalid", usage = "Go on past bad sentences, and count them")
  private boolean skipInvalid;

  /** How the user wants files to be read. */
  public ReadOptions readOptions(Terminal terminal) {
    return ReadOptions.defaults()
        .withEncoding(encoding)
        .withSkipInvalid(skipInvalid)
        .withWarnings(new FlagAdvice(terminal));
  }

  /**
   * Streams every sentence to an action, and returns how many were skipped. If the action throws
   * {@link DataException}, as {@link Sentence#tree} may, the sentence counts as invalid.
   */
  public long forEach(List<Path> paths, Terminal terminal, Consumer<Sentence> action)
      throws IOException {
    Inputs inputs = inputs(treebanks(paths), terminal);
    SentenceSource source =
        new InputFiles.Chain<>(inputs.files()) {
          @Override
          protected SentenceSource open(Path file) throws IOException {
            return inputs.open(file);
          }
        };
    return source.forEach(inputs.options(), action);
  }

  /** Returns every sentence, whatever its heads are. */
  public List<Sentence> readAll(List<Path> paths, Terminal terminal) throws IOException {
    List<Sentence> sentences = new ArrayList<>();
    forEach(paths, terminal, sentences::add);
    return sentences;
  }

  /** Returns sentences with sound trees. A file that has none is an error. */
  public List<Sentence> readTrees(List<Path> paths, Terminal terminal) throws IOException {
    List<Sentence> trees = new ArrayList<>();
    Inputs inputs = inputs(treebanks(paths), terminal);
    for (Path file : inputs.files()) {
      try (Input input = inputs.open(file)) {
        trees.addAll(Treebanks.readTrees(input, inputs.options()));
      }
    }
    return trees;
  }

  /** Replaces folders by their treebank files, and checks that all can be read. */
  public static List<Path> treebanks(List<Path> paths) throws IOException {
    return files(paths, InputFormat.CONLLU, unused -> {});
  }

  /** Does the same for the input of a model, which may be text. A null format is detected. */
  public static List<Path> corpus(List<Path> paths, @Nullable InputFormat format, Terminal terminal)
      throws IOException {
    return files(paths, format, new FlagAdvice(terminal));
  }

  static List<Path> files(List<Path> paths, @Nullable InputFormat format, Consumer<String> warnings)
      throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : paths.isEmpty() ? List.of(STANDARD_INPUT) : paths) {
      if (!path.equals(STANDARD_INPUT)) {
        files.addAll(Corpora.files(path, format, warnings));
      } else if (files.contains(STANDARD_INPUT)) {
        throw new UsageException("standard input (-) can be read only once");
      } else {
        files.add(path);
      }
    }
    return files;
  }

  /** The way to open the result of {@link #treebanks} or {@link #corpus}. */
  public Inputs inputs(List<Path> files, Terminal terminal) {
    return new Inputs(files, terminal.in(), Terminal.STANDARD_INPUT_NAME, readOptions(terminal));
  }
}
