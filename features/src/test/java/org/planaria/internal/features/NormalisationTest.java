package org.planaria.internal.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planaria.core.Sentence;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.words.Normalisation;

class NormalisationTest {
  private static final String TEMPLATES =
      "s0.form s0.lemma s0.suffix(3) s0.prefix(6) s0.shape\nbetween(s1,s0,form=«)";

  @Test
  void variantsLookAlikeAndSpellingStays() {
    assertThat(Normalisation.of("‘I’d’ «so» „so“ 1–2—3−4"))
        .isEqualTo("'I'd' \"so\" \"so\" 1-2-3-4");
    assertThat(Normalisation.of("\ufeffinter\u00adnational\u200b")).isEqualTo("international");
    for (String same : new String[] {"\u00ad", "می\u200cروم", "👩\u200d🔬", "naïve"}) {
      assertThat(Normalisation.of(same)).isEqualTo(same);
    }
  }

  @Test
  void onlyCharactersBeyondAsciiChangeAndOnlyFormatCharactersVanish() {
    assertThat(IntStream.range(0, 0x110000).filter(c -> Normalisation.of(c) != c))
        .isNotEmpty()
        .allMatch(c -> c > 127 && c <= 0xffff && Normalisation.of(c) < 128)
        .filteredOn(c -> Normalisation.of(c) == Normalisation.DROPPED && Character.isDefined(c))
        .allMatch(c -> Character.getType(c) == Character.FORMAT);
  }

  @Test
  void newTemplatesSeeNormalisedWordsAlsoAfterSaving() {
    TemplateFile fresh = TemplateFile.parse(TEMPLATES, "test");
    TemplateFile saved = TemplateFile.ofStored(fresh.stored(), "test");
    assertThat(saved.text()).isEqualTo(TEMPLATES);
    assertThat(attributes(saved, "’d", "inter\u00adnational", "»", "a–b"))
        .isEqualTo(attributes(fresh, "'d", "international", "\"", "a-b"));
  }

  @Test
  void lemmasStayAsTheyAreAnnotated() {
    WordTable words = new WordTable(TemplateFile.parse("s0.lemma", "test"));
    words.load(
        Sentence.builder().word("«", "«", "", "", "").word("»", "»", "", "", "").build(), false);
    assertThat(words.words()[1]).isNotEqualTo(words.words()[2]);
  }

  @Test
  void olderTemplatesSeeWordsAsWrittenAlsoAfterSaving() {
    TemplateFile older = TemplateFile.ofStored(TEMPLATES, "test");
    assertThat(older.stored()).isEqualTo(TEMPLATES);
    assertThat(attributes(older, "’d")).isNotEqualTo(attributes(older, "'d"));
  }

  private static int[] attributes(TemplateFile templates, String... forms) {
    Sentence.Builder sentence = Sentence.builder();
    for (String form : forms) {
      sentence.word(form, "", "", "", "");
    }
    WordTable words = new WordTable(templates);
    words.load(sentence.build(), false);
    return words.words();
  }
}
