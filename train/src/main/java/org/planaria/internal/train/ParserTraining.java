package org.planaria.internal.train;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.confidence.Calibration;
import org.planaria.internal.ensemble.Ensemble;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.input.InputProfile;
import org.planaria.internal.kernel.Kernels;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.models.Model;
import org.planaria.internal.neural.voting.Network;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.LabelRules;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.train.ModelDraft.Topic;
import org.planaria.internal.train.clusters.ClusterTraining;
import org.planaria.internal.train.data.Continuation;
import org.planaria.internal.train.data.Digest;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.data.Treebank;
import org.planaria.internal.train.distillation.SilverData;
import org.planaria.internal.train.learning.Learner;
import org.planaria.internal.train.learning.Parallel;
import org.planaria.internal.train.learning.Passes;
import org.planaria.internal.train.learning.Resumable;
import org.planaria.internal.train.neural.NetworkLearner;
import org.planaria.internal.train.shortcuts.ShortcutTraining;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/** The parser's stage: takes a recipe's learners through their epochs, and keeps the best model. */
final class ParserTraining {
  private final Recipe recipe;
  private final TrainOptions options;
  private final ParserData data;
  private final WordClusters clusters;
  private final ModelDraft model;
  private final TrainListener listener;
  private final List<Learner> learners;

  /** A network that learns beside the linear parsers, and votes with the best of them. */
  private final Optional<NetworkLearner> network;

  ParserTraining(
      Recipe recipe,
      ParserData data,
      ClusterTraining words,
      ModelDraft model,
      TrainListener listener) {
    clusters = words.clusters();
    this.recipe = recipe.with(clusters);
    options = recipe.options();
    this.data = data;
    this.model = model;
    this.listener = listener;
    network = options.network() ? Optional.of(newNetwork(words)) : Optional.empty();
    Set<String> notes = new LinkedHashSet<>();
    learners = this.recipe.learners(data.examples, data.silver, data.words, notes::add);
    notes.forEach(listener::note);
    if (!Recipe.isNeural(options)
        && recipe.templateFiles().stream().anyMatch(TemplateFile::hasNeuralHeading)) {
      listener.warning("the templates' section [neural] has no effect on a linear learner");
    }
    if ((options.network() || Recipe.isNeural(options)) && !Kernels.hasVectorsForMatrices()) {
      listener.note("without vector instructions, the network takes several times as long");
    }
  }

  private NetworkLearner newNetwork(ClusterTraining words) {
    NetworkLearner learner =
        new NetworkLearner(data.withGoldTags, clusters, words.vectors(), options.seed());
    model.facts(Topic.NETWORK).put("network", learner.description());
    listener.note("training a network beside the parsers: " + learner.description());
    return learner;
  }

  /** Adds the parser to the model, and returns any calibration on held-out training data. */
  @Nullable Calibration run(Checkpoint checkpoint) throws IOException {
    describe();
    TrainingState state = epochs(checkpoint);
    if (!data.dev.isEmpty()) {
      model.facts(Topic.SCORES).put("best epoch", String.valueOf(state.bestEpoch));
    }
    TreeModel parser = finish(Objects.requireNonNull(state.best));
    store(parser);
    InputProfile profile = InputProfile.of(data.treebank, Set.copyOf(parser.columns()));
    Model earlier = Continuation.earlier(options);
    if (earlier != null) {
      profile = profile.knowing(InputProfile.read(earlier.file()));
    }
    model.add(InputProfile.SECTION, SectionWriter.bytesOf(profile::write));
    return state.calibration;
  }

  private void describe() {
    Map<String, String> facts = model.facts(Topic.PARSER);
    if (options.start() == null && options.decoder() == null) {
      facts.put("preset", options.preset().name().toLowerCase(Locale.ROOT));
    }
    recipe.describe(facts);
    facts.put("epochs", String.valueOf(recipe.epochs()));
    if (!data.dev.isEmpty()) {
      model.facts(Topic.DEV_DATA).put("dev data sha-256", new Digest().add(data.dev).hex());
    }
  }

  private TrainingState epochs(Checkpoint checkpoint) throws IOException {
    // The tokeniser has no effect on the epochs, so a run may resume with another.
    Map<String, String> provenance = model.provenanceUpTo(Topic.TAGGER);
    List<Resumable> saved = new ArrayList<>(learners);
    network.ifPresent(learner -> saved.add(learner.state()));
    TrainingState state = checkpoint.restore(provenance, saved, clusters, listener);
    DevSet dev = new DevSet(data.dev, recipe).taggedBy(data.tagger);
    // Without dev data, confidence is calibrated on a few trees that only the later epochs see.
    int calibrationEpoch = dev.isEmpty() ? recipe.epochs() * 2 / 3 : 0;
    List<Gold> heldOut = data.heldOut();
    long lastSaved = System.nanoTime();
    Set<String> failures = new HashSet<>();
    while (state.epoch < recipe.epochs()) {
      int epoch = ++state.epoch;
      learn(epoch, epoch <= calibrationEpoch ? data.examplesWithout(heldOut) : data.examples);
      if (epoch == calibrationEpoch && !heldOut.isEmpty()) {
        state.calibration = calibrate(heldOut);
      }
      double las = Double.NaN;
      if (!dev.isEmpty() || epoch == recipe.epochs()) {
        TreeModel parser = parser();
        las = dev.isEmpty() ? las : dev.taggedBy(parser.tagger()).las(parser);
        state.offer(parser, las);
      }
      listener.epoch(epoch, recipe.epochs(), las);
      if (epoch < recipe.epochs() && checkpoint.isDue(lastSaved)) {
        checkpoint
            .save(data.words.version(), provenance, saved, state)
            .filter(failures::add)
            .ifPresent(why -> listener.warning(why + "; training goes on without this checkpoint"));
        lastSaved = System.nanoTime();
      }
    }
    return state;
  }

