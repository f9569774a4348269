package org.planaria.models;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.internal.faults.FaultKind;
import org.planaria.internal.faults.KnownFault;
import org.planaria.internal.input.Corpora;
import org.planaria.internal.input.Inputs;
import org.planaria.internal.input.Reading;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.models.Model;
import org.planaria.internal.models.ModelNames;
import org.planaria.internal.models.Workspace;
import org.planaria.internal.tokenizer.ExactWords;

/**
 * Tokenises, tags and parses with one model. It is immutable, and any number of threads may share
 * it. Each {@code with} method returns a changed copy, which shares the model.
 *
 * <pre>{@code
 * Annotator annotator = Annotator.load("en");
 * for (Sentence sentence : annotator.annotate("It works. Doesn't it?")) {
 *   Tree tree = sentence.tree();
 * }
 * }</pre>
 *
 * <p>A model has a tagger, a parser or both, and may have a tokeniser. An annotator goes as far as
 * its model can, unless {@link #upTo} says otherwise. Tags and lemmas that the input has are kept.
 * Input that cannot be used, or that needs a part which the model lacks, causes a {@link
 * org.planaria.core.DataException}.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know the standard tag @hidden.
public final class Annotator {
  private final Model model;
  private final Stage last;
  private final ParseOptions options;
  private final @Nullable InputFormat format;
  private final boolean offsets;
  private final boolean splitTokens;

  @SuppressWarnings(
      "ThreadLocalUsage") // Scratch space is shaped by the model, so it is not static.
  private final ThreadLocal<Workspace> workspaces;

  private Annotator(
      Model model,
      Stage last,
      ParseOptions options,
      @Nullable InputFormat format,
      boolean offsets,
      boolean splitTokens,
      ThreadLocal<Workspace> workspaces) {
    this.model = model;
    this.last = last;
    this.options = options;
    this.format = format;
    this.offsets = offsets;
    this.splitTokens = splitTokens;
    this.workspaces = workspaces;
  }

  /**
   * Loads a {@link ReadyModel} by its name, such as {@code en}, or a model that the command {@code
   * planaria get} has stored. A file of that name wins.
   *
   * @throws java.nio.file.NoSuchFileException if there is neither
   */
  public static Annotator load(String name) throws IOException {
    ReadyModel ready = ModelNames.resolve(name);
    return ready == null ? load(Path.of(name)) : load(ready);
  }

  /** Loads a ready model. */
  public static Annotator load(ReadyModel ready) throws IOException {
    return of(ModelNames.read(ready));
  }

  /** Loads a model file. */
  public static Annotator load(Path file) throws IOException {
    return of(ModelFile.read(file));
  }

  /** Loads a model from a stream, which it leaves open; {@code name} appears in messages. */
  public static Annotator load(InputStream in, String name) throws IOException {
    return of(ModelFile.read(in, name));
  }

  /** Returns an annotator with a parser's model and options. */
  public static Annotator of(Parser parser) {
    return parser.annotator();
  }

  /**
   * Decodes a model file that training has made. Not part of the public API.
   *
   * @hidden
   */
  public static Annotator of(ModelFile file) {
    Model model = new Model(file);
    Stage last =
        model.has(Stage.TREES) ? Stage.TREES : model.has(Stage.TAGS) ? Stage.TAGS : Stage.TOKENS;
    return new Annotator(
        model, last, ParseOptions.defaults(), null, false, false, new ThreadLocal<>());
  }

  /** Writes the model file. An earlier file of that name stays whole until the new one is. */
  public void save(Path file) throws IOException {
    model.file().write(file);
  }

  /** Returns how the model was made: its options, a hash of its data, and its dev score. */
  public Map<String, String> provenance() {
    return model.file().provenance();
  }

  /** Tells whether the model has the tokeniser, tagger or parser that does a stage. */
  public boolean has(Stage stage) {
    return model.has(stage);
  }

  /**
   * Returns an annotator that stops after a stage. Ready-made tokens need no tokeniser.
   *
   * @throws org.planaria.core.DataException if the model lacks the tagger or parser for that stage
   */
  public Annotator upTo(Stage stage) {
    if (stage == last) {
      return this;
    }
    if (stage != Stage.TOKENS) {
      model.require(stage);
    }
    return new Annotator(model, stage, options, format, offsets, splitTokens, new ThreadLocal<>());
  }

  /**
   * Returns an annotator that tags and parses with other options.
   *
   * @throws IllegalArgumentException if an option does not suit this kind of model
   */
  public Annotator with(ParseOptions newOptions) {
    Annotator copy =
        new Annotator(model, last, newOptions, format, offsets, splitTokens, new ThreadLocal<>());
    copy.workspace(); // Making one checks the options.
    return copy;
  }

  /**
   * Returns an annotator for input in one format. With null, which is the default, a string is
   * running text, and a file or stream is that or a treebank, as its name and first lines show.
   */
  public Annotator withInputFormat(@Nullable InputFormat newFormat) {
    return new Annotator(model, last, options, newFormat, offsets, splitTokens, workspaces);
  }

  /**
   * Returns an annotator that writes, or does not write, {@code TokenRange=start:end} in the MISC
   * column of each token of a text. The range counts code points from 0, and excludes its end.
   */
  public Annotator withOffsets(boolean wanted) {
    return new Annotator(model, last, options, format, wanted, splitTokens, workspaces);
  }

  /**
   * Returns an annotator that splits, or does not split, ready-made tokens such as {@code don't}
   * into their words, as it does those of a text. A treebank's tokens are never split.
   *
   * @throws org.planaria.core.DataException if that is wanted and the model has no tokeniser
   */
  public Annotator withSplitTokens(boolean wanted) {
    if (wanted && !model.has(Stage.TOKENS)) {
      throw new KnownFault(
          model.file().source(), 0, "tokens are to be split, but ", FaultKind.NO_TOKENIZER);
    }
    return new Annotator(model, last, options, format, offsets, wanted, workspaces);
  }

  /**
   * Returns an annotator whose tokeniser also keeps these abbreviations whole, and whose model is
   * saved with them. The last stop of each may be left out. One that starts with a capital holds
   * only with a capital.
   *
   * @throws org.planaria.core.DataException if the model has no tokeniser
   */
  public Annotator withAbbreviations(Collection<String> abbreviations) {
    Model more = model.withAbbreviations(abbreviations);
    return new Annotator(more, last, options, format, offsets, splitTokens, workspaces);
  }

  /**
   * Returns a copy over whose tagger a word list wins. Each line of the file has a form, its lemma,
   * its UPOS and perhaps features, with tabs between them. A form with spaces stays one token.
   * {@link #save} does not keep the list.
   *
   * @throws org.planaria.core.DataException if a line is no such entry, or there is no tagger
   */
  public Annotator withLexicon(Path file) throws IOException {
    Model more = model.withLexicon(file);
    return new Annotator(more, last, options, format, offsets, splitTokens, new ThreadLocal<>());
  }

  /**
   * Returns the model's parser with the same options, which also gives ranked parses.
   *
   * @throws org.planaria.core.DataException if the model has none
   */
  public Parser parser() {
    return new Parser(upTo(Stage.TREES));
  }

  /**
   * Returns the sentences of a text, numbered from 1, with the spacing that rebuilds it in MISC.
   */
  public List<Sentence> annotate(String text) {
    return annotateAll(reading().read(text));
  }

  /** Annotates a sentence that already has its words, and perhaps its tags. */
  public Sentence annotate(Sentence sentence) {
    return workspace().annotate(sentence);
  }

  /**
   * Hands over each sentence of a file, in constant memory and on the calling thread. Compression
   * and encoding are detected.
   *
   * @param path a file, or a folder. That stands for its files in the input format, or without one
   *     for its treebanks or else its .txt files
   */
  public void annotate(Path path, ReadOptions how, Consumer<Sentence> action) throws IOException {
    stream(Inputs.of(Corpora.files(path, format, how.warnings()), how), action);
  }

  /**
   * Hands over each sentence of a stream as soon as it has arrived, in constant memory and on the
   * calling thread. The stream is then closed; {@code name} appears in messages.
   */
  public void annotate(InputStream in, String name, ReadOptions how, Consumer<Sentence> action)
      throws IOException {
    stream(Inputs.of(in, name, how), action);
  }

  private void stream(Inputs inputs, Consumer<Sentence> action) throws IOException {
    reading().open(inputs).forEach(inputs.options(), next -> action.accept(annotate(next)));
  }

  /** Annotates the words of one sentence. There must be at least one. */
  public Sentence annotateTokens(List<String> words) {
    reading().checkUntagged();
    if (splitTokens) {
      return annotate(ExactWords.split(words, model.tokenizer()));
    }
    Sentence.Builder sentence = Sentence.builder();
    for (String word : words) {
      sentence.word(word);
    }
    return annotate(sentence.build());
  }

  /**
   * Returns what {@link #annotate(Sentence)} would for each sentence, on the calling thread. With a
   * hundred or so at a time, a large model is faster this way.
   */
  public List<Sentence> annotateAll(List<Sentence> sentences) {
    return workspace().annotateAll(sentences);
  }

  /**
   * Returns the model's parts, for training and for reports. Not part of the public API.
   *
   * @hidden
   */
  public Model model() {
    return model;
  }

  /**
   * Returns the first stage alone, for callers that spread the later ones over threads or machines.
   * Not part of the public API.
   *
   * @hidden
   */
  public Reading reading() {
    return new Reading(model, last, format, offsets, splitTokens, options.retag());
  }

  Workspace workspace() {
    Workspace workspace = workspaces.get();
    if (workspace == null) {
      workspace = new Workspace(model, last, options, options.forDecoders());
      workspaces.set(workspace);
    }
    return workspace;
  }
}
