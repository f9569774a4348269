package org.planaria.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planaria.core.Sentence;
import org.planaria.models.ParseOptions;
import org.planaria.models.Parser;
import org.planaria.train.TrainOptions.Preset;

class ParseAllTest {
  /** Members agree on training sentences, differ on jumbles, and are split on the rest. */
  private static List<Sentence> inputs() {
    Random random = new Random(5);
    List<Sentence> inputs = new ArrayList<>(Samples.TRAIN.subList(0, 20));
    for (Sentence sentence : Samples.DEV) {
      inputs.add(Samples.thin(sentence, 0.3, random));
    }
    for (int i = 0; i < 150; i++) {
      inputs.add(Samples.jumble(1 + i % 9, random));
    }
    return inputs;
  }

  private static Parser train(Preset preset) throws IOException {
    return Samples.train(TrainOptions.defaults().withPreset(preset).withEpochs(3), Samples.TRAIN);
  }

  @ParameterizedTest
  @EnumSource(Preset.class)
  void aListGetsTheParsesThatItsSentencesGetAlone(Preset preset) throws IOException {
    Parser trained = train(preset);
    ParseOptions plain = ParseOptions.defaults();
    List<Sentence> inputs = inputs();
    for (ParseOptions options :
        List.of(plain, plain.withKeepHeads(true), plain.withConfidence(true), plain.withBeam(2))) {
      Parser parser = trained.with(options);
      assertThat(parser.parseAll(inputs)).isEqualTo(inputs.stream().map(parser::parse).toList());
    }
    assertThat(trained.parseAll(List.of())).isEmpty();
  }
}
