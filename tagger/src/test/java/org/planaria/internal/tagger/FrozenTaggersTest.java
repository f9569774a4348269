package org.planaria.internal.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.tagger.v1.LayeredTaggerModel;
import org.planaria.internal.tagger.v1.OldTaggerModel;
import org.planaria.internal.weights.WordCache;

/** What every kind of tagger must do, tried on the released fixtures so that none is trained. */
class FrozenTaggersTest {
  private static final Path FIXTURES = Path.of("../cli/src/test/resources/models");

  private static SectionReader section(String file) throws IOException {
    return ModelFile.read(FIXTURES.resolve(file)).section("tagger");
  }

  private static LinearTaggerModel linear() throws IOException {
    return LinearTaggerModel.read(section("v2/tagger.plm"), WordClusters.NONE);
  }

  static List<Named<TaggerModel>> taggers() throws IOException {
    return List.of(
        Named.of("v2/tagger.plm", linear()),
        Named.of("v1/text.plm", new OldTaggerModel(section("v1/text.plm"))),
        Named.of("v2/layered.plm", LayeredTaggerModel.read(section("v2/layered.plm"))));
  }

  private static List<Sentence> dev() throws IOException {
    return SentenceReader.readAll(Path.of("../samples/dev.conllu"));
  }

  private static Sentence without(Sentence sentence, List<Column> columns) {
    Sentence bare = sentence;
    for (Column column : columns) {
      bare = bare.withColumn(column, new String[sentence.size() + 1]);
    }
    return bare;
  }

  private static double agreement(List<Sentence> some, List<Sentence> others, Column column) {
    double same = 0;
    for (int i = 0; i < some.size(); i++) {
      for (int word = 1; word <= some.get(i).size(); word++) {
        same += some.get(i).get(column, word).equals(others.get(i).get(column, word)) ? 1 : 0;
      }
    }
    return same / some.stream().mapToInt(Sentence::size).sum();
  }

  @ParameterizedTest
  @MethodSource("taggers")
  void aMissingColumnIsFilledAndTheOthersStay(TaggerModel model) throws IOException {
    Tagger tagger = model.newTagger();
    List<Sentence> gold = dev();
    for (Column missing : Tagger.COLUMNS) {
      List<Sentence> filled =
          gold.stream().map(each -> tagger.complete(without(each, List.of(missing)))).toList();
      assertThat(agreement(gold, filled, missing)).as("%s", missing).isGreaterThan(0.7);
      // In a word without UPOS, an empty FEATS is a gap too.
      List<Column> gaps =
          missing == Column.UPOS ? List.of(missing, Column.FEATS) : List.of(missing);
      for (int i = 0; i < gold.size(); i++) {
        assertThat(without(filled.get(i), gaps)).isEqualTo(without(gold.get(i), gaps));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("taggers")
  void givenValuesStayEvenIfTheTaggerHasNeverSeenThem(TaggerModel model) {
    Sentence partial =
        Sentence.builder()
            .word("The")
            .word("dog", "hound", "STRANGE", "", "")
            .word("sleeps", "", "", "ODD", "Mine=Yes")
            .build();
    assertThat(model.newTagger().complete(partial).toString())
        .contains("The\tthe\tDET\tDT\t", "dog\thound\tSTRANGE\t_\t_\t", "ODD\tMine=Yes");
  }

  @ParameterizedTest
  @MethodSource("taggers")
  void retaggingIgnoresWhatIsGiven(TaggerModel model) throws IOException {
    Tagger tagger = model.newTagger();
    for (Sentence gold : dev()) {
      assertThat(tagger.retag(gold)).isEqualTo(tagger.complete(without(gold, Tagger.COLUMNS)));
    }
  }

  @Test
  void eachKindIsWrittenAsItWasRead() throws IOException {
    for (Named<TaggerModel> model : taggers()) {
      SectionWriter stored = new SectionWriter();
      stored.copy(section(model.getName()));
      assertThat(SectionWriter.bytesOf(model.getPayload()::write))
          .as(model.getName())
          .isEqualTo(stored.toByteArray());
    }
  }

  @Test
  void earlierSentencesChangeNoTag() throws IOException {
    Tagger warm = linear().newTagger();
    List<Sentence> alone = new ArrayList<>();
    for (Sentence sentence : dev()) {
      alone.add(linear().newTagger().retag(sentence));
      warm.retag(sentence);
    }
    assertThat(dev().stream().map(warm::retag)).isEqualTo(alone);
  }

  @Test
  void leavingSureDraftsUnrevisedChangesAlmostNothing() throws IOException {
    List<Sentence> quick = dev().stream().map(linear().newTagger()::retag).toList();
    LinearTaggerModel model = linear();
    LinearTagScorer revisingAll =
        new LinearTagScorer(model.design(), model.weights(), Float.POSITIVE_INFINITY);
    Tagger thorough = new WordTagger<>(model.design().outputs(), revisingAll, new WordCache<>());
    List<Sentence> revised = dev().stream().map(thorough::retag).toList();
    assertThat(agreement(revised, quick, Column.UPOS)).isGreaterThan(0.98);
  }
}
