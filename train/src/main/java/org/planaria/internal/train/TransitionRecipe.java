package org.planaria.internal.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.planaria.internal.conll.TextFile;
import org.planaria.internal.features.templates.DefaultTemplates;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.linear.LinearModel;
import org.planaria.internal.models.Model;
import org.planaria.internal.neural.parser.NeuralModel;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.train.clusters.ClusterTraining;
import org.planaria.internal.train.data.Continuation;
import org.planaria.internal.train.data.Digest;
import org.planaria.internal.train.data.Examples;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.data.GraphExamples;
import org.planaria.internal.train.data.TreeExamples;
import org.planaria.internal.train.data.Treebank;
import org.planaria.internal.train.distillation.SilverData;
import org.planaria.internal.train.learning.InitialWeights;
import org.planaria.internal.train.learning.Learner;
import org.planaria.internal.train.learning.PerceptronRates;
import org.planaria.internal.train.neural.NeuralLearner;
import org.planaria.internal.train.perceptron.PerceptronLearner;
import org.planaria.internal.train.svm.LiblinearLearner;
import org.planaria.internal.train.tagger.WordKnowledge;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitionparser.TransitionDesign.Scoring;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.transform.LiftMarks;
import org.planaria.train.TrainOptions;

/**
 * The recipe for one or more transition parsers.
 *
 * @param earlier the models from which training continues, one for each design, or none
 */
