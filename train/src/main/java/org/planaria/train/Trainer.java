package org.planaria.train;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.internal.train.Checkpoint;
import org.planaria.internal.train.Recipe;
import org.planaria.internal.train.Training;
import org.planaria.internal.train.data.RawText;
import org.planaria.models.Annotator;
import org.planaria.models.Parser;

/**
 * Trains models: a parser, a tagger or both, and perhaps a tokeniser. It is immutable, and any
 * number of threads may share it.
 *
 * <pre>{@code
 * List<Sentence> treebank = SentenceReader.readAll(Path.of("train.conllu"));
 * Parser parser = new Trainer(TrainOptions.defaults()).train(treebank, List.of());
 * parser.save(Path.of("english.plm"));
 * }</pre>
 */
public final class Trainer {
  private static final TrainListener LOG_WARNINGS =
      new TrainListener() {
        @Override
        public void warning(String message) {
          ReadOptions.defaults().warnings().accept(message);
        }
      };

  private final Recipe recipe;
  private final TrainListener listener;
  private final Checkpoint checkpoint;

  /**
   * Makes a trainer, and reads the files that the options name.
   *
   * @throws IllegalArgumentException if the options do not go together
   * @throws org.planaria.core.DataException if a template or system file has a mistake
   */
  public Trainer(TrainOptions options) throws IOException {
    this(resolve(options), LOG_WARNINGS, Checkpoint.NONE);
  }

  private static Recipe resolve(TrainOptions options) throws IOException {
    OptionRules.check(options);
    Recipe recipe = Recipe.of(options);
    OptionRules.check(recipe);
    RawText.warnUnlessProse(options);
    return recipe;
  }

  private Trainer(Recipe recipe, TrainListener listener, Checkpoint checkpoint) {
    this.recipe = recipe;
    this.listener = listener;
    this.checkpoint = checkpoint;
  }

  /** Returns a trainer that reports to a listener. */
  public Trainer withListener(TrainListener newListener) {
    return new Trainer(recipe, newListener, checkpoint);
  }

  /**
   * Returns a trainer that saves its state after an epoch if {@code interval} has passed since it
   * last did. Delete the file once the model is safe. If it cannot be written, the listener gets a
   * warning and training goes on. With a teacher, the labelled text is kept in a second file, whose
   * name adds {@code .lessons}. A model without a parser has no checkpoints.
   *
   * @param resume whether to go on from the file if it exists, which ends with the same model as an
   *     unbroken run
   */
  public Trainer withCheckpoint(Path file, Duration interval, boolean resume) {
    return new Trainer(recipe, listener, new Checkpoint(file, interval, resume));
  }

  /**
   * Trains all the parts that the options ask for, and so makes the file that {@code planaria
   * train} does. Words may lack a head, and the parser passes over a sentence with no head at all.
   *
   * @param dev sentences for scoring the model, choosing the best epoch and calibrating confidence;
   *     may be empty
   * @throws org.planaria.core.DataException if a tree is malformed or none is usable, or if a model
   *     without a parser finds no tags
   */
  public Annotator trainModel(List<Sentence> treebank, List<Sentence> dev) throws IOException {
    return run(recipe.options(), treebank, dev);
  }

  /**
   * Does the same as {@link #trainModel}, and returns the model's parser.
   *
   * @throws IllegalStateException if the options ask for no parser
   */
  public Parser train(List<Sentence> treebank, List<Sentence> dev) throws IOException {
    if (!recipe.options().parser()) {
      throw new IllegalStateException("the options ask for no parser; call trainModel");
    }
    return trainModel(treebank, dev).parser();
  }

  /**
   * Trains a model that has a tagger and lemmatiser, and no parser. The corpus needs no trees.
   * Unlike {@link TrainOptions#withParser withParser(false)}, this ignores a parser's options and
   * does not refuse them.
   *
   * @param dev sentences on which to measure the tagger, for its provenance; may be empty
   * @throws org.planaria.core.DataException if the corpus has no tags
   */
  public Annotator trainTagger(List<Sentence> corpus, List<Sentence> dev) throws IOException {
    return run(recipe.options().withParser(false).withNetwork(false), corpus, dev);
  }

  private Annotator run(TrainOptions options, List<Sentence> treebank, List<Sentence> dev)
      throws IOException {
    OptionRules.warnOfUnused(options, listener);
    Checkpoint used = options.parser() ? checkpoint : Checkpoint.NONE;
    return Annotator.of(new Training(options, treebank, dev, used, listener).run(recipe));
  }
}
