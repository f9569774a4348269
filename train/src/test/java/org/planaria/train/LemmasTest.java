package org.planaria.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.models.Annotator;
import org.planaria.models.ParseOptions;

/** Lemmas that exist, lemmas from the context, and both uses of a lexicon. */
class LemmasTest {
  private static final List<String> STEMS =
      List.of("bal", "dor", "fim", "gul", "han", "kor", "lum", "mer");

  @TempDir static Path folder;
  private static final List<Sentence> TREEBANK = new ArrayList<>();
  private static Annotator plain;
  private static Annotator listed;

  /** In this language only the lexicon tells whether a verb's lemma ends in e. */
  @BeforeAll
  static void train() throws IOException {
    List<String> lexicon = new ArrayList<>(List.of("form\tlemma\tUPOS", "# Made up."));
    for (int i = 0; i < 64; i++) {
      String stem = STEMS.get(i / 8) + "a" + STEMS.get(i % 8);
      String lemma = Integer.bitCount(i) % 2 == 0 ? stem : stem + "e";
      lexicon.add(lemma + "\t" + lemma + "\tVERB");
      add("it it PRON", stem + "ed " + lemma + " VERB Tense=Past");
      add("it it PRON", "'s be AUX", "red red ADJ");
      add("it it PRON", "'s have AUX", stem + "ed " + lemma + " VERB Tense=Past");
      add(
          "we we PRON",
          "had have AUX",
          "never never ADV",
          stem + "ed " + lemma + " VERB Tense=Past");
      add(
          "we we PRON",
          "would would AUX",
          "never never ADV",
          lemma + " " + lemma + " VERB VerbForm=Inf");
      if (i < 3) {
        add("it it PRON", "'d have AUX", "red red ADJ");
        add("we we PRON", "'d would AUX", "red red ADJ");
      }
      add(
          "z" + stem + "ang z" + stem + "ing VERB Tense=Past",
          "z" + stem + "ing z" + stem + "ing VERB");
      add("the the DET", "y" + stem + " y" + stem + " NOUN Number=Sing");
      add("the the DET", "y" + stem + "s y" + stem + " NOUN Number=Plur");
      lexicon.add("q" + stem + "\tx" + i + "\tNOUN\tNumber=Plur");
      add("the the DET", "q" + stem + " x" + i + " NOUN Number=Plur");
    }
    add("swim swim VERB");
    lexicon.addAll(List.of("tovar tovar VERB", "povare povare VERB", "geese goose NOUN"));
    TrainOptions options = TrainOptions.defaults().withParser(false).withThreads(1);
    plain = new Trainer(options).trainModel(TREEBANK, List.of());
    Path file = Files.write(folder.resolve("train.tsv"), lexicon);
    listed = new Trainer(options.withLexicon(file)).trainModel(TREEBANK, List.of());
  }

  private static void add(String... words) {
    Sentence.Builder sentence = Sentence.builder();
    for (String word : words) {
      String[] fields = (word + " _").split(" ", -1);
      sentence.word(fields[0], fields[1], fields[2], "", fields[3]);
    }
    TREEBANK.add(sentence.build());
  }

  private static String lemma(Annotator model, String form, String upos, String feats) {
    return model
        .annotate(Sentence.builder().word(form, "", upos, "", feats).build())
        .get(Column.LEMMA, 1);
  }

  private static String column(Sentence sentence, Column column) {
    return String.join(
        " ",
        IntStream.rangeClosed(1, sentence.size()).mapToObj(i -> sentence.get(column, i)).toList());
  }

  private static Sentence tag(Annotator model, String text) {
    return model.annotateTokens(List.of(text.split(" ", -1)));
  }

  private static Annotator withWords(String... lines) throws IOException {
    return plain.withLexicon(Files.write(folder.resolve("own.tsv"), List.of(lines)));
  }

  @Test
  void aLemmaThatTheLexiconHasIsPreferred() {
    assertThat(lemma(listed, "tovared", "VERB", "Tense=Past")).isEqualTo("tovar");
    assertThat(lemma(listed, "povared", "VERB", "Tense=Past")).isEqualTo("povare");
    assertThat(lemma(listed, "geese", "NOUN", "Number=Plur")).isEqualTo("goose");
    assertThat(lemma(plain, "geese", "NOUN", "Number=Plur")).isNotEqualTo("goose");
    assertThat(listed.provenance()).containsKey("lexicon");
  }

