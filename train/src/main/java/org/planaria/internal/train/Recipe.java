package org.planaria.internal.train;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.models.Model;
import org.planaria.internal.neural.parser.NeuralModel;
import org.planaria.internal.parsing.DecoderOptions;
import org.planaria.internal.train.data.Continuation;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.distillation.SilverData;
import org.planaria.internal.train.learning.Learner;
import org.planaria.internal.train.tagger.WordKnowledge;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.train.TrainOptions;

/** What kind of parser to train, and how: the options with every default filled in. Immutable. */
public interface Recipe {
  /** Reads the systems and templates that some options name, which must go together. */
  static Recipe of(TrainOptions options) throws IOException {
    String decoder = options.decoder();
    return decoder == null ? TransitionRecipe.of(options) : ArcFactoredRecipe.of(options, decoder);
  }

  /**
   * Whether some options make a neural parser, or continue one. It learns any tagger as its part.
   */
  static boolean isNeural(TrainOptions options) {
    Model earlier = Continuation.earlier(options);
    return earlier == null
        ? options.learner() == TrainOptions.Algorithm.NEURAL
        : earlier.parser() instanceof TransitionModel parser
            && parser.scoring() instanceof NeuralModel;
  }

  /** The options as they were given. */
  TrainOptions options();

  /** The same recipe, whose templates read these clusters. */
  Recipe with(WordClusters clusters);

  /** The feature templates of its parsers. */
  List<TemplateFile> templateFiles();

  /** Whether its transition system builds graphs and not trees. */
  default boolean buildsGraphs() {
    return false;
  }

  /** The number of epochs. */
  int epochs();

  /** How training itself parses, for instance to score the dev data. */
  default DecoderOptions scoring() {
    return DecoderOptions.DEFAULTS;
  }

  /**
   * New learners for some data: one, or several whose models will vote.
   *
   * @param notes takes what the user should know, such as how many arcs were lifted
   */
  List<Learner> learners(
      List<Gold> golds, SilverData silver, WordKnowledge words, Consumer<String> notes);

  /** Adds the settings to a model's provenance. They must say all that changes the result. */
  void describe(Map<String, String> provenance);
}
