package org.planaria.internal.train.neural;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.MatrixSource;
import org.planaria.internal.neural.VectorTable;
import org.planaria.internal.neural.Vocabulary;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.train.data.Examples;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.data.TreeExamples;
import org.planaria.internal.train.data.Treebank;
import org.planaria.internal.train.distillation.SilverData;
import org.planaria.internal.train.tagger.TagInventory;
import org.planaria.internal.train.tagger.WordKnowledge;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.transform.LiftMarks;
import org.planaria.internal.weights.KeyTable;
import org.planaria.train.TrainOptions;

class ShardTest {
  private static final float NUDGE = 0.002f;

  /** Only a static derivation, whose templates read no guess, is the same under nudged weights. */
  private static final String TEMPLATES =
      "[neural]\ns0\nb0\ns1\ndistance(s0,b0)\nd\nh\norder(h,d)\n";

  @Test
  void theGradientOfEveryMatrixIsTheSlopeOfTheLoss() throws IOException {
    List<Sentence> treebank = SentenceReader.readAll(Path.of("../samples/train.conllu"));
    List<Gold> golds = Treebank.usable(treebank);
    TransitionDesign design =
        new TransitionDesign(
            TransitionSystem.named("hybrid"),
            TemplateFile.parse(TEMPLATES, "test"),
            1,
            TransitionDesign.Scoring.LOCAL,
            true,
            LiftMarks.NONE);
    Examples examples = new TreeExamples(design, golds, Labels.NONE);
    WordFeatures words =
        new WordFeatures(
            golds,
            SilverData.NONE,
            new Vocabulary(KeyTable.of(Map.of()), WordClusters.NONE, VectorTable.NONE),
            false,
            300);
    MatrixSource source = NetworkLearner.randomWeights(new SplittableRandom(3));
    JointNetwork network =
        new JointNetwork(
            words,
            NetworkSize.of(TrainOptions.Size.SMALL),
            design,
            examples.labels(),
            TagInventory.outputs(treebank, WordKnowledge.NONE, null, 1),
            // Wide weights, so that no gradient is lost in rounding.
            (rows, columns, spread) -> source.next(rows, columns, Math.max(spread, 0.15f)));
    Map<DenseLayer, DenseGradient> gradients = new LinkedHashMap<>();
    Shard shard =
        new Shard(
            network,
            design,
            examples,
            false,
            layer -> gradients.computeIfAbsent(layer, DenseGradient::new));
    List<Gold> batch =
        golds.stream().limit(4).sorted(Comparator.comparing(gold -> -gold.tree().size())).toList();
    Shard.Treatment treatment = new Shard.Treatment(0.25f, false, Set.of(treebank.get(0).source()));
    DoubleSupplier loss =
        () -> {
          double before = shard.loss();
          gradients.values().forEach(DenseGradient::refresh);
          shard.gather(batch, treatment, new SplittableRandom(7));
          return shard.loss() - before;
        };

    assertThat(loss.getAsDouble()).isPositive();
    FeatureGradient ofWords = new FeatureGradient(network.encoder.features());
    FeatureGradient ofTemplates = new FeatureGradient(network.embeddings);
    shard.addToWords(ofWords);
    shard.addToTemplates(ofTemplates);
    Map<Matrix, Matrix> slopes = Slopes.of(gradients.values());
    slopes.put(network.encoder.features(), ofWords.gradient);
    slopes.put(network.embeddings, ofTemplates.gradient);

    // The recurrent layers of the four LSTMs use no bias.
    assertThat(Slopes.check(slopes, NUDGE, loss)).isEqualTo(slopes.size() - 4);
  }
}
