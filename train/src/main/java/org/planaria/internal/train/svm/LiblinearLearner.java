package org.planaria.internal.train.svm;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.search.EasyFirstSearch;
import org.planaria.internal.search.Moves;
import org.planaria.internal.search.Scorer;
import org.planaria.internal.search.SiteScores;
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
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.oracle.DynamicOracle;
import org.planaria.internal.transitions.oracle.Oracle;

/** Learns a transition parser with LIBLINEAR, from the static oracle's decisions, in one epoch. */
public final class LiblinearLearner implements Learner {
  /** The class of an easy-first site at which neither attachment is right. */
  private static final int NO_ATTACHMENT = 2;

  private static final int JOINER_PASSES = 5;

  /** How much chance may add to an attachment's difficulty, which is counted in words. */
  private static final double ORDER_NOISE = 3.3;

  private final TransitionDesign design;
  private final TransitionSystem system;
  private final Examples examples;
  private final Tables tables;
  private final WordTable words;
  private final Extractor ofConfigurations;
  private final Extractor ofArcs;
  private TransitionModel model;

  public LiblinearLearner(TransitionDesign design, Examples examples, Tables tables) {
    this.design = design;
    system = design.system();
    this.examples = examples;
    this.tables = tables;
    words = new WordTable(design.templates());
    ofConfigurations = new Extractor(design.templates().section(Section.TRANSITIONS), words);
    ofArcs = new Extractor(design.templates().section(Section.LABELS), words);
    model =
        new TransitionModel(
            design, examples.labels(), tables.transitions(), tables.labels(), tables.arcs());
  }

  @Override
  public void learn(int epoch, List<Gold> golds, SplittableRandom random, LongConsumer progress) {
    Labels labels = examples.labels();
    int classes = system.hasSites() ? NO_ATTACHMENT + 1 : system.size();
    Svm transitions = new Svm(tables.transitions(), classes, system.hasSites(), random.nextLong());
    Svm labelSvm = new Svm(tables.labels(), labels.size(), false, random.nextLong());
    AveragedWeights arcs = new AveragedWeights(tables.arcs(), 0.01f);
    JoinTeacher joinTeacher = new JoinTeacher(design.templates(), words, arcs);
    ColumnDropout mask = new ColumnDropout();
    for (Gold gold : golds) {
      Example example = examples.of(gold);
      words.load(example.sentence(), design.reversed(), mask.draw(random));
      Labeler labeler =
          (configuration, head, dependent) -> {
            int label = example.label(head, dependent);
            if (label >= 0) {
              labelSvm.add(ofArcs.ofArc(configuration, head, dependent), label);
            }
            return Math.max(label, 0);
          };
      Configuration end =
          system.hasSites()
              ? recordSites(example, transitions, labeler, random)
              : recordSteps(example, transitions, labeler);
      for (int word = 1; word <= end.words(); word++) {
        if (end.head(word) == 0) {
          labeler.label(end, 0, word);
        }
      }
      for (int pass = 0; pass < JOINER_PASSES; pass++) {
        joinTeacher.learn(example, random);
      }
      progress.accept(words.size());
    }
    model =
        new TransitionModel(
            design, labels, transitions.finish(), labelSvm.finish(), arcs.average());
  }

  private Configuration recordSteps(Example example, Svm svm, Labeler labeler) {
    Oracle oracle = example.oracle(system);
    Configuration configuration = system.newConfiguration();
    configuration.reset(words.size());
    while (!configuration.isTerminal()) {
      int transition = oracle.next(configuration);
      if (system.legal(configuration, examples.labels().singleRoot()) != 1 << transition) {
        svm.add(ofConfigurations.ofConfiguration(configuration), transition);
      }
      system.apply(configuration, transition, labeler);
    }
    return configuration;
  }

  /**
   * Records each site as it changes. Right attachments are made in about the order in which a
   * parser will make them: short arcs and small phrases first.
   */
  private Configuration recordSites(
      Example example, Svm svm, Labeler labeler, SplittableRandom random) {
    DynamicOracle oracle = system.dynamicOracle(example.heads());
    Scorer recorder =
        new Scorer() {
          @Override
          public void score(Configuration configuration, int legal, float[] scores) {
            int right = oracle.best(configuration, legal) | 1 << NO_ATTACHMENT;
            svm.add(
                ofConfigurations.ofConfiguration(configuration),
                Integer.numberOfTrailingZeros(right));
          }

          @Override
          public int reach() {
            return 0;
          }
        };
    EasyFirstSearch.Chooser chooser =
        (configuration, scores, mayStop) -> {
          int best = Moves.STOP;
          double least = Double.POSITIVE_INFINITY;
          for (int at = SiteScores.next(configuration, 0);
              at != 0;
              at = SiteScores.next(configuration, at)) {
            configuration.seek(at);
            int right = oracle.best(configuration, SiteScores.BOTH);
            if (right != 0) {
              int transition = Integer.numberOfTrailingZeros(right);
              int dependent = system.arcDependent(configuration, transition);
              int difficulty = configuration.front() - at + configuration.dependents(dependent);
              double rank = difficulty + ORDER_NOISE * random.nextDouble();
              if (rank < least) {
                least = rank;
                best = Moves.of(at, transition);
              }
            }
          }
          return best;
        };
    return new EasyFirstSearch(system, true).run(words.size(), recorder, labeler, chooser);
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
