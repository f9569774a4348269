package org.planaria.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.linear.LinearModel;
import org.planaria.internal.linear.Shortcuts;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.models.Annotator;
import org.planaria.models.Parser;

class ShortcutsTest {
  private static final List<Sentence> TREEBANK = reworded(12_000, new Random(1));
  private static final List<Sentence> UNSEEN = reworded(2_000, new Random(2));

  /** The sample's trees over and over, with a fifth of the words replaced. */
  private static List<Sentence> reworded(int words, Random random) {
    List<Sentence> sentences = new ArrayList<>();
    for (int count = 0; count < words; ) {
      Sentence sentence = Samples.TRAIN.get(random.nextInt(Samples.TRAIN.size()));
      String[] forms = new String[sentence.size() + 1];
      for (int word = 1; word < forms.length; word++) {
        forms[word] = random.nextInt(5) == 0 ? "w" + random.nextInt(500) : sentence.form(word);
      }
      sentences.add(sentence.withColumn(Column.FORM, forms));
      count += sentence.size();
    }
    return sentences;
  }

  private static Shortcuts shortcuts(Parser parser) {
    return ((LinearModel) ((TransitionModel) Annotator.of(parser).model().parser()).scoring())
        .shortcuts();
  }

  @ParameterizedTest
  @CsvSource({
    "arc-eager, 1, true",
    "2-planar, 1, true",
    "../samples/eager-leaf.txt, 1, true",
    "easy-first, 1, false",
    "swap, 4, false"
  })
  void agreeWithTheFullModel(String system, int beam, boolean ofTransitions, @TempDir Path folder)
      throws IOException {
    TrainOptions options = Samples.FAST.withSystem(system).withBeam(beam).withEpochs(2);
    Parser full = Samples.train(options.withShortcuts(false), TREEBANK);
    Parser quick = Samples.train(options, TREEBANK);
    assertThat(shortcuts(full).any()).isFalse();
    assertThat(shortcuts(quick).labels()).isNotNull();
    assertThat(shortcuts(quick).transitions() != null).isEqualTo(ofTransitions);
    assertThat(Samples.las(quick, full.parseAll(UNSEEN))).isGreaterThan(99);

    quick.save(folder.resolve("model.plm"));
    assertThat(Parser.load(folder.resolve("model.plm")).parseAll(UNSEEN))
        .isEqualTo(quick.parseAll(UNSEEN));
    Random random = new Random(3);
    for (int size = 1; size < 40; size++) {
      Sentence jumble = Samples.jumble(size, random);
      assertThat(Samples.roots(quick.parse(jumble).tree())).isOne();
      assertThat(quick.best(jumble, 1).get(0).sentence()).isEqualTo(quick.parse(jumble));
    }
  }

  @Test
  void combineWithLabelRules(@TempDir Path folder) throws IOException {
    TrainOptions options = Samples.FAST.withEpochs(2);
    Samples.train(options.withLabelRules(true), TREEBANK).save(folder.resolve("ruled.plm"));
    assertThat(secondSubjects(Samples.train(options, TREEBANK))).isPositive();
    assertThat(secondSubjects(Parser.load(folder.resolve("ruled.plm")))).isZero();
  }

  private static int secondSubjects(Parser parser) {
    Random random = new Random(4);
    int count = 0;
    for (int round = 0; round < 300; round++) {
      Tree tree = parser.parse(Samples.jumble(20, random)).tree();
      Set<Integer> heads = new HashSet<>();
      for (int word = 1; word <= tree.size(); word++) {
        count += tree.label(word).equals("nsubj") && !heads.add(tree.head(word)) ? 1 : 0;
      }
    }
    return count;
  }

  @Test
  void aTreeCountsOnceThoughTheParserLearnsItWithTwoKindsOfTags() throws IOException {
    TrainOptions options = Samples.FAST.withEpochs(1).withTagger(true);
    assertThat(shortcuts(Samples.train(options, reworded(4_000, new Random(1)))).any()).isFalse();
    assertThat(shortcuts(Samples.train(options, reworded(6_000, new Random(1)))).any()).isTrue();
  }

  @Test
  void aTinyTreebankGetsNone() throws IOException {
    assertThat(shortcuts(Samples.train(Samples.FAST, Samples.TRAIN)).any()).isFalse();
  }
}
