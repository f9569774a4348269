package org.planaria.train;

import static org.planaria.train.TrainOptions.ABBREVIATIONS;
import static org.planaria.train.TrainOptions.BEAM;
import static org.planaria.train.TrainOptions.CLUSTERS;
import static org.planaria.train.TrainOptions.FEATURES;
import static org.planaria.train.TrainOptions.LEARNER;
import static org.planaria.train.TrainOptions.LEXICON;
import static org.planaria.train.TrainOptions.PARSER;
import static org.planaria.train.TrainOptions.PRESET;
import static org.planaria.train.TrainOptions.PSEUDO_PROJECTIVE;
import static org.planaria.train.TrainOptions.RAW_TEXT;
import static org.planaria.train.TrainOptions.RAW_TEXT_OPTIONS;
import static org.planaria.train.TrainOptions.RIGHT_TO_LEFT;
import static org.planaria.train.TrainOptions.SEED;
import static org.planaria.train.TrainOptions.SILVER;
import static org.planaria.train.TrainOptions.SILVER_OPTIONS;
import static org.planaria.train.TrainOptions.SIZE;
import static org.planaria.train.TrainOptions.START;
import static org.planaria.train.TrainOptions.STATIC_ORACLE;
import static org.planaria.train.TrainOptions.SYSTEM;
import static org.planaria.train.TrainOptions.TAGGER;
import static org.planaria.train.TrainOptions.TEACHER;
import static org.planaria.train.TrainOptions.TEACHER_WORDS;
import static org.planaria.train.TrainOptions.THREADS;
import static org.planaria.train.TrainOptions.TOKENIZER;
import static org.planaria.train.TrainOptions.VECTORS;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.models.Model;
import org.planaria.internal.neural.voting.Network;
import org.planaria.internal.train.Recipe;
import org.planaria.internal.train.clusters.ClusterTraining;
import org.planaria.internal.train.data.Continuation;
import org.planaria.models.Annotator;
import org.planaria.models.Stage;
import org.planaria.train.TrainOptions.Algorithm;
import org.planaria.train.TrainOptions.OptionKey;

/**
 * Which training options go together. A conflict is an {@link IllegalArgumentException}. The range
 * of a single option is checked where it is set.
 */
final class OptionRules {
  /** A model without a parser refuses every option but these. */
  private static final Set<OptionKey<?>> WITHOUT_PARSER =
      Set.of(
          PARSER,
          TOKENIZER,
          ABBREVIATIONS,
          TAGGER,
          RAW_TEXT,
          RAW_TEXT_OPTIONS,
          LEXICON,
          CLUSTERS,
          VECTORS,
          TEACHER,
          TEACHER_WORDS,
          SILVER,
          SILVER_OPTIONS,
          SEED,
          THREADS);

  private static final Set<OptionKey<?>> NOT_FOR_EXACT_DECODER =
      Set.of(SYSTEM, BEAM, PSEUDO_PROJECTIVE, RIGHT_TO_LEFT, STATIC_ORACLE, START, LEARNER, SIZE);

  /** A model that training continues has settled these. */
  private static final Set<OptionKey<?>> NOT_FOR_CONTINUING =
      Set.of(SYSTEM, FEATURES, BEAM, PSEUDO_PROJECTIVE, RIGHT_TO_LEFT, SIZE, CLUSTERS, VECTORS);

  private OptionRules() {}

  /** Checks what needs no file to be read. */
  static void check(TrainOptions options) {
    if (!options.parser()) {
      refuse(options, "a model without a parser", key -> !WITHOUT_PARSER.contains(key));
    }
    if (options.decoder() != null) {
      refuse(
          options, "an arc-factored model for an exact decoder", NOT_FOR_EXACT_DECODER::contains);
    } else {
      require(options.prune() == 0, "pruning needs an exact decoder");
    }
    Model earlier = Continuation.earlier(options);
    if (earlier != null) {
      refuse(options, "continuing from a model", NOT_FOR_CONTINUING::contains);
      require(
          !earlier.file().has(Network.SECTION),
          "training cannot continue from a model with a network");
    } else {
      require(!options.forgetting(), "forgetting needs an earlier model to continue from");
    }
    checkNeural(options);
    if (options.network()) {
      require(
          options.tagger() && earlier == null && options.decoder() == null,
          "a network needs a new model with a tagger and transition parsers");
    }
    if (options.abbreviations() != null) {
      require(
          options.tokenizer() || Continuation.inherits(options, Stage.TOKENS),
          "abbreviations need a tokeniser");
    }
    if (options.lexicon() != null) {
      require(Continuation.hasTagger(options), "a lexicon needs a tagger");
    }
    require(
        options.clusters() == null || options.vectors() == null,
        "give either word clusters or word vectors, not both");
    Annotator teacher = options.teacher();
    if (teacher != null) {
      require(!options.rawText().isEmpty(), "a teacher needs raw text to label");
      require(
          teacher.has(Stage.TAGS) && teacher.has(Stage.TREES),
          "a teacher needs both a tagger and a parser");
    }
  }

  private static void checkNeural(TrainOptions options) {
    if (options.start() != null) {
      boolean neural = Recipe.isNeural(options);
      require(
          !options.changed().contains(LEARNER) || (neural && options.learner() == Algorithm.NEURAL),
          "continuing from a model does not go with another learner");
      require(
          !neural || !options.tagger() || Continuation.inherits(options, Stage.TAGS),
          "a neural model that reads its input's tags cannot gain a tagger");
    } else if (options.learner() == Algorithm.NEURAL) {
      require(
          options.preset() != TrainOptions.Preset.ACCURATE || options.system() != null,
          "the neural learner trains one parser, and not the several of the preset accurate; choose a size");
      require(!options.network(), "the neural learner takes no second network");
    } else {
      require(!options.changed().contains(SIZE), "a size needs the neural learner");
    }
  }

  /** Checks the options against the systems and templates that they name. */
  static void check(Recipe recipe) {
    TrainOptions options = recipe.options();
    if (options.start() != null) {
      // Those of an earlier model were checked when it was made.
      return;
    }
    if (recipe.buildsGraphs()) {
      require(
          !options.pseudoProjective(),
          "pseudo-projective lifting needs a system that builds trees");
      require(!options.network(), "a network needs a system that builds trees");
    }
    for (TemplateFile templates : recipe.templateFiles()) {
      require(
          !templates.readsClusters() || ClusterTraining.isWanted(options),
          "the templates read word clusters, which need raw text, clusters or vectors");
      require(
          !templates.readsRatings() || options.learner() == Algorithm.PERCEPTRON,
          "templates that read ratings need the perceptron");
    }
  }

  /** Warns of options that are allowed together, but of which one does nothing. */
  static void warnOfUnused(TrainOptions options, TrainListener listener) {
    if (options.decoder() != null && options.changed().contains(PRESET)) {
      listener.warning("a preset has no effect on a parser with an exact decoder");
    }
    boolean clustersGiven = options.clusters() != null || options.vectors() != null;
    if (!options.rawText().isEmpty()
        && clustersGiven
        && !options.tokenizer()
        && options.teacher() == null) {
      listener.warning(
          "the raw text has no effect: the word clusters are given, and no tokeniser is trained");
    }
  }

  private static void refuse(TrainOptions options, String what, Predicate<OptionKey<?>> conflicts) {
    List<String> names = options.changed().stream().filter(conflicts).map(OptionKey::name).toList();
    require(names.isEmpty(), what + " does not go with " + String.join(" or ", names));
  }

  static void require(boolean rule, String message) {
    if (!rule) {
      throw new IllegalArgumentException(message);
    }
  }
}