record TransitionRecipe(
    TrainOptions options, List<TransitionDesign> designs, List<TransitionModel> earlier)
    implements Recipe {
  /** Every arc pays for the templates of lifts, so a treebank must have this share of them. */
  private static final double LEAST_LIFTS = 0.0075;

  static TransitionRecipe of(TrainOptions options) throws IOException {
    Model start = Continuation.earlier(options);
    if (start != null) {
      return continuing(options, start);
    }
    Presets preset = Presets.of(options.preset());
    Path features = options.features();
    String ownTemplates = features == null ? "" : TextFile.read(features);
    List<Presets.Member> members = preset.members();
    String chosen = options.system();
    if (chosen != null) {
      members = List.of(new Presets.Member(chosen, members.get(0).beam(), false, false));
    }
    boolean clusters = ClusterTraining.isWanted(options);
    List<TransitionDesign> designs = new ArrayList<>();
    for (Presets.Member member : members) {
      TransitionSystem system = TransitionSystem.resolve(member.system());
      boolean pseudoProjective = member.pseudoProjective() || options.pseudoProjective();
      TemplateFile templates =
          options.learner() == TrainOptions.Algorithm.NEURAL
              ? DefaultTemplates.forNeural(
                  features == null ? null : ownTemplates, String.valueOf(features), system.kind())
              : features == null
                  ? DefaultTemplates.of(system.kind(), preset.rich(), clusters)
                  : DefaultTemplates.replacedBy(
                      ownTemplates, features.toString(), system.kind(), preset.rich(), clusters);
      int beam = options.beam() > 0 ? options.beam() : member.beam();
      boolean global = beam > 1 && options.learner() == TrainOptions.Algorithm.PERCEPTRON;
      Scoring scoring = global ? Scoring.MERGING : Scoring.LOCAL;
      boolean reversed = member.reversed() != options.rightToLeft();
      LiftMarks marks =
          pseudoProjective ? LiftMarks.valueOf(options.liftEncoding().name()) : LiftMarks.NONE;
      designs.add(new TransitionDesign(system, templates, beam, scoring, reversed, marks));
    }
    return new TransitionRecipe(options, List.copyOf(designs), List.of());
  }

  private static TransitionRecipe continuing(TrainOptions options, Model start) {
    List<TransitionModel> earlier = new ArrayList<>();
    for (TreeModel member : start.parser().members()) {
      if (!(member instanceof TransitionModel model)) {
        throw new IllegalArgumentException(
            "continuing needs a transition parser that builds trees");
      }
      earlier.add(model);
    }
    return new TransitionRecipe(
        options, earlier.stream().map(TransitionModel::design).toList(), earlier);
  }

  @Override
  public TransitionRecipe with(WordClusters clusters) {
    return new TransitionRecipe(
        options, designs.stream().map(design -> design.with(clusters)).toList(), earlier);
  }

  @Override
  public List<TemplateFile> templateFiles() {
    return designs.stream().map(TransitionDesign::templates).toList();
  }

  @Override
  public boolean buildsGraphs() {
    return designs.stream().anyMatch(design -> design.system().buildsGraphs());
  }

  /** A neural model is continued by its own learner, and any other by the perceptron. */
  private TrainOptions.Algorithm learner() {
    return Recipe.isNeural(options) ? TrainOptions.Algorithm.NEURAL : options.learner();
  }

  /** Brings the trees within reach of one of the parsers, which has this design. */
  private Examples examples(
      int member, TransitionDesign design, List<Gold> golds, Consumer<String> notes) {
    Labels base = earlier.isEmpty() ? Labels.NONE : earlier.get(member).labels();
    Examples examples =
        design.system().buildsGraphs()
            ? new GraphExamples(design, golds, base)
            : new TreeExamples(design, golds, base);
    Treebank.checkLabels(examples.labels(), golds);
    examples.notes().forEach(notes);
    return examples;
  }

  /** LIBLINEAR's passes over the data, which together are one epoch. */
  private int rounds() {
    return options.epochs() > 0 ? options.epochs() : LiblinearLearner.ROUNDS;
  }

  @Override
  public int epochs() {
    if (learner() == TrainOptions.Algorithm.LIBLINEAR) {
      return 1;
    } else if (options.epochs() > 0) {
      return options.epochs();
    } else if (Recipe.isNeural(options)) {
      return NeuralLearner.usualEpochs(options);
    }
    int usual = Presets.of(options.preset()).epochs();
    // With a tagger, an epoch passes over each tree twice.
    return options.tagger() ? usual * 2 / 3 : usual;
  }

  @Override
  public List<Learner> learners(
      List<Gold> golds, SilverData silver, WordKnowledge words, Consumer<String> notes) {
    if (!Recipe.isNeural(options)) {
      return linearLearners(golds, silver, notes);
    }
    TransitionDesign design = designs.get(0);
    NeuralModel start = earlier.isEmpty() ? null : (NeuralModel) earlier.get(0).scoring();
    Examples examples = examples(0, design, golds, notes);
    return List.of(
        new NeuralLearner(design, examples, golds, silver, words, start, options, epochs()));
  }

  private List<Learner> linearLearners(
      List<Gold> golds, SilverData silver, Consumer<String> notes) {
    // A teacher's text counts by the option, on which a released student's tables depend.
    long silverWords = silver.with(SilverData.Trait.FROM_FILES).words();
    boolean taught = options.teacher() != null;
    long words = Treebank.words(golds) + silverWords + (taught ? options.teacherWords() : 0);
    PerceptronRates rates =
        taught || silverWords > Treebank.words(golds)
            ? PerceptronRates.FOR_SILVER
            : PerceptronRates.FOR_TREEBANK;
    List<Learner> learners = new ArrayList<>();
    for (int i = 0; i < designs.size(); i++) {
      TransitionDesign design = withExtraTemplates(designs.get(i), golds);
      Examples examples = examples(i, design, golds, notes);
      Labels labels = examples.labels();
      int most = Presets.of(options.preset()).tableBits();
      InitialWeights tables =
          earlier.isEmpty()
              ? InitialWeights.empty(design, labels, words, most)
              : InitialWeights.of(design, (LinearModel) earlier.get(i).scoring(), labels);
      learners.add(
          learner() == TrainOptions.Algorithm.LIBLINEAR
              ? new LiblinearLearner(design, examples, tables, !options.staticOracle(), rounds())
              : new PerceptronLearner(
                  design, examples, tables, !options.staticOracle(), epochs(), rates));
    }
    return learners;
  }

  /** Adds to a new parser's default templates those that pay on this treebank. */
  private TransitionDesign withExtraTemplates(TransitionDesign design, List<Gold> golds) {
    if (!earlier.isEmpty() || options.features() != null) {
      return design;
    }
    TemplateFile templates = design.templates();
    if (design.pseudoProjective() && Treebank.lifts(golds) >= LEAST_LIFTS * Treebank.words(golds)) {
      // These look for the true head of a lifted word.
      templates = DefaultTemplates.withLifts(templates);
    }
    // Rating the arcs would double the time of a greedy parser, but adds little to a beam.
    if (design.global() && design.system().stacks() > 1 && !design.system().buildsGraphs()) {
      templates = DefaultTemplates.withPartners(templates);
    }
    return design.with(templates);
  }

  @Override
  public void describe(Map<String, String> provenance) {
    provenance.put("learner", learner().name().toLowerCase(Locale.ROOT));
    if (learner() == TrainOptions.Algorithm.LIBLINEAR) {
      provenance.put("rounds", String.valueOf(rounds()));
    }
    for (int i = 0; i < designs.size(); i++) {
      TransitionDesign design = designs.get(i);
      boolean dynamic = !options.staticOracle() && design.system().hasDynamicOracle();
      provenance.put(
          designs.size() == 1 ? "system" : "system " + (i + 1),
          design.system().name()
              + switch (design.liftMarks()) {
                case NONE -> "";
                case HEAD -> ", pseudo-projective";
                case PATH -> ", pseudo-projective (path)";
                case HEAD_AND_PATH -> ", pseudo-projective (head+path)";
              }
              + (design.reversed() ? ", right to left" : "")
              + (design.beam() > 1 ? ", beam " + design.beam() : ", greedy")
              + (dynamic ? ", dynamic oracle" : ", static oracle"));
    }
    Digest definitions = new Digest();
    designs.forEach(
        design -> definitions.add(design.system().definition()).add(design.templates().text()));
    provenance.put("systems and templates sha-256", definitions.hex());
    if (options.learner() == TrainOptions.Algorithm.NEURAL && earlier.isEmpty()) {
      provenance.put("size", options.size().name().toLowerCase(Locale.ROOT));
      provenance.put("tags", options.tagger() ? "predicted" : "read from the input");
    }
  }
}
