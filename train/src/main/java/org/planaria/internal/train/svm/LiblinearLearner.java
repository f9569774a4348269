package org.planaria.internal.train.svm;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.templates.TemplateFile.Section;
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
import org.planaria.internal.train.learning.Dropout;
import org.planaria.internal.train.learning.InitialWeights;
import org.planaria.internal.train.learning.LabelUpdater;
import org.planaria.internal.train.learning.Learner;
import org.planaria.internal.train.learning.LinearUpdater;
import org.planaria.internal.train.learning.Passes;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.internal.weights.ByteWeights;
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
  private final InitialWeights tables;
  private final boolean dynamic;
  private final int rounds;
  private LinearModel model;

  /** With {@code dynamic}, it explores if the system has a dynamic oracle. */
  public LiblinearLearner(
      TransitionDesign design,
      Examples examples,
      InitialWeights tables,
      boolean dynamic,
      int rounds) {
    this.design = design;
    this.examples = examples;
    this.tables = tables;
    this.dynamic = dynamic;
    this.rounds = rounds;
    ByteWeights zeros = tables.labels().quantised();
    model = new LinearModel(tables.transitions().quantised(), zeros, zeros, null, Shortcuts.NONE);
  }

  @Override
  public void learn(int epoch, List<Gold> golds, SplittableRandom random, LongConsumer progress) {
    Run run = new Run(random, progress);
    for (int round = 1; round <= rounds; round++) {
      for (int done = 1; done <= golds.size(); done++) {
        run.parse(golds.get(done - 1), round > 1 || done > golds.size() / EXPLORES_FROM_ONE_IN);
        if (round == 1 && passesHalving(done - 1, done, golds.size())) {
          run.solve(0);
        }
      }
      run.solve(share(round));
    }
    model = run.model();
  }

  /** Each round takes a pass of its own, and the oldest decisions make room for new ones. */
  @Override
  public void learn(int epoch, Passes data, SplittableRandom random, LongConsumer progress) {
    Run run = new Run(random, progress);
    long words = data.words();
    for (int round = 1; round <= rounds; round++) {
      boolean first = round == 1;
      double share = share(round);
      data.pass(
          round,
          batch -> {
            for (Gold gold : batch) {
              long before = run.wordsRead;
              run.parse(gold, !first || before > words / EXPLORES_FROM_ONE_IN);
              if (first && passesHalving(before, run.wordsRead, words)) {
                run.solve(0);
              }
              run.ofTransitions.makeRoom(share, random);
              run.ofLabels.makeRoom(share, random);
            }
          });
      run.solve(share);
    }
    model = run.model();
  }

  /** Later rounds know more, and count for more in the mean. */
  private static double share(int round) {
    return (double) round * round;
  }

  /** The state of all rounds. */
  private final class Run {
    final Svm ofTransitions = svm(tables.transitions(), Section.TRANSITIONS);
    final Svm ofLabels = svm(tables.labels(), Section.LABELS);
    long wordsRead;

    private final WordTable words = new WordTable(design.templates());
    private final AveragedWeights arcs = new AveragedWeights(tables.arcs(), JOINER_RATE);
    private final Explorer explorer;
    private final JoinExplorer joinExplorer;
    private final SplittableRandom random;
    private final LongConsumer progress;

    Run(SplittableRandom random, LongConsumer progress) {
      this.random = random;
      this.progress = progress;
      Labels labels = examples.labels();
      LabelUpdater labelUpdater =
          new LabelUpdater(design.templates(), words, ofLabels, labels, Dropout.SHARE);
      LinearUpdater updater =
          new LinearUpdater(design, words, ofTransitions, labelUpdater, arcs, Dropout.SHARE);
      if (!design.system().hasSites()) {
        updater.seed(random);
      }
      labelUpdater.seed(random);
      explorer = new Explorer(design.system(), labels.singleRoot(), dynamic, updater);
      joinExplorer = new JoinExplorer(updater);
    }

    /** Collects the decisions of one tree that miss the margin. */
    void parse(Gold gold, boolean explores) {
      Example example = examples.of(gold);
      words.load(example.sentence(), design.reversed(), Augmentation.hidesXpos(random));
      explorer.explore(example, explores ? Exploration.ofMistakes(0, random) : Exploration.NEVER);
      for (int pass = 0; pass < JOINER_PASSES; pass++) {
        joinExplorer.explore(example, random);
      }
      progress.accept((wordsRead + words.size()) / rounds - wordsRead / rounds);
      wordsRead += words.size();
    }

    void solve(double share) {
      ofTransitions.solve(share, random.nextLong());
      ofLabels.solve(share, random.nextLong());
    }

    LinearModel model() {
      return new LinearModel(
          ofTransitions.current(), ofLabels.current(), arcs.average(), null, Shortcuts.NONE);
    }
  }

  private Svm svm(FloatWeights table, Section section) {
    int templates = Math.max(1, design.templates().section(section).size());
    return new Svm(table, COST / templates, Svm.MOST_ENTRIES);
  }

  /** Whether a count has just reached a half of the whole, or a quarter, and so on. */
  private static boolean passesHalving(long before, long after, long whole) {
    return IntStream.rangeClosed(1, HALVINGS)
        .anyMatch(times -> before < whole >> times && whole >> times <= after);
  }

  @Override
  public TreeModel model() {
    return new TransitionModel(design, examples.labels(), model);
  }

  /** There is no later epoch, so there is nothing to save. */
  @Override
  public void save(SectionWriter out) {}

  @Override
  public void restore(SectionReader in) {}
}
