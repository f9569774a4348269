package org.planaria.internal.train.perceptron;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.graph.Projectivity;
import org.planaria.internal.linear.LinearModel;
import org.planaria.internal.linear.Shortcuts;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.train.data.Augmentation;
import org.planaria.internal.train.data.Example;
import org.planaria.internal.train.data.Examples;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.exploration.Exploration;
import org.planaria.internal.train.exploration.Explorer;
import org.planaria.internal.train.exploration.JoinExplorer;
import org.planaria.internal.train.learning.AveragedWeights;
import org.planaria.internal.train.learning.InitialWeights;
import org.planaria.internal.train.learning.LabelUpdater;
import org.planaria.internal.train.learning.Learner;
import org.planaria.internal.train.learning.LinearUpdater;
import org.planaria.internal.train.learning.PerceptronRates;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.internal.weights.ByteWeights;

/**
 * Learns a transition parser with an averaged perceptron that keeps a margin.
 *
 * <p>A parser with a beam learns each sentence greedily too. That is cheap, gives many small
 * updates where the beam gives one, and shows it the configurations that follow a mistake. The beam
 * sees a share of the projective trees that grows with each epoch, up to all in the last.
 */
public final class PerceptronLearner implements Learner {
  /** A wrong transition is followed even if it loses by this much, as it might win on new text. */
  private static final float NEAR_MISS = 0.5f;

  private final TransitionDesign design;
  private final Examples examples;
  private final WordTable words;
  private final AveragedWeights transitions;
  private final AveragedWeights labels;
  private final AveragedWeights arcs;
  private final @Nullable ByteWeights earlierRatings;
  private final @Nullable RatingLearner ratingLearner;
  private final LabelUpdater labelUpdater;
  private final LinearUpdater updater;
  private final @Nullable BeamUpdater beamUpdater;
  private final Explorer explorer;
  private final JoinExplorer joinExplorer;
  private final int epochs;

  /** Without {@code dynamic}, only the static oracle's derivation is right. */
  public PerceptronLearner(
      TransitionDesign design,
      Examples examples,
      InitialWeights tables,
      boolean dynamic,
      int epochs,
      PerceptronRates rates) {
    this.design = design;
    this.examples = examples;
    this.epochs = epochs;
    TemplateFile templates = design.templates();
    // A model from which training continues keeps its ratings, as its weights depend on them.
    earlierRatings = tables.ratings();
    boolean learnsRatings = templates.readsRatings() && earlierRatings == null;
    ratingLearner = learnsRatings ? new RatingLearner(design, tables.labels().bits()) : null;
    words =
        new WordTable(templates, learnsRatings ? ratingLearner : LinearModel.rater(earlierRatings));
    float rate = rate(Section.TRANSITIONS, rates.step());
    if (design.scoring() == TransitionDesign.Scoring.GLOBAL) {
      // Such a model was trained with larger steps, and its weights must fit their bytes.
      rate = Math.max(rate, tables.transitions().quantised().unit());
    }
    transitions = new AveragedWeights(tables.transitions(), rate);
    labels = new AveragedWeights(tables.labels(), rate(Section.LABELS, rates.step()));
    arcs = new AveragedWeights(tables.arcs(), rate(Section.ARCS, 0.5f));
    Labels inventory = examples.labels();
    labelUpdater = new LabelUpdater(templates, words, labels, inventory, rates.dropout());
    updater = new LinearUpdater(design, words, transitions, labelUpdater, arcs, rates.dropout());
    beamUpdater =
        design.global()
            ? new BeamUpdater(design, inventory, words, transitions, labels, updater, dynamic)
            : null;
    explorer = new Explorer(design.system(), inventory.singleRoot(), dynamic, updater);
    joinExplorer = new JoinExplorer(updater);
  }

  /** The rate at which one update moves an example's own score by {@code step} margins. */
  private float rate(Section section, float step) {
    return step / (2 * Math.max(1, design.templates().section(section).size()));
  }

  @Override
  public void learn(int epoch, List<Gold> golds, SplittableRandom random, LongConsumer progress) {
    if (ratingLearner != null && !ratingLearner.hasLearned()) {
      ratingLearner.learn(golds, random);
    }
    Exploration exploration = exploration(epoch, random);
    for (Gold gold : golds) {
      if (ratingLearner != null) {
        ratingLearner.start(gold.sentence());
      }
      Example example = examples.of(gold);
      words.load(example.sentence(), design.reversed(), Augmentation.hidesXpos(random));
      transitions.tick();
      labels.tick();
      labelUpdater.seed(random);
      if (!design.system().hasSites()) {
        updater.seed(random);
      }
      explorer.explore(example, exploration);
      if (beamUpdater != null) {
        beamUpdater.learn(example, beamPasses(example, epoch, random), random);
      }
      joinExplorer.explore(example, random);
      progress.accept(words.size());
    }
  }

  /** The first epoch keeps to the right moves, as the weights know too little to be followed. */
  private Exploration exploration(int epoch, SplittableRandom random) {
    if (epoch == 1) {
      return Exploration.NEVER;
    }
    return design.system().hasSites()
        ? (right, wrong) -> random.nextDouble() < Exploration.SHARE && wrong > right
        : Exploration.ofMistakes(NEAR_MISS, random);
  }

  /** Crossing arcs are so rare that a beam would otherwise learn to do without them. */
  private int beamPasses(Example example, int epoch, SplittableRandom random) {
    if (!design.system().buildsGraphs() && !Projectivity.isProjective(example.heads())) {
      return 2;
    }
    return random.nextInt(epochs) < epoch ? 1 : 0;
  }

  @Override
  public TreeModel model() {
    ByteWeights ratings = ratingLearner == null ? earlierRatings : ratingLearner.mean();
    return new TransitionModel(
        design,
        examples.labels(),
        new LinearModel(
            transitions.average(), labels.average(), arcs.average(), ratings, Shortcuts.NONE));
  }

  @Override
  public void save(SectionWriter out) {
    List.of(transitions, labels, arcs).forEach(weights -> weights.save(out));
    if (ratingLearner != null) {
      ratingLearner.save(out);
    }
  }

  @Override
  public void restore(SectionReader in) {
    List.of(transitions, labels, arcs).forEach(weights -> weights.restore(in));
    // A checkpoint of format version 1 has no ratings, so the next epoch learns them.
    if (ratingLearner != null && in.remaining() > 0) {
      ratingLearner.restore(in);
    }
  }
}
