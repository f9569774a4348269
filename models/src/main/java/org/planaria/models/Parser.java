package org.planaria.models;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.planaria.core.Sentence;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.models.Model;
import org.planaria.internal.models.Parsers;
import org.planaria.internal.models.Workspace;

/**
 * A trained dependency parser. It is immutable, and any number of threads may share it.
 *
 * <pre>{@code
 * Parser parser = Parser.load(Path.of("english.plm"));
 * for (Sentence sentence : SentenceReader.readAll(Path.of("tagged.conllu"))) {
 *   Tree tree = parser.parse(sentence).tree();
 * }
 * }</pre>
 */
public final class Parser {
  static {
    Parsers.install(
        new Parsers.Access() {
          @Override
          public Parser wrap(Model model) {
            return new Parser(model, ParseOptions.defaults());
          }

          @Override
          public Model unwrap(Parser parser) {
            return parser.model;
          }
        });
  }

  private final Model model;
  private final ParseOptions options;

  @SuppressWarnings(
      "ThreadLocalUsage") // Scratch space is shaped by the model, so it is not static.
  private final ThreadLocal<Workspace> workspaces = new ThreadLocal<>();

  private Parser(Model model, ParseOptions options) {
    this.model = model;
    this.options = options;
  }

  /**
   * Loads a model file.
   *
   * @throws org.planaria.core.DataException if it is not a whole model that this version can read
   */
  public static Parser load(Path file) throws IOException {
    return new Parser(new Model(ModelFile.read(file)), ParseOptions.defaults());
  }

  /** Loads a model from a stream, which it leaves open; {@code name} appears in messages. */
  public static Parser load(InputStream in, String name) throws IOException {
    return new Parser(new Model(ModelFile.read(in, name)), ParseOptions.defaults());
  }

  /** Writes the model file. An earlier file of that name stays whole until the new one is. */
  public void save(Path file) throws IOException {
    model.file().write(file);
  }

  /**
   * Returns a parser with the same model and other options.
   *
   * @throws IllegalArgumentException if an option does not suit this kind of model
   */
  public Parser with(ParseOptions newOptions) {
    Parser parser = new Parser(model, newOptions);
    parser.workspaces.set(new Workspace(model, newOptions));
    return parser;
  }

  /** Returns the sentence with a well-formed tree in HEAD and DEPREL. */
  public Sentence parse(Sentence sentence) {
    return workspace().parse(sentence);
  }

  /**
   * Returns what {@link #parse} would for each sentence, on the calling thread. With a hundred or
   * so at a time, a large model is faster this way.
   */
  public List<Sentence> parseAll(List<Sentence> sentences) {
    return workspace().parseAll(sentences);
  }

  /** Returns up to {@code count} parses with different trees, best first. */
  public List<ScoredParse> best(Sentence sentence, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of parses must be at least 1");
    }
    return workspace().best(sentence, count);
  }

  /**
   * Returns, at index {@code i}, the probability that word {@code i} has the right head and label.
   * Index 0 is unused. This takes many times as long as parsing.
   *
   * @param parsed a sentence that this parser has parsed
   */
  public double[] confidence(Sentence parsed) {
    return workspace().confidence(parsed);
  }

  /** Returns how the model was made: its options, a hash of its data, and its dev score. */
  public Map<String, String> provenance() {
    return model.file().provenance();
  }

  private Workspace workspace() {
    Workspace workspace = workspaces.get();
    if (workspace == null) {
      workspace = new Workspace(model, options);
      workspaces.set(workspace);
    }
    return workspace;
  }
}
