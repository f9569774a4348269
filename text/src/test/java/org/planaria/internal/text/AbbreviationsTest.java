package org.planaria.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.Input;
import org.planaria.internal.train.tokenizer.TokenizerTraining;
import org.planaria.internal.train.tokenizer.WordCounts;
import org.planaria.models.Annotator;
import org.planaria.models.Stage;

class AbbreviationsTest {
  private static List<String> cut(Annotator annotator, String text) {
    return Samples.words(annotator.upTo(Stage.TOKENS).annotate(text));
  }

  private static Annotator train(List<Sentence> treebank, String rawText) throws IOException {
    WordCounts counts = new WordCounts();
    byte[] bytes = rawText.getBytes(UTF_8);
    counts.add(new Input(new ByteArrayInputStream(bytes), "raw", ReadOptions.defaults()));
    return Annotator.of(
        TokenizerTraining.add(Samples.NEW.model().file(), treebank, counts, note -> {}));
  }

  @Test
  void countsFromRawTextShowTheRest() throws IOException {
    String text = "We met Cpl. Haas and Insp. Roy in room no. 4 today. We saw Oslo. Roy left.";
    assertThat(cut(Samples.NEW, text)).hasSizeGreaterThan(3);
    String raw =
        """
        We saw Cpl. Berg. They saw Insp. Dahl, and Insp Moe saw Oslo. The dog saw no cat today.
        We left Oslo. They like Oslo and no other. It is no. 7 in Oslo, and no more.
        """;
    assertThat(cut(train(Samples.TREEBANK, raw.repeat(6)), text))
        .containsExactly(
            "We|met|Cpl.|Haas|and|Insp.|Roy|in|room|no.|4|today|.", "We|saw|Oslo|.", "Roy|left|.");
  }

  @Test
  void anAbbreviationEndsASentenceOnlyBeforeAWordThatStartsMany() throws IOException {
    List<Sentence> treebank =
        Samples.treebank(
            "We|like|the|U.K~|.", "They|like|the|U.K.|Navy~|.", "We|go~|.", "They|go~|.");
    assertThat(cut(train(treebank, ""), "We like the U.N. They like the U.N. Council."))
        .containsExactly("We|like|the|U.N|.", "They|like|the|U.N.|Council|.");
  }

  @Test
  void shortFormsKeepTheirStopBeforeNumbersAndNames() throws IOException {
    String raw =
        "We like art and the tab. Sure we do. Then we saw Oslo and Dr. Berg there. ".repeat(9);
    Annotator annotator = train(Samples.TREEBANK, raw);
    for (String text :
        List.of(
            "We like Thm. 4 and Eqs. (2) and eq. (7) and Ref. [3] a lot.",
            "We like Art. 9 and Tab. 2 in Ann. Phys. Lett. 31 a lot.",
            "We like Cllr. Berg and Dra. Berg and the Insp. Berg a lot.")) {
      assertThat(cut(annotator, text)).singleElement().asString().doesNotContain("|.|");
    }
    assertThat(cut(annotator, "We like n.º 4 and the 2.ª dog.").get(0)).contains("|n.º|", "|2.ª|");
    for (String word :
        List.of("We saw Oslo. 4", "We like art. 4", "Sure. 4", "We saw Ulla. Berg")) {
      assertThat(String.join("|", cut(annotator, word + " left."))).contains("|.|");
    }
    assertThat(cut(annotator, "We went to the U.A.E. Then we left.")).hasSize(2);
    assertThat(cut(annotator, "We went to the U.A.E. Oslo office.")).hasSize(1);
  }

  @Test
  void otherUsesOfAShortFormDoNotTakeItsStop() throws IOException {
    String raw =
        "Figs are sweet. We like figs. ".repeat(9)
            + "The dept is shut. ".repeat(3)
            + "The Dept. of Art is shut. ".repeat(5);
    Annotator annotator = train(Samples.TREEBANK, raw);
    assertThat(cut(annotator, "We see it in Figs. 3 and 4.").get(0)).contains("|Figs.|3|");
    assertThat(cut(annotator, "The dept. is open.").get(0)).contains("|dept.|is|");
  }

  @Test
  void shortVerbsThatEndSentencesAreNoAbbreviations() throws IOException {
    List<Sentence> korean = Samples.treebank("나는|집에|간다~|.", "비가|많이|온다~|.");
    assertThat(cut(train(korean, "그는 잠을 잔다. ".repeat(20)), "나는 잔다. 비가 온다."))
        .containsExactly("나는|잔다|.", "비가|온다|.");
  }

  @Test
  void usersAddTheirOwn(@TempDir Path folder) throws IOException {
    String text = "We met Sig. Rossi and\nDipl.-Ing.\nMaier. We like the sig. The dog sleeps.";
    for (Annotator annotator : Samples.OLD_AND_NEW) {
      assertThat(cut(annotator, text)).noneMatch(words -> words.contains("Sig.|Rossi"));
      Path file = folder.resolve("model.plm");
      annotator
          .withAbbreviations(List.of("Sig."))
          .withAbbreviations(List.of("dipl.-ing"))
          .save(file);
      assertThat(String.join("\n", cut(Annotator.load(file), text)))
          .contains("Sig.|Rossi", "Dipl.-Ing.|Maier", "sig|.");
    }
  }
}
