package org.planaria.internal.train.perceptron;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.templates.TemplateFile.Section;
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
import org.planaria.internal.train.learning.Tables;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitionparser.TransitionModel;

/** Learns a transition parser with an averaged perceptron that keeps a margin. */
public final class PerceptronLearner implements Learner {
  /** A derivation must beat all others by several margins, which takes larger steps. */
  private static final float GLOBAL_STEP = 4;

  private final TransitionDesign design;
  private final Examples examples;
  private final WordTable words;
  private final AveragedWeights transitions;
  private final AveragedWeights labels;
  private final AveragedWeights arcs;
  private final LabelTeacher labelTeacher;
  private final JoinTeacher joinTeacher;
  private final Teacher teacher;
  private final ColumnDropout mask = new ColumnDropout();

  /** With {@code dynamic}, greedy training explores if the system has a dynamic oracle. */
  public PerceptronLearner(
      TransitionDesign design, Examples examples, Tables tables, boolean dynamic) {
    this.design = design;
    this.examples = examples;
    TemplateFile templates = design.templates();
    words = new WordTable(templates);
    float step = design.global() ? GLOBAL_STEP : 1;
    transitions = new AveragedWeights(tables.transitions(), rate(Section.TRANSITIONS, step));
    labels = new AveragedWeights(tables.labels(), rate(Section.LABELS, 1));
    arcs = new AveragedWeights(tables.arcs(), rate(Section.ARCS, 0.5f));
    Labels inventory = examples.labels();
    labelTeacher = new LabelTeacher(templates, words, labels, inventory);
    joinTeacher = new JoinTeacher(templates, words, arcs);
    boolean singleRoot = inventory.singleRoot();
    if (design.global()) {
      teacher =
          new BeamTeacher(design, inventory, words, transitions, labels.current(), labelTeacher);
    } else if (design.system().hasSites()) {
      teacher = new EasyFirstTeacher(design, singleRoot, dynamic, words, transitions, labelTeacher);
    } else {
      boolean explores = dynamic && design.system().hasDynamicOracle();
      teacher = new GreedyTeacher(design, singleRoot, explores, words, transitions, labelTeacher);
    }
  }

  /** The rate at which one update moves an example's own score by {@code step} margins. */
  private float rate(Section section, float step) {
    return step / (2 * Math.max(1, design.templates().section(section).size()));
  }

  @Override
  public void learn(int epoch, List<Gold> golds, SplittableRandom random, LongConsumer progress) {
    for (Gold gold : golds) {
      Example example = examples.of(gold);
      words.load(example.sentence(), design.reversed(), mask.draw(random));
      transitions.tick();
      labelTeacher.start(example::label, random);
      teacher.teach(example, epoch, random);
      joinTeacher.learn(example, random);
      progress.accept(words.size());
    }
  }

  @Override
  public TreeModel model() {
    return new TransitionModel(
        design, examples.labels(), transitions.average(), labels.average(), arcs.average());
  }

  @Override
  public List<String> notes() {
    return examples.notes();
  }

  @Override
  public void save(SectionWriter out) {
    List.of(transitions, labels, arcs).forEach(weights -> weights.save(out));
  }

  @Override
  public void restore(SectionReader in) {
    List.of(transitions, labels, arcs).forEach(weights -> weights.restore(in));
  }
}
