package org.planaria.models;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.planaria.core.Sentence;

/**
 * A trained dependency parser. It is immutable, and any number of threads may share it. To start
 * from raw text, use an {@link Annotator}.
 *
 * <pre>{@code
 * Parser parser = Parser.load(Path.of("english.plm"));
 * for (Sentence sentence : SentenceReader.readAll(Path.of("tagged.conllu"))) {
 *   Tree tree = parser.parse(sentence).tree();
 * }
 * }</pre>
 */
public final class Parser {
  private final Annotator annotator;

  Parser(Annotator annotator) {
    this.annotator = annotator;
  }

  /**
   * Loads a model file.
   *
   * @throws org.planaria.core.DataException if it is not a whole model that this version can read,
   *     or has no parser
   */
  public static Parser load(Path file) throws IOException {
    return Annotator.load(file).parser();
  }

  /** Loads a model from a stream, which it leaves open; {@code name} appears in messages. */
  public static Parser load(InputStream in, String name) throws IOException {
    return Annotator.load(in, name).parser();
  }

  /** Writes the model file. An earlier file of that name stays whole until the new one is. */
  public void save(Path file) throws IOException {
    annotator.save(file);
  }

  /**
   * Returns a parser with the same model and other options.
   *
   * @throws IllegalArgumentException if an option does not suit this kind of model
   */
  public Parser with(ParseOptions newOptions) {
    return new Parser(annotator.with(newOptions));
  }

  /** Returns the sentence with a well-formed tree in HEAD and DEPREL. */
  public Sentence parse(Sentence sentence) {
    return annotator.annotate(sentence);
  }

  /**
   * Returns what {@link #parse} would for each sentence, on the calling thread. With a hundred or
   * so at a time, a large model is faster this way.
   */
  public List<Sentence> parseAll(List<Sentence> sentences) {
    return annotator.annotateAll(sentences);
  }

  /** Returns up to {@code count} parses with different trees, best first. */
  public List<ScoredParse> best(Sentence sentence, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of parses must be at least 1");
    }
    return annotator.workspace().best(sentence, count);
  }

  /**
   * Returns, at index {@code i}, the probability that word {@code i} has the right head and label.
   * Index 0 is unused. This takes many times as long as parsing.
   *
   * @param parsed a sentence that this parser has parsed
   */
  public double[] confidence(Sentence parsed) {
    return annotator.workspace().confidence(parsed);
  }

  /** Returns how the model was made: its options, a hash of its data, and its dev score. */
  public Map<String, String> provenance() {
    return annotator.provenance();
  }

  Annotator annotator() {
    return annotator;
  }
}
