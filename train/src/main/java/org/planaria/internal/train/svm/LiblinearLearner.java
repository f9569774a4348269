package org.planaria.internal.train.svm;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.TemplateSet;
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
import org.planaria.internal.train.perceptron.JoinTeacher;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.weights.FloatWeights;

/**
 * Learns a transition parser with LIBLINEAR, by DAgger (Ross, Gordon and Bagnell 2011). Each round
 * parses the treebank with the model so far, adds the decisions that miss the margin to those of
 * earlier rounds, and solves again. All rounds make one epoch, as the decisions are too many for a
 * checkpoint.
 *
 * <p>An SVM makes few mistakes on trees that it has seen. So the first round solves each time that
 * the number of trees has doubled, and meets its mistakes on the trees that come next.
 */
public final class LiblinearLearner implements Learner {
  /** The usual number of rounds. */
  public static final int ROUNDS = 3;

  /** LIBLINEAR's C times the number of templates. */
  private static final double COST = 0.7;

  /** The first solution is for the treebank halved this often. */
  private static final int HALVINGS = 6;

  /** A model of less than a quarter of the treebank would stray too far from real parses. */
  private static final int EXPLORES_FROM_ONE_IN = 4;

  private static final int JOINER_PASSES = 2;
  private static final float JOINER_RATE = 0.01f;

  private final TransitionDesign design;
  private final Examples examples;
  private final Tables tables;
  private final boolean dynamic;
  private final int rounds;
  private TransitionModel model;

  /** With {@code dynamic}, it explores if the system has a dynamic oracle. */
  public LiblinearLearner(
      TransitionDesign design, Examples examples, Tables tables, boolean dynamic, int rounds) {
    this.design = design;
    this.examples = examples;
    this.tables = tables;
    this.dynamic = dynamic && design.system().hasDynamicOracle();
    this.rounds = rounds;
    model =
        new TransitionModel(
            design, examples.labels(), tables.transitions(), tables.labels(), tables.arcs());
  }

  @Override
  public void learn(int epoch, List<Gold> golds, SplittableRandom random, LongConsumer progress) {
    Labels labels = examples.labels();
    WordTable words = new WordTable(design.templates());
    Svm ofTransitions = svm(tables.transitions(), Section.TRANSITIONS);
    Svm ofLabels = svm(tables.labels(), Section.LABELS);
    Recorder recorder =
        design.system().hasSites()
            ? new SiteRecorder(design, labels.singleRoot(), words, ofTransitions, random)
            : new StepRecorder(design, labels.singleRoot(), dynamic, words, ofTransitions, random);
    TemplateSet labelTemplates = design.templates().section(Section.LABELS);
    LabelRecorder labelRecorder =
        new LabelRecorder(labelTemplates, labels, words, ofLabels, random);
    AveragedWeights arcs = new AveragedWeights(tables.arcs(), JOINER_RATE);
    JoinTeacher joinTeacher = new JoinTeacher(design.templates(), words, arcs);
    ColumnDropout mask = new ColumnDropout();
    long wordsRead = 0;
    for (int round = 1; round <= rounds; round++) {
      for (int done = 1; done <= golds.size(); done++) {
        Example example = examples.of(golds.get(done - 1));
        words.load(example.sentence(), design.reversed(), mask.draw(random));
        Labeler labeler = labelRecorder.of(example);
        boolean exploring = dynamic && (round > 1 || done > golds.size() / EXPLORES_FROM_ONE_IN);
        labelRoots(recorder.record(example, labeler, exploring), labeler);
        for (int pass = 0; pass < JOINER_PASSES; pass++) {
          joinTeacher.learn(example, random);
        }
        progress.accept((wordsRead + words.size()) / rounds - wordsRead / rounds);
        wordsRead += words.size();
        if (done == golds.size() || (round == 1 && isHalving(done, golds.size()))) {
          // Later rounds know more, and count for more in the mean.
          double share = done == golds.size() ? (double) round * round : 0;
          ofTransitions.solve(share, random.nextLong());
          ofLabels.solve(share, random.nextLong());
        }
      }
    }
    model =
        new TransitionModel(
            design, labels, ofTransitions.weights(), ofLabels.weights(), arcs.average());
  }

  private Svm svm(FloatWeights table, Section section) {
    return new Svm(table, COST / Math.max(1, design.templates().section(section).size()));
  }

  private static boolean isHalving(int part, int whole) {
    int halvings = Integer.numberOfLeadingZeros(part) - Integer.numberOfLeadingZeros(whole);
    return halvings <= HALVINGS && part == whole >> halvings;
  }

  private static void labelRoots(Configuration end, Labeler labeler) {
    for (int word = 1; word <= end.words(); word++) {
      if (end.head(word) == 0) {
        labeler.label(end, 0, word);
      }
    }
  }

  @Override
  public TreeModel model() {
    return model;
  }

  @Override
  public List<String> notes() {
    return examples.notes();
  }

  /** There is no later epoch, so there is nothing to save. */
  @Override
  public void save(SectionWriter out) {}

  @Override
  public void restore(SectionReader in) {}
}