  @Test
  void theLexiconSurvivesSaving() throws IOException {
    listed.save(folder.resolve("listed.plm"));
    Annotator read = Annotator.load(folder.resolve("listed.plm"));
    assertThat(lemma(read, "geese", "NOUN", "Number=Plur")).isEqualTo("goose");
    assertThat(read.model().file().version()).isEqualTo(3);
  }

  @Test
  void aStemChangesOnlyToReachAKnownLemma() {
    assertThat(lemma(plain, "swam", "VERB", "Tense=Past")).isEqualTo("swim");
    assertThat(lemma(plain, "twam", "VERB", "Tense=Past")).isEqualTo("twam");
  }

  @Test
  void theContextChoosesAHomographsLemma() {
    assertThat(column(tag(plain, "it 's red"), Column.LEMMA)).isEqualTo("it be red");
    assertThat(column(tag(plain, "it ’s balabaled"), Column.LEMMA)).isEqualTo("it have balabal");
  }

  @Test
  void aRareHomographLearnsFromOtherWordsWithItsLemmas() {
    Map.of("Tense=Past", "have", "VerbForm=Inf", "would")
        .forEach(
            (feats, lemma) -> {
              Sentence.Builder words = Sentence.builder().word("we").word("'d").word("never");
              Sentence given = words.word("put", "", "VERB", "", feats).build();
              assertThat(plain.annotate(given).lemma(2)).isEqualTo(lemma);
            });
  }

  @Test
  void aUsersWordsWinInAnyCase() throws IOException {
    Annotator own = withWords("red\tcrimson\tNOUN\tNumber=Plur", "it\t_\tDET");
    Sentence tagged = tag(own, "It 's RED");
    assertThat(column(tagged, Column.UPOS)).isEqualTo("DET AUX NOUN");
    assertThat(tagged.get(Column.LEMMA, 3)).isEqualTo("crimson");
    assertThat(tagged.get(Column.FEATS, 3)).isEqualTo("Number=Plur");
    assertThat(tag(plain, "It 's RED").get(Column.LEMMA, 3)).isNotEqualTo("crimson");
  }

  @Test
  void theTaggerChoosesAmongAFormsEntriesAndTheInputWinsOverAll() throws IOException {
    Annotator own =
        withWords("red\tredden\tVERB", "red\tscarlet\tADJ", "the\tthe\tDET\tDefinite=Def");
    assertThat(column(tag(own, "it 's red"), Column.LEMMA)).isEqualTo("it be scarlet");
    assertThat(column(tag(own, "the ybalabals"), Column.FEATS))
        .isEqualTo("Definite=Def Number=Plur");
    assertThat(lemma(own, "red", "VERB", "")).isEqualTo("redden");
    Sentence given = Sentence.builder().word("red", "", "PRON", "", "").build();
    assertThat(own.annotate(given).get(Column.UPOS, 1)).isEqualTo("PRON");
    Sentence retagged = own.with(ParseOptions.defaults().withRetag(true)).annotate(given);
    assertThat(retagged.get(Column.LEMMA, 1)).isIn("redden", "scarlet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "geese,goose,NOUN;found one field",
        "New York New York PROPN;found 5 fields",
        "New York York PROPN;no list of features",
        "geese\t\tNOUN;a field is empty",
        "geese\tgoose\t_;is no UPOS",
        "geese\tgoose\tNNS;the model has no UPOS 'NNS'"
      })
  void aBadLineIsNamed(String line, String cause) {
    assertThatThrownBy(() -> withWords("a\ta\tDET", "", line))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("own.tsv:3", cause);
  }

  @Test
  void ligaturesAndEscapesAreAnnotatedAsPlainForms() throws IOException {
    TrainOptions options = Samples.FAST.withTagger(true).withEpochs(2);
    Annotator model = new Trainer(options).trainModel(Samples.few(), List.of());
    String odd = "`` We ﬁnd ｆｉｖｅ -LRB- 𝐝𝐨𝐠𝐬 -RRB- and\\/or ''";
    Sentence usual = tag(model, "\" We find five ( dogs ) and/or \"");
    Sentence parsed = tag(model, odd);
    for (Sentence each :
        List.of(
            parsed,
            model.with(ParseOptions.defaults().withRetag(true)).annotateAll(List.of(parsed)).get(0),
            model.parser().best(parsed, 2).get(0).sentence())) {
      assertThat(column(each, Column.FORM)).isEqualTo(odd);
      for (Column column : List.of(Column.LEMMA, Column.UPOS, Column.FEATS, Column.HEAD)) {
        assertThat(column(each, column)).isEqualTo(column(usual, column));
      }
    }
  }
}