  private void learn(int epoch, List<Gold> examples) {
    TreeModel guesser = guesser(epoch, examples);
    List<Gold> whole = complete(examples, guesser);
    long words = wordsRead(recipe.epochs());
    AtomicLong done = new AtomicLong(wordsRead(epoch - 1));
    LongConsumer progress = more -> listener.progress(Math.min(words, done.addAndGet(more)), words);
    List<Runnable> jobs = new ArrayList<>();
    if (network.isPresent()) {
      // The network takes the longest, so it starts first.
      List<Gold> own = data.withGoldTags(examples);
      SplittableRandom random = random(epoch, learners.size());
      jobs.add(() -> network.get().learn(epoch, recipe.epochs(), own, random, progress));
    }
    for (int member = 0; member < learners.size(); member++) {
      Learner learner = learners.get(member);
      SplittableRandom random = random(epoch, member);
      Passes passes = passes(whole, guesser, random);
      jobs.add(
          data.silver.blocks() > 0
              ? () -> learner.learn(epoch, passes, random, progress)
              : () -> passes.pass(epoch, all -> learner.learn(epoch, all, random, progress)));
    }
    Parallel.run(options.threads(), jobs);
  }

  /** Some trees mixed with the silver data, for one learner. */
  private Passes passes(List<Gold> trees, @Nullable TreeModel guesser, SplittableRandom random) {
    return new Passes() {
      @Override
      public long words() {
        return data.silver.wordsPerEpoch(Treebank.words(trees));
      }

      @Override
      public void pass(int number, Consumer<List<Gold>> learner) {
        Decoder decoder = guesser == null ? null : guesser.decoder(recipe.scoring());
        SilverData.Preparation<Gold> preparation =
            (sentences, block) -> data.prepare(sentences, decoder);
        data.silver.epoch(number, new ArrayList<>(trees), random, preparation, learner);
      }
    };
  }

  /** How many words the parsers and any network read in the first few epochs. */
  private long wordsRead(int epochs) {
    int passes = network.map(learner -> learner.passesAfter(epochs, recipe.epochs())).orElse(0);
    return data.silver.wordsPerEpoch(Treebank.words(data.examples)) * learners.size() * epochs
        + Treebank.words(data.withGoldTags) * passes;
  }

  private SplittableRandom random(int epoch, int member) {
    return new SplittableRandom(options.seed() * 1_000_003 + epoch * 101L + member);
  }

  /**
   * The parser that completes partial trees in an epoch, if there are any: the first one as learnt
   * so far. The first of several epochs has none, since that parser has learnt nothing yet.
   */
  private @Nullable TreeModel guesser(int epoch, List<Gold> examples) {
    List<Gold> whole = examples.stream().filter(Gold::isWhole).toList();
    if ((whole.size() == examples.size() && !data.silverNeedsGuesses())
        || (epoch == 1 && recipe.epochs() > 1 && !whole.isEmpty())) {
      return null;
    }
    Learner guesser = learners.get(0);
    if (epoch == 1 && !whole.isEmpty()) {
      guesser = recipe.learners(data.examples, SilverData.NONE, data.words, note -> {}).get(0);
      guesser.learn(1, whole, new SplittableRandom(options.seed()), words -> {});
    }
    return guesser.model();
  }

  /** Completes partial trees, or without a guesser leaves them out. */
  private List<Gold> complete(List<Gold> examples, @Nullable TreeModel guesser) {
    if (guesser == null) {
      return examples.stream().filter(Gold::isWhole).toList();
    }
    Decoder decoder = guesser.decoder(recipe.scoring());
    return examples.stream().map(gold -> Treebank.complete(gold, decoder)).toList();
  }

  /** Calibrates the model as it is now. Its sections in the draft are replaced in the end. */
  private Calibration calibrate(List<Gold> heldOut) {
    TreeModel parser = parser();
    store(parser);
    List<Sentence> sentences = heldOut.stream().map(Gold::sentence).toList();
    return new DevSet(sentences, recipe).taggedBy(parser.tagger()).calibrate(model.load().parser());
  }

  /** The parser as learnt so far. */
  private TreeModel parser() {
    return Ensemble.of(
        Parallel.map(options.threads(), learners.size(), i -> learners.get(i).model()));
  }

  private void store(TreeModel parser) {
    model.add(Model.PARSER, SectionWriter.bytesOf(parser::write));

    network.ifPresent(learner -> model.add(Network.SECTION, learner.section()));
  }

  private TreeModel finish(TreeModel parser) {
    List<TreeModel> members = parser.members();
    return Ensemble.of(
        Parallel.map(
            options.threads(),
            members.size(),
            i ->
                members.get(i) instanceof TransitionModel member
                    ? finish(member)
                    : members.get(i)));
  }

  /** Adds what a transition parser learns after its weights. */
  private TransitionModel finish(TransitionModel parser) {
    TransitionModel finished = parser;
    if (options.shortcuts()) {
      // With each tree twice, the decisions that set their threshold would not be held out.
      finished =
          ShortcutTraining.addTo(finished, data.trees().stream().map(Gold::sentence).toList());
    }
    if (options.labelRules() && !recipe.buildsGraphs()) {
      List<Tree> whole =
          data.trees().stream().filter(Gold::isWhole).map(gold -> gold.sentence().tree()).toList();
      finished = finished.with(LabelRules.learn(parser.labels(), whole));
    }
    return finished;
  }
}
