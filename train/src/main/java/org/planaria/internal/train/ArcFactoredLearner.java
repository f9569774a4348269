package org.planaria.internal.train;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.planaria.core.Tree;
import org.planaria.internal.arcfactored.ArcFactoredModel;
import org.planaria.internal.arcfactored.ArcScorer;
import org.planaria.internal.arcfactored.TreeLabeler;
import org.planaria.internal.chart.Algorithm;
import org.planaria.internal.chart.ChuLiuEdmonds;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.train.data.Augmentation;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.learning.AveragedWeights;
import org.planaria.internal.train.learning.Dropout;
import org.planaria.internal.train.learning.LabelUpdater;
import org.planaria.internal.train.learning.Learner;
import org.planaria.internal.weights.FloatWeights;

/**
 * Learns an arc-factored model with a structured, averaged perceptron: the gold tree must beat each
 * other tree by one margin for every head in which they differ.
 *
 * <p>The rival is sought among all trees, whichever decoder the model is for. A margin over all
 * trees is one over any class, so one model suits every decoder and no gold tree is out of reach.
 */
final class ArcFactoredLearner implements Learner {
  private static final int MIN_BITS = 12;
  private static final int MAX_BITS = 22;
  private static final int BITS_PER_WORD = 5;

  private final ArcFactoredRecipe recipe;
  private final Labels labels;
  private final AveragedWeights arcWeights;
  private final AveragedWeights labelWeights;
  private final ArcScorer scorer;
  private final LabelUpdater labelUpdater;
  private final TreeLabeler labeler = new TreeLabeler();
  private final ChuLiuEdmonds decoder = new ChuLiuEdmonds();

  ArcFactoredLearner(ArcFactoredRecipe recipe, Labels labels, long words) {
    this.recipe = recipe;
    this.labels = labels;
    TemplateFile templates = recipe.templates();
    int wanted = Long.SIZE - Long.numberOfLeadingZeros(words) + BITS_PER_WORD;
    int bits = Math.max(MIN_BITS, Math.min(MAX_BITS, wanted));
    arcWeights = new AveragedWeights(new FloatWeights(bits, 1), rate(templates, Section.ARCS));
    labelWeights =
        new AveragedWeights(
            new FloatWeights(bits - 1, labels.size()), rate(templates, Section.LABELS));
    scorer = new ArcScorer(templates, arcWeights.current());
    labelUpdater = new LabelUpdater(templates, scorer.words(), labelWeights, labels, Dropout.SHARE);
  }

  /** One update moves the right and the wrong choice a margin apart. */
  private static float rate(TemplateFile templates, Section section) {
    return 0.5f / templates.section(section).size();
  }

  @Override
  public void learn(int epoch, List<Gold> golds, SplittableRandom random, LongConsumer progress) {
    for (Gold gold : golds) {
      Tree tree = gold.tree();
      int[] heads = tree.heads();
      scorer.load(gold.sentence(), Augmentation.hidesXpos(random));
      arcWeights.tick();
      int[] rival =
          tree.size() <= Algorithm.MST.maxWords(false) ? rivalTree(heads) : rivalHeads(heads);
      for (int word = 1; word < heads.length; word++) {
        if (rival[word] != heads[word]) {
          update(heads[word], word, 1);
          update(rival[word], word, -1);
        }
      }
      labelUpdater.seed(random);
      labelWeights.tick();
      labeler.label(
          heads, (c, head, word) -> labelUpdater.learn(c, head, word, labels.id(tree.label(word))));
      progress.accept(tree.size());
    }
  }

  private int[] rivalTree(int[] gold) {
    float[] scores = scorer.table(0, gold.length - 1);
    for (int word = 1; word < gold.length; word++) {
      scores[gold[word] * gold.length + word] -= 1;
    }
    return decoder.decode(scores, gold.length - 1, labels.singleRoot());
  }

  /** Where a table of all arcs would not fit, each word's rival head is chosen by itself. */
  private int[] rivalHeads(int[] gold) {
    int[] rival = gold.clone();
    for (int word = 1; word < gold.length; word++) {
      float best = scorer.score(gold[word], word) - 1;
      for (int head = 0; head < gold.length; head++) {
        float score = head == word || head == gold[word] ? best : scorer.score(head, word);
        if (score > best) {
          best = score;
          rival[word] = head;
        }
      }
    }
    return rival;
  }

  private void update(int head, int dependent, int direction) {
    int[] features = scorer.features(head, dependent);
    arcWeights.add(features, features.length, 0, direction);
  }

  @Override
  public TreeModel model() {
    return new ArcFactoredModel(
        recipe.templates(),
        recipe.algorithm(),
        recipe.options().prune(),
        labels,
        arcWeights.average(),
        labelWeights.average());
  }

  @Override
  public void save(SectionWriter out) {
    arcWeights.save(out);
    labelWeights.save(out);
  }

  @Override
  public void restore(SectionReader in) {
    arcWeights.restore(in);
    labelWeights.restore(in);
  }
}
