package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.internal.conll.InputFiles;

/** Every command on files as users have them. The reader's own tests cover many more kinds. */
class UsersFilesTest {
  private static final String CLEAN =
      """
      1 The the DET DT Definite=Def|PronType=Art 2 det _ _
      2 café café NOUN NN Number=Sing 3 nsubj _ _
      3 closed close VERB VBD Tense=Past 0 root _ _

      1 Dogs dog NOUN NNS Number=Plur 2 nsubj _ _
      2 bark bark VERB VBP Tense=Pres 0 root _ _

      """
          .replace(' ', '\t');

  @TempDir static Path models;
  private static Path model;

  @TempDir Path folder;

  @BeforeAll
  static void train() {
    model = models.resolve("model");
    assertThat(train(Run.TRAIN, model).status()).isZero();
  }

  private static Run train(Path treebank, Path target) {
    return Run.of("train", treebank, "-o", target, "--preset", "fast", "--epochs", 2, "-q");
  }

  private static Run parse(String input) {
    return Run.withInput(input, "parse", "-m", model);
  }

  /** Runs a command on a file. What {@code train} gives is the parse that its model makes. */
  private Run run(String command, byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("in.conll"), content);
    return switch (command) {
      case "parse" -> Run.of("parse", file, "-m", model);
      case "eval" -> Run.of("eval", Files.writeString(folder.resolve("gold"), CLEAN), file);
      case "deduce" -> Run.of("deduce", "eisner", file);
      case "train" -> {
        Run run = train(file, folder.resolve("m"));
        String parse = Run.of("parse", Run.DEV, "-m", folder.resolve("m")).out();
        yield new Run(run.status(), parse, run.err());
      }
      default -> Run.of(command, file);
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "train", "eval", "stats", "view", "deduce"})
  void givesTheSameResultHoweverTheFileWasSaved(String command) throws IOException {
    Run clean = run(command, CLEAN.getBytes(UTF_8));
    assertThat(clean.status()).as(clean.err()).isZero();
    assertThat(clean.out()).isNotEmpty();
    for (byte[] saved :
        List.of(
            CLEAN.replace("\n\n", "\n \n\n").strip().getBytes(UTF_8),
            CLEAN.replace("\n", "\r\n").getBytes(UTF_16),
            CLEAN.replaceAll("[^\t\n]+", "\"$0\"").getBytes(UTF_8),
            CLEAN.replace("\t", "  ").getBytes(UTF_16LE))) {
      assertThat(run(command, saved)).isEqualTo(clean);
    }
    Run latin1 = run(command, CLEAN.getBytes(ISO_8859_1));
    assertThat(latin1.out()).isEqualTo(clean.out());
    assertThat(latin1.err()).containsOnlyOnce("ISO-8859-1").contains("--encoding");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "train", "eval", "stats", "view", "deduce"})
  void namesTheFileLineAndCauseOfDamage(String command) throws IOException {
    for (String text :
        List.of(CLEAN.replace("2\tbark", "3\tbark"), CLEAN.substring(0, CLEAN.indexOf("VBP")))) {
      Run run = run(command, text.getBytes(UTF_8));
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).hasLineCount(1).contains("in.conll:6: ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "train", "eval", "stats", "view", "deduce"})
  void takesACommentAfterTheLastSentence(String command) throws IOException {
    Run clean = run(command, CLEAN.getBytes(UTF_8));
    String kept = command.equals("parse") ? "# the end\n" : "";
    assertThat(run(command, (CLEAN + "# the end\n").getBytes(UTF_8)))
        .isEqualTo(new Run(0, clean.out() + kept, clean.err()));
  }

  @Test
  void aLastCommentIsConvertedAsOthersAre() {
    String input = CLEAN + "# the end\n";
    assertThat(Run.withInput(input, "parse", "-m", model, "--output-format=json").out())
        .endsWith("}\n{\"comments\":[\"# the end\"]}\n");
    assertThat(Run.withInput(input, "parse", "-m", model, "--output-format=conllx"))
        .isEqualTo(parse(CLEAN));
  }

  @Test
  void neverWritesALineThatItCouldNotRead() {
    String longest = "1\t" + "x".repeat((1 << 20) - 18) + "\t_\tX\tX\t_\t_\t_\t_\t_\n\n";
    Run run = parse(CLEAN + longest);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("<stdin>:8: in the output, the line is over the limit");
    assertThat(run.out()).isEqualTo(parse(CLEAN).out());
    Run skipping = Run.withInput(longest, "parse", "-m", model, "--skip-invalid");
    assertThat(skipping.out().equals(longest)).isTrue();
  }

  @Test
  void parsingIgnoresTheHeadsThatTrainingNeeds() throws IOException {
    String tree = "\t\\d\t\\w+\t_\t_\n";
    for (String rest : List.of("\n", "\t_\t_\t_\t_\n", "\t0\ta\t_\t_\n")) {
      String text = CLEAN.replaceAll(tree, rest);
      assertThat(parse(text)).isEqualTo(parse(CLEAN));
      assertThat(run("train", text.getBytes(UTF_8)).err()).contains("no usable trees");
    }
    for (String head : List.of("1", "9", "x")) {
      String text = CLEAN.replace("Past\t0", "Past\t" + head);
      assertThat(parse(text)).isEqualTo(parse(CLEAN));
      Run refused = run("train", text.getBytes(UTF_8));
      assertThat(refused.status()).isEqualTo(1);
      assertThat(refused.err()).containsPattern("in.conll:\\d: ");
      Run skipping =
          Run.withInput(text, "train", "-", "-o", folder.resolve("s"), "--skip-invalid", "-q");
      assertThat(skipping.status()).isZero();
      assertThat(skipping.err()).contains("skipped 1 invalid sentence\n");
    }
  }

  @Test
  void copiesInvalidSentencesThroughUnparsed() {
    String bad = "1\ta\n3\tb\n\n";
    Run run = Run.withInput(CLEAN + bad + CLEAN, "parse", "-m", model, "--skip-invalid");
    assertThat(run.status()).isZero();
    assertThat(run.out()).isEqualTo(parse(CLEAN).out() + bad + parse(CLEAN).out());
    assertThat(run.err()).contains("<stdin>:8: ", "left unparsed 1 invalid sentence");
  }

  @Test
  void warnsOnlyOfInputThatDoesNotSuitTheModel() {
    assertThat(Run.of("parse", Run.DEV, "-m", model).err()).isEmpty();
    Run other = parse(CLEAN.replace("NOUN", "n").replace("VERB", "v"));
    assertThat(other.status()).isZero();
    assertThat(other.err()).hasLineCount(1).contains("most UPOS tags are unknown to the model");
    assertThat(parse(CLEAN.replaceAll("NOUN|VERB|DET", "_")).err()).contains("relies on UPOS");
  }

  @Test
  void parsesDecomposedAccentsAlike() throws IOException {
    // Only the accented word tells the two trees apart.
    String pair =
        """
        1 é é É _ _ 0 root _ _
        2 b _ X _ _ 1 dep _ _

        1 ü ü Ü _ _ 2 dep _ _
        2 b _ X _ _ 0 root _ _

        """
            .replace(' ', '\t');
    Path accents = folder.resolve("accents");
    train(Files.writeString(folder.resolve("t"), pair.repeat(40)), accents);
    String decomposed = Normalizer.normalize(pair, Normalizer.Form.NFD);
    assertThat(Run.withInput(decomposed, "parse", "-m", accents).out()).isEqualTo(decomposed);
  }

  @Test
  void readsFoldersAndCompressedFilesAndMayReplaceItsInput() throws IOException {
    Path plain = Files.writeString(folder.resolve("a.conll"), CLEAN);
    String parsed = parse(CLEAN).out();
    for (String name : List.of("b.conll.gz", "c.conll.bz2", "d.conll.xz", "a.conll")) {
      assertThat(Run.of("parse", plain, "-m", model, "-o", folder.resolve(name)).status()).isZero();
    }
    assertThat(plain).content(UTF_8).isEqualTo(parsed);
    assertThat(Run.of("parse", folder, plain, "-m", model).out()).isEqualTo(parsed.repeat(5));
  }

  @Test
  void aFailureLeavesEarlierFilesAsTheyWere() throws IOException {
    Path earlier = Files.writeString(folder.resolve("earlier"), "earlier");
    String late = CLEAN.repeat(2_000) + "junk\n";
    assertThat(Run.withInput(late, "parse", "-m", model, "-o", earlier).status()).isEqualTo(1);
    assertThat(Run.withInput(late, "train", "-", "-o", earlier).status()).isEqualTo(1);
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("earlier");
    assertThat(Run.of("parse", Run.DEV, "-m", model, "-o", model).status()).isEqualTo(2);
  }

  @Test
  void trainingChecksItsOutputBeforeItReadsAnything() {
    Run run = Run.withInput("junk\n", "train", "-", "-o", folder.resolve("gone/model"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("its folder does not exist");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "info"})
  void explainsABadModel(String command) throws IOException {
    byte[] bytes = Files.readAllBytes(model);
    bytes[bytes.length / 2]++;
    Path altered = Files.write(folder.resolve("altered"), bytes);
    for (Path bad : List.of(altered, Run.DEV, folder, folder.resolve("gone"))) {
      Run run = command.equals("info") ? Run.of("info", bad) : Run.of("parse", Run.DEV, "-m", bad);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err())
          .hasLineCount(1)
          .startsWith("planaria: " + bad + ": ")
          .containsPattern("checksum|not a Planaria model|is a folder|no such file");
    }
  }

  @Test
  void writesTheSameBytesWithAnyNumberOfThreads() throws IOException {
    String text = Files.readString(Run.TRAIN).repeat(30);
    assertThat(Run.withInput(text, "parse", "-m", model, "--threads", 5))
        .isEqualTo(Run.withInput(text, "parse", "-m", model, "--threads", 1))
        .returns(0, Run::status);
  }

  @Test
  void ranksAListOfParsesUnderDistinctIds() {
    Run run = Run.withInput("# sent_id = s\n" + CLEAN, "parse", "-m", model, "--nbest", 2);
    assertThat(run.out())
        .startsWith("# sent_id = s\n# rank = 1\n# score = ")
        .contains("# sent_id = s-rank2\n# rank = 2\n");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "PLANARIA_TREEBANKS", matches = ".+")
  void changesOnlyTheTreesOfUniversalDependenciesValidFiles() throws IOException {
    Path valid = Path.of(System.getenv("PLANARIA_TREEBANKS"), "../conllu-cases/valid");
    String tree = "(?dm)^(\\d+(\t[^\t]+){5})\t[^\t]+\t[^\t]+";
    for (Path file : InputFiles.expand(List.of(valid), InputFiles.TREEBANK_SUFFIXES)) {
      assertThat(Run.of("parse", file, "-m", model).out().replaceAll(tree, "$1"))
          .isEqualTo(Files.readString(file).replaceAll(tree, "$1"));
    }
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "PLANARIA_TREEBANKS", matches = ".+")
  void parsesOtherPeoplesVariantsOfOneFileAlike() {
    Path inputs = Path.of(System.getenv("PLANARIA_TREEBANKS"), "../inputs");
    Run clean = Run.of("parse", inputs.resolve("clean.conll"), "-m", model);
    assertThat(clean.out()).hasLineCount(10);
    String alike =
        "two-blank-lines no-final-newline blank-line-with-spaces windows utf16 spaces-for-tabs"
            + " latin1 six-columns no-heads placeholder-heads cycle head-out-of-range";
    for (String name : alike.split(" ", -1)) {
      Run run = Run.of("parse", inputs.resolve(name + ".conll"), "-m", model);
      assertThat(run.out()).as(name).isEqualTo(clean.out());
    }
    for (String name : List.of("skipped-id.conll", "cut-off.conll")) {
      assertThat(Run.of("parse", inputs.resolve(name), "-m", model).status()).isEqualTo(1);
    }
    assertThat(Run.of("parse", inputs.resolve("other-tagset.conll"), "-m", model).err())
        .contains("tags are unknown to the model");
  }
}
