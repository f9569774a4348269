package org.planaria.internal.train.neural;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.neural.Encoder;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.VectorTable;
import org.planaria.internal.neural.Vocabulary;
import org.planaria.internal.neural.voting.Network;
import org.planaria.internal.neural.voting.TagTable;
import org.planaria.internal.parsing.Labels;

class BackpropagationTest {
  private static final List<String> FORMS = List.of("A", "dog", "barks", "at", "dogs", "!");
  private static final float NUDGE = 0.004f;

  private final SplittableRandom random = new SplittableRandom(3);
  private final Network network = network();
  private final Backpropagation gradient = new Backpropagation(network);
  private final List<NetworkExample> batch =
      List.of(example(6), example(4), example(4), example(1));

  private Network network() {
    Labels.Builder labels = new Labels.Builder(Labels.NONE);
    labels.add(1, "det");
    labels.add(1, "obj");
    return Network.of(
        new Encoder.Shape(2, 16, false),
        Vocabulary.of(
            Stream.concat(FORMS.stream(), FORMS.stream()).toList(),
            WordClusters.NONE,
            VectorTable.NONE),
        new TagTable(
            List.of(
                new TagTable.Entry("NOUN", "NN", "Number=Sing"),
                new TagTable.Entry("NOUN", "NNS", "_"),
                new TagTable.Entry("VERB", "VBZ", "Number=Sing|Person=3"))),
        labels.build(),
        // Wide weights, so that no gradient is lost in rounding.
        (rows, columns, spread) ->
            NetworkLearner.randomWeights(random).next(rows, columns, Math.max(spread, 0.25f)));
  }

  /** Some of its tags, heads and labels are not known. */
  private NetworkExample example(int size) {
    int[] heads = new int[size + 1];
    Arrays.setAll(heads, word -> random.nextInt(size + 2) - 1);
    Arrays.setAll(heads, word -> heads[word] == word ? 0 : heads[word]);
    return new NetworkExample(
        network.vocabulary().words(FORMS.subList(FORMS.size() - size, FORMS.size())),
        random.ints(size + 1, -1, 3).toArray(),
        heads,
        random.ints(size + 1, -1, 3).toArray());
  }

  private double loss() {
    gradient.optimiser.layers().forEach(DenseGradient::refresh);
    double before = gradient.entropy.total();
    gradient.gather(batch, new UnitDropout(0.25f, 7));
    return gradient.entropy.total() - before;
  }

  @Test
  void theGradientOfEveryMatrixIsTheSlopeOfTheLoss() {
    loss();
    Map<Matrix, Matrix> slopes = Slopes.of(gradient.optimiser.layers());
    slopes.put(network.encoder().features(), Slopes.copy(gradient.features.gradient));
    int checked = Slopes.check(slopes, NUDGE, this::loss);
    // The recurrent layers of the four LSTMs use no bias.
    assertThat(checked).isEqualTo(slopes.size() - 4);
  }
}
