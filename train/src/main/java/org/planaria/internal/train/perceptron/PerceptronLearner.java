package org.planaria.internal.train.perceptron;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.graph.Projectivity;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.train.data.ColumnDropout;
import org.planaria.internal.train.data.Example;
import org.planaria.internal.train.data.Examples;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.learning.AveragedWeights;
import org.planaria.internal.train.learning.Learner;
import org.planaria.internal.train.learning.Pace;
import org.planaria.internal.train.learning.Tables;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.internal.weights.FloatWeights;

/**
 * Learns a transition parser with an averaged perceptron that keeps a margin.
 *
 * <p>A parser with a beam learns each sentence greedily too. That is cheap, gives many small
 * updates where the beam gives one, and shows it the configurations that follow a mistake. The beam
 * sees a share of the projective trees that grows with each epoch, up to all in the last.
 */
public final class PerceptronLearner implements Learner {
  private final TransitionDesign design;
  private final Examples examples;
  private final WordTable words;
  private final AveragedWeights transitions;
  private final AveragedWeights labels;
  private final AveragedWeights arcs;
  private final LabelTeacher labelTeacher;
  private final JoinTeacher joinTeacher;
  private final @Nullable RatingTeacher ratingTeacher;
  private final Teacher greedyTeacher;
  private final @Nullable Teacher beamTeacher;
  private final int epochs;
  private final ColumnDropout mask = new ColumnDropout();

  /** Without {@code dynamic}, only the static oracle's derivation is right. */
  public PerceptronLearner(
      TransitionDesign design,
      Examples examples,
      Tables tables,
      boolean dynamic,
      int epochs,
      Pace pace) {
    this.design = design;
    this.examples = examples;
    this.epochs = epochs;
    TemplateFile templates = design.templates();
    // A model from which training continues keeps its ratings, as its weights depend on them.
    boolean rates = templates.readsRatings() && templates.rater() == null;
    ratingTeacher = rates ? new RatingTeacher(design, tables.labels().bits()) : null;
    words = new WordTable(ratingTeacher == null ? templates : templates.with(ratingTeacher));
    float rate = rate(Section.TRANSITIONS, pace.step());
    if (design.scoring() == TransitionDesign.Scoring.GLOBAL) {
      // Such a model was trained with larger steps.
      rate = Math.max(rate, leastRate(tables.transitions()));
    }
    transitions = new AveragedWeights(tables.transitions(), rate);
    labels = new AveragedWeights(tables.labels(), rate(Section.LABELS, pace.step()));
    arcs = new AveragedWeights(tables.arcs(), rate(Section.ARCS, 0.5f));
    Labels inventory = examples.labels();
    labelTeacher = new LabelTeacher(templates, words, labels, inventory, pace);
    joinTeacher = new JoinTeacher(templates, words, arcs);
    boolean singleRoot = inventory.singleRoot();
    if (design.system().hasSites()) {
      greedyTeacher =
          new EasyFirstTeacher(design, singleRoot, dynamic, words, transitions, labelTeacher);
    } else {
      boolean explores = dynamic && design.system().hasDynamicOracle();
      greedyTeacher =
          new GreedyTeacher(design, singleRoot, explores, words, transitions, labelTeacher, pace);
    }
    beamTeacher =
        design.global()
            ? new BeamTeacher(
                design, inventory, dynamic, words, transitions, labels.current(), labelTeacher)
            : null;
  }

  /** The least rate at which a table's weights fit their bytes. */
  private static float leastRate(FloatWeights weights) {
    float largest = 0;
    for (float weight : weights.table()) {
      largest = Math.max(largest, Math.abs(weight));
    }
    return largest / Byte.MAX_VALUE;
  }

  /** The rate at which one update moves an example's own score by {@code step} margins. */
  private float rate(Section section, float step) {
    return step / (2 * Math.max(1, design.templates().section(section).size()));
  }

  @Override
  public void learn(int epoch, List<Gold> golds, SplittableRandom random, LongConsumer progress) {
    if (ratingTeacher != null && !ratingTeacher.hasLearned()) {
      ratingTeacher.learn(golds, random);
    }
    for (Gold gold : golds) {
      if (ratingTeacher != null) {
        ratingTeacher.start(gold.sentence());
      }
      Example example = examples.of(gold);
      words.load(example.sentence(), design.reversed(), mask.draw(random));
      transitions.tick();
      labelTeacher.start(example::label, random);
      greedyTeacher.teach(example, epoch, random);
      if (beamTeacher != null) {
        for (int left = beamLessons(example, epoch, random); left > 0; left--) {
          beamTeacher.teach(example, epoch, random);
        }
      }
      joinTeacher.learn(example, random);
      progress.accept(words.size());
    }
  }

  /** Crossing arcs are so rare that a beam would otherwise learn to do without them. */
  private int beamLessons(Example example, int epoch, SplittableRandom random) {
    if (!design.system().buildsGraphs() && !Projectivity.isProjective(example.heads())) {
      return 2;
    }
    return random.nextInt(epochs) < epoch ? 1 : 0;
  }

  @Override
  public TreeModel model() {
    return new TransitionModel(
        ratingTeacher == null ? design : design.with(design.templates().with(ratingTeacher.mean())),
        examples.labels(),
        transitions.average(),
        labels.average(),
        arcs.average());
  }

  @Override
  public List<String> notes() {
    return examples.notes();
  }

  @Override
  public void save(SectionWriter out) {
    List.of(transitions, labels, arcs).forEach(weights -> weights.save(out));
    if (ratingTeacher != null) {
      ratingTeacher.save(out);
    }
  }

  @Override
  public void restore(SectionReader in) {
    List.of(transitions, labels, arcs).forEach(weights -> weights.restore(in));
    // A checkpoint of format version 1 has no ratings, so the next epoch learns them.
    if (ratingTeacher != null && in.remaining() > 0) {
      ratingTeacher.restore(in);
    }
  }
}
