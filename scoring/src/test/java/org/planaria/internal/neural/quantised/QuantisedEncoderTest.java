package org.planaria.internal.neural.quantised;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.kernel.ShortKernel;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.neural.Encoder;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.SentenceBatch;
import org.planaria.internal.neural.VectorTable;
import org.planaria.internal.neural.Vocabulary;

class QuantisedEncoderTest {
  private static final List<String> FORMS =
      List.of("A", "dog", "barks", "at", "dogs", "!", "extraordinarily", "é");
  private static final int WIDTH = 32;

  private final Random random = new Random(2);
  private final Vocabulary vocabulary = vocabulary();
  private final Encoder floats =
      new Encoder(vocabulary, new Encoder.Shape(3, WIDTH, true), this::weights);
  private final QuantisedEncoder encoder =
      QuantisedEncoder.of(floats, vocabulary, false, layer -> 6f);

  private static Vocabulary vocabulary() {
    return Vocabulary.of(
        Stream.concat(FORMS.stream(), FORMS.stream()).toList(),
        WordClusters.NONE,
        VectorTable.NONE);
  }

  private Matrix weights(int rows, int columns, float spread) {
    Matrix matrix = new Matrix(rows, columns);
    for (int i = 0; i < matrix.values.length; i++) {
      matrix.values[i] = (float) random.nextGaussian() * Math.max(0.1f, spread);
    }
    return matrix;
  }

  private Sentence sentence(int size) {
    Sentence.Builder builder = Sentence.builder();
    random.ints(size, 0, FORMS.size()).forEach(form -> builder.word(FORMS.get(form)));
    return builder.build();
  }

  private static short[] states(QuantisedEncoder encoder, Sentence sentence) {
    Matrix identity = new Matrix(2 * WIDTH, 2 * WIDTH);
    for (int i = 0; i < identity.rows; i++) {
      identity.values[i * identity.columns + i] = 1;
    }
    short[] states = new short[sentence.size() * 2 * WIDTH];
    encoder.batch().project(sentence, QuantisedLayer.withoutBias(identity, 0), states);
    return states;
  }

  @Test
  void itsStatesAreCloseToThoseOfTheEncoderInFloats() {
    Sentence sentence = sentence(12);
    Vocabulary.Word[] words = new Vocabulary.Word[sentence.size()];
    Arrays.setAll(
        words,
        i ->
            new Vocabulary.Word(
                vocabulary.known(vocabulary.keys(sentence.form(i + 1))), new int[0], -1));
    SentenceBatch batch = new SentenceBatch(new int[] {words.length - 1});
    float[] expected =
        floats
            .run(batch, List.<Vocabulary.Word[]>of(words), UnaryOperator.identity())
            .states()
            .values;
    short[] states = states(encoder, sentence);
    double error = 0;
    double size = 0;
    for (int i = 0; i < states.length; i++) {
      error += Math.abs(expected[i] - (float) states[i] / (1 << ShortKernel.OUTPUT_BITS));
      size += Math.abs(expected[i]);
    }
    // Each of the three layers rounds its outputs to a step.
    double step = 1.0 / (1 << ShortKernel.OUTPUT_BITS);
    assertThat(error / states.length).isLessThan(0.75 * step);
    assertThat(size / states.length).isGreaterThan(3 * step);
  }

  @Test
  void aSentencesStatesDependNeitherOnItsBatchNorOnBeingStored() {
    List<Sentence> batch = random.ints(50, 1, 30).mapToObj(this::sentence).toList();
    QuantisedEncoder read =
        QuantisedEncoder.read(
            new SectionReader(SectionWriter.bytesOf(encoder::write), "test"), WordClusters.NONE);
    EncodedSentences held = encoder.batch();
    held.prepare(batch);
    for (int index : random.ints(100, 0, batch.size()).toArray()) {
      assertThat(states(encoder, batch.get(index))).isEqualTo(states(read, batch.get(index)));
    }
    assertThat(encoder.batch()).isSameAs(held);
    Sentence stranger = sentence(batch.get(0).size());
    assertThat(states(encoder, stranger)).isEqualTo(states(read, stranger));
  }

  @Test
  void largerSumsGetCoarserStepsUntilNoneWillDo() {
    DenseLayer layer = new DenseLayer(WIDTH, WIDTH, 1, this::weights);
    assertThat(QuantisedLayer.of(layer, 5, 12).bits()).isEqualTo(6);
    assertThat(QuantisedLayer.of(layer, 5, 14).bits()).isEqualTo(5);
    assertThatThrownBy(() -> QuantisedLayer.of(layer, 5, 600)).hasMessageContaining("16 bits");
  }
}
