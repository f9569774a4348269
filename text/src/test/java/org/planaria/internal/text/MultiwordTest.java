package org.planaria.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planaria.internal.text.Samples.cut;
import static org.planaria.internal.text.Samples.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.tokenizer.model.Affixes;
import org.planaria.internal.tokenizer.model.Analysis;
import org.planaria.internal.train.tokenizer.TokenizerTraining;
import org.planaria.models.Annotator;
import org.planaria.models.InputFormat;
import org.planaria.models.Stage;
import org.planaria.text.Tokenizer;

class MultiwordTest {
  private static final List<Sentence> ENGLISH =
      treebank(
          "I|don't=do+n't|go~|.",
          "We|should|go~|,|and|she|could~|.",
          "She|isn't=is+n't|here~|,|but|we've=we+'ve|gone~|.",
          "I've=I+'ve|gone~|,|and|he'd=he+'d|go~|.",
          "He|couldn't=could+n't|go~|.");

  @Test
  void cliticsThatWereSeenApartCombine() {
    assertThat(cut(ENGLISH, "I shouldn't've gone, and SHE'D'VE gone."))
        .containsExactly("I|should|n't|'ve|gone|,|and|SHE|'D|'VE|gone|.");
  }

  @Test
  void prefixesComeOffNewHostsButNotOffKnownWords() {
    List<Sentence> hebrew =
        treebank(
            "הספר=ה+ספר|והילד=ו+ה+ילד|הלך~|.",
            "הבית=ה+בית|וספר=ו+ספר|ורד~|.",
            "כלב|וילד=ו+ילד|הילד=ה+ילד|הלך~|.",
            "הסוס=ה+סוס|והגן=ו+ה+גן|ועץ=ו+עץ|העיר=ה+עיר|ושיר=ו+שיר|סוס|גן~|.",
            "ורד|ובית=ו+בית|והספר=ו+ה+ספר~|.");
    assertThat(cut(hebrew, "והכלב הלך.")).containsExactly("ו|ה|כלב|הלך|.");
  }

  @Test
  void aWordMayStartInsideItsHostsLastLetter() {
    List<Sentence> tamil =
        treebank(
            "அவரும்=அவர்+உம்|வந்தார்~|.",
            "நாளும்=நாள்+உம்|அவன்|வந்தான்~|.",
            "கண்ணும்=கண்ண்+உம்|அவள்~|.");
    assertThat(cut(tamil, "அவனும் வந்தான்.")).containsExactly("அவன்|உம்|வந்தான்|.");
  }

  @Test
  void aHyphenTakesAnyWordOfItsCliticsTagAlsoInsideTheHost() {
    List<Sentence> portuguese =
        treebank(
            "Ele|vos/PRON|dirá|e|lhe/PRON|dará~|.",
            "Trata-se=Trata+se/PRON|de|guarda-chuva~|.",
            "Ele|faz-se=faz+se/PRON|e|dir-se-ia=diria+se/PRON|bom~|.",
            "Ele|vende-se=vende+se/PRON|e|dar-se-ia=daria+se/PRON|bem~|.",
            "Um|velho|amigo|meu|vende|hoje|a|sua|casa|nova|na|rua|alta|por|muito|pouco~|.");
    assertThat(cut(portuguese, "Ele vende-vos e dar-lhe-á guarda-chuva."))
        .containsExactly("Ele|vende|vos|e|dará|lhe|guarda-chuva|.");
  }

  @Test
  void aContractionStaysWholeWhereItCanOnlyBeAnotherWord() {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      lines.add("O/DET|gato|passa|pelo=por/ADP+o/DET|rio~|.");
      lines.add("Nos=Em/ADP+os/DET|rios|nada|o/DET|peixe~|.");
      lines.add(i % 4 == 0 ? "Hoje|nos/PRON|vemos/VERB~|." : "Ele|nada|nos=em/ADP+os/DET|rios~|.");
    }
    List<Sentence> portuguese = treebank(lines.toArray(String[]::new));
    assertThat(cut(portuguese, "O pelo passa pelo rio. Nos vemos. Nos rios nada o gato."))
        .containsExactly("O|pelo|passa|por|o|rio|.", "Nos|vemos|.", "Em|os|rios|nada|o|gato|.");
  }

  @Test
  void theRulesOfferEveryAnalysisOfTheTreebankHoweverIrregular() {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    while (lines.size() < 40) {
      List<String> words = new ArrayList<>();
      StringBuilder token = new StringBuilder();
      for (int left = 2 + random.nextInt(3); left > 0; left--) {
        String word = letters(random, 2 + random.nextInt(3));
        words.add(word);
        token.append(word, random.nextInt(2), word.length() - random.nextInt(2));
        token.append(letters(random, random.nextInt(2)));
      }
      lines.add(letters(random, 1) + token + "=" + String.join("+", words));
    }
    List<Sentence> treebank = treebank(lines.toArray(String[]::new));
    Affixes affixes = (Affixes) TokenizerTraining.of(treebank, ModelFile.VERSION).multiwords();
    for (String line : lines) {
      List<String> parts = List.of(line.split("[=+]", -1));
      assertThat(affixes.analyses(parts.get(0)).stream().map(Analysis::words))
          .contains(parts.subList(1, parts.size()));
    }
  }

  private static String letters(Random random, int length) {
    return new String(random.ints(length, 'a', 'h').toArray(), 0, length);
  }

  @Test
  void readyMadeTokensAreSplitOnRequest() {
    Annotator plain =
        Annotator.of(Tokenizer.train(Samples.TAGGING, ENGLISH))
            .upTo(Stage.TOKENS)
            .withInputFormat(InputFormat.TOKENS);
    Annotator splitting = plain.withSplitTokens(true);
    String line = "We shouldn't go,there .";
    List<Sentence> split =
        List.of(
            splitting.annotate(line).get(0),
            splitting
                .withInputFormat(InputFormat.VERTICAL)
                .annotate(line.replace(' ', '\n'))
                .get(0),
            splitting.annotateTokens(List.of(line.split(" ", -1))));
    assertThat(Samples.words(split)).containsOnly("We|should|n't|go,there|.");
    assertThat(split).allMatch(each -> each.multiwordTokens().get(0).form().equals("shouldn't"));
    assertThat(Samples.words(plain.annotate(line))).containsExactly("We|shouldn't|go,there|.");
    assertThatThrownBy(() -> Annotator.of(Samples.TAGGING).withSplitTokens(true))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("tokeniser");
  }
}
