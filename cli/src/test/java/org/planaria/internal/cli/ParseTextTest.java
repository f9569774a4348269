package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParseTextTest {
  @TempDir static Path folder;

  private static Path model(String name) {
    return folder.resolve(name + ".plm");
  }

  @BeforeAll
  static void train() {
    Run.of("train", Run.TRAIN, "--epochs", 1, "-o", model("bare"));
    Run.of("train", Run.TRAIN, "--epochs", 1, "--tagger", "-o", model("tagger"));
    Run.of("train", Run.TRAIN, "--epochs", 3, "--tokenizer", "-o", model("whole"));
  }

  @Test
  void textIsDetectedAndItsOutputIsATreebank() {
    Run run = Run.withInput("The dog doesn't sleep.\n", "parse", "-m", model("whole"), "--offsets");
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("# sent_id = 1\n# text = The dog doesn't sleep.\n1\tThe\tthe\tDET\tDT\t")
        .contains("3-4\tdoesn't\t", "\tSpacesAfter=\\n|TokenRange=21:22\n\n");
    assertThat(Run.withInput(run.out(), "parse", "-m", model("whole")).out()).isEqualTo(run.out());
  }

  @Test
  void filesAreNumberedThroughAndThreadsChangeNothing() throws IOException {
    Path texts = Files.createDirectory(folder.resolve("texts"));
    Files.writeString(texts.resolve("a.txt"), "The dog sleeps.\n\n".repeat(5000));
    Files.writeString(texts.resolve("b.txt"), "It rains.");
    String[] outputs = new String[2];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] =
          Run.of("parse", texts, "-m", model("whole"), "--input-format=text", "--threads", 1 + i)
              .out();
    }
    assertThat(outputs[0].contains("# sent_id = 5001\n# text = It rains.\n")).isTrue();
    assertThat(outputs[1].equals(outputs[0])).isTrue();
  }

  @Test
  void aModelThatLacksAPartSaysHowToTrainOne() {
    Run text = Run.withInput("It rains.\n", "parse", "-m", model("tagger"));
    assertThat(text.status()).isEqualTo(1);
    assertThat(text.err()).contains("no tokeniser", "--tokenizer", "--input-format tokens");
    Run tokens = Run.withInput("It rains .", "parse", "-m", model("bare"), "--input-format=tokens");
    assertThat(tokens.status()).isEqualTo(1);
    assertThat(tokens.err()).contains("no tagger", "--tagger");
    Run retag = Run.of("parse", Run.DEV, "-m", model("bare"), "--retag");
    assertThat(retag.status()).isEqualTo(2);
    assertThat(retag.err()).contains("--tagger");
  }

  @Test
  void viewAndTraceTakeTextToo() {
    for (String command : new String[] {"view", "trace"}) {
      assertThat(Run.withInput("The dog sleeps.\n", command, "-m", model("whole")).out())
          .contains("sleeps", "nsubj");
    }
  }

  @Test
  void aHashtagIsNotTakenForAComment() {
    assertThat(Run.withInput("#dogs bark\n", "parse", "-m", model("whole")).out())
        .contains("# text = #dogs bark\n");
  }

  @Test
  void headingsAloneAndLabelledRowsAreText() {
    assertThat(Run.withInput("# Plans\n\n## Old plans\n", "parse", "-m", model("whole")).out())
        .contains("# text = # Plans\n", "# text = ## Old plans\n");
    assertThat(Run.withInput("7\tIt was a fine day\tgood\n", "parse", "-m", model("whole")).out())
        .contains("\tfine\t");
    assertThat(Run.withInput("7\tFine\tgood\n", "parse", "-m", model("whole")).err())
        .contains("--input-format");
  }

  @Test
  void abbreviationsComeFromRawTextAndFromLists() throws IOException {
    Path one = Files.writeString(folder.resolve("one.txt"), "We saw Cpl. Berg there.\n".repeat(5));
    Path two = Files.writeString(folder.resolve("two.txt"), "We saw Ens. Dahl there.\n".repeat(5));
    Path kept = Files.writeString(folder.resolve("kept.txt"), "\uFEFFSig.  # Italian\r\n\r\n");
    Path late = Files.writeString(folder.resolve("late.txt"), "Mme");
    Path model = model("abbreviations");
    Run train =
        Run.of(
            "train",
            Run.TRAIN,
            "--no-parser",
            "--tokenizer",
            "--raw-text",
            one,
            two,
            "--abbreviations",
            kept,
            "-o",
            model);
    assertThat(train.status()).as(train.err()).isZero();
    String text = "We met Cpl. Roy, Ens. Haas, Sig. Rossi and Mme. Blanc.\n";
    assertThat(Run.withInput(text, "tokenize", "-m", model).out())
        .contains("\tCpl.\t", "\tEns.\t", "\tSig.\t", "\tMme\t");
    assertThat(Run.withInput(text, "tag", "-m", model, "--abbreviations", late).out())
        .contains("# text = " + text, "\tSig.\t", "\tMme.\t");
    assertThat(Run.of("train", Run.TRAIN, "--tokenizer", "--raw-text", one, "-o", one).status())
        .isEqualTo(2);
  }

  @Test
  void tokensNeedOnlyATagger() {
    assertThat(
            Run.withInput("The dog", "parse", "-m", model("tagger"), "--input-format=tokens").out())
        .contains("1\tThe\tthe\tDET\t", "2\tdog\t");
  }

  @Test
  void aDamagedTreebankIsNotTakenForText() throws IOException {
    Path damaged = Files.writeString(folder.resolve("bad.conllu"), "My treebank\n");
    Run run = Run.of("parse", damaged, "-m", model("whole"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("bad.conllu:1");
  }

  @Test
  void continuingKeepsTheTaggerAndTheTokeniser() {
    Run.of("train", Run.DEV, "--epochs", 1, "--from", model("whole"), "-o", model("more"));
    assertThat(Run.withInput("The dog doesn't.\n", "parse", "-m", model("more")).out())
        .contains("\tDET\t", "3-4\tdoesn't\t");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# A title ", "#hashtag ", "1 "})
  void proseOfOverAMegabyteOnOneLineIsParsed(String start) {
    String text = start + ("The dog sleeps." + " ".repeat(500)).repeat(2_200) + "It rains.";
    Run run = Run.withInput(text, "parse", "-m", model("whole"));
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines().filter(line -> line.contains("\tdog\tdog\t"))).hasSize(2_200);
    assertThat(run.out().contains("# text = It rains.\n")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"# text = ", "# sent_id = 1\n1\t"})
  void aTreebankWithSuchALineIsNotTakenForProse(String start) {
    Run run = Run.withInput(start + "word ".repeat(300_000), "parse", "-m", model("whole"));
    assertThat(run.err()).contains("the line is over the limit of 1 MB");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aSkippedSentenceOfAnySizeCanBeReadAgain() {
    String words = ("x".repeat(999) + "\n").repeat(2_000) + "\nGo\n";
    Run run =
        Run.withInput(
            words, "parse", "-m", model("whole"), "--input-format=vertical", "--skip-invalid");
    assertThat(run.err()).contains("<stdin>:1: the sentence's text is over the limit");
    assertThat(run.out().chars().filter(c -> c == 'x').count()).isGreaterThanOrEqualTo(999 * 2_000);
    assertThat(Run.withInput(run.out(), "parse", "-m", model("whole")).status()).isZero();
  }

  @Test
  void theEndOfAFileThatAnotherFollowsEndsALine() throws IOException {
    Path bare = Files.writeString(folder.resolve("bare.txt"), "It rains.");
    Path ended = Files.writeString(folder.resolve("ended.txt"), "It rains.\n");
    Run run = Run.of("parse", bare, bare, "-m", model("whole"));
    assertThat(run.out())
        .isEqualTo(
            Run.of("parse", ended, bare, "-m", model("whole")).out().replace("ended.", "bare."));
    assertThat(run.out()).contains("SpacesAfter=\\n\n\n# newdoc").endsWith("SpaceAfter=No\n\n");
  }

  @Test
  void jsonHasASentencesConfidenceOnlyAsANumber() {
    assertThat(Run.withInput("Dogs bark.", "parse", "--confidence", "--output-format=json").out())
        .containsPattern("\"sent_confidence\":(0\\.\\d+),.*\"# sent_confidence = \\1\"");
    String own = "# sent_confidence = high\n" + Treebanks.text("Go/0/root");
    assertThat(Run.withInput(own, "parse", "--output-format=json").out())
        .contains("= high")
        .doesNotContain("\"sent_confidence\"");
  }
}
