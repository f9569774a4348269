package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.internal.models.Model;
import org.planaria.models.Annotator;
import org.planaria.models.Parser;
import org.planaria.models.Stage;

/** Commands that stop early, models without a parser, and ready models. */
class StagesTest {
  private static final String TEXT = "The dog chased a cat. It didn't catch it.\n";

  @TempDir Path folder;

  private static String out(Run run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  /** The sample treebank with the columns from one up to DEPS left empty. */
  private Path emptiedFrom(Column first) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(Run.TRAIN)) {
      String[] fields = line.split("\t", -1);
      if (fields.length == 10) {
        Arrays.fill(fields, first.index(), Column.MISC.index(), "_");
      }
      lines.add(String.join("\t", fields));
    }
    return Files.write(folder.resolve("corpus.conllu"), lines);
  }

  @Test
  void threeCommandsInARowDoWhatParseDoes() {
    String tokens = out(Run.withInput(TEXT, "tokenize", "--offsets"));
    assertThat(tokens).contains("2\tdog\t_\t_\t_\t_\t_\t_\t_\tTokenRange=4:7");
    String tags = out(Run.withInput(tokens, "tag", "-m", "en"));
    assertThat(tags).contains("2\tdog\tdog\tNOUN\tNN\tNumber=Sing\t_\t_\t_");
    assertThat(out(Run.withInput(tags, "parse")))
        .isEqualTo(out(Run.withInput(TEXT, "parse", "--offsets")));
  }

  @Test
  void tokenizeKeepsAModelsAbbreviationsThoughItLoadsNoTagger() throws IOException {
    Path model = folder.resolve("own.plm");
    Annotator whole = Annotator.load("en").withAbbreviations(List.of("blorp."));
    whole.save(model);
    String text = "See the blorp. Zed has it.";
    assertThat(out(Run.withInput(text, "tokenize"))).doesNotContain("\tblorp.\t");
    assertThat(out(Run.withInput(text, "tokenize", "-m", model))).contains("\tblorp.\t");
    Annotator part = Annotator.of(Model.tokenizerOf(whole.model().file()));
    assertThat(Stage.values()).filteredOn(part::has).containsExactly(Stage.TOKENS);
  }

  @Test
  void tagReplacesGivenTagsOnlyOnRequest() {
    String wrong = "1\tdogs\tcat\tX\tX\t_\t0\troot\t_\t_\n\n";
    assertThat(out(Run.withInput(wrong, "tag"))).contains("dogs\tcat\tX");
    assertThat(out(Run.withInput(wrong, "tag", "--retag"))).contains("dogs\tdog\tNOUN", "0\troot");
  }

  @Test
  void aCorpusWithoutTreesMakesATagger() throws IOException {
    Path corpus = emptiedFrom(Column.HEAD);
    Path model = folder.resolve("tagger.plm");
    Run training =
        Run.of("train", corpus, "--no-parser", "--tokenizer", "--dev", corpus, "-o", model);
    assertThat(training.err()).containsPattern("dev UPOS (9\\d|100)\\.");
    assertThat(out(Run.of("info", model))).contains("lemma rules").doesNotContain("templates");

    String tagged = out(Run.withInput(TEXT, "tag", "-m", model));
    assertThat(tagged).contains("1\tThe\tthe\tDET");
    assertThat(
            Annotator.load(model).annotate(TEXT).stream()
                .map(each -> each + "\n")
                .collect(Collectors.joining()))
        .isEqualTo(tagged);

    for (String command : List.of("parse", "view", "trace")) {
      Run run = Run.withInput(TEXT, command, "-m", model);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("has no parser; 'planaria tag'");
    }
    assertThatThrownBy(() -> Parser.load(model))
        .isInstanceOf(DataException.class)
        .hasMessageEndingWith("this model has no parser");
  }

  @Test
  void noParserRefusesWhatItCannotUse() throws IOException {
    Path model = folder.resolve("tagger.plm");
    assertThat(Run.of("train", Run.TRAIN, "--no-parser", "--beam", 4, "-o", model).status())
        .isEqualTo(2);
    assertThat(Run.of("train", emptiedFrom(Column.LEMMA), "--no-parser", "-o", model).err())
        .contains("corpus.conllu: nothing to learn");
    assertThat(model).doesNotExist();
  }

  @Test
  void tagNeedsATagger() {
    Run run = Run.of("tag", Run.DEV, "-m", "src/test/resources/models/v1/exact.plm");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("has no tagger", "--tagger");
  }

  @Test
  void modelsListsTheReadyOnes() {
    assertThat(out(Run.of("models"))).containsPattern("en +English +CC BY-SA 4.0 +\\d+\\.\\d MB");
  }

  @Test
  void aFileWinsOverAReadyModelButAFolderDoesNot() throws Exception {
    Path name = Files.createDirectory(folder.resolve("en"));
    assertThat(runInFolder("info", "en")).contains("CC BY-SA");
    Files.delete(name);
    Files.writeString(name, "something else");
    assertThat(runInFolder("info", "en")).startsWith("planaria: en: ");
    assertThat(runInFolder("info")).contains("CC BY-SA");
  }

  private String runInFolder(String... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
