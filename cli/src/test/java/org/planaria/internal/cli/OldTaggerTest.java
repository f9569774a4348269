package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Training goes on from what was saved in format version 1. */
class OldTaggerTest {
  private static final Path FIXTURES = Path.of("src/test/resources/models");
  private static final Path OLD = FIXTURES.resolve("v1/text.plm");

  @TempDir Path folder;

  private static String tags(Path model, String words) {
    return Run.withInput(words, "tag", "-m", model, "--input-format=tokens").out();
  }

  private Path goOn(Path from, String word, String upos) throws IOException {
    String tree =
        "1\t"
            + word
            + "\t"
            + word
            + "\t"
            + upos
            + "\tUH\t_\t0\troot\t_\t_\n"
            + "2\t!\t!\tPUNCT\t.\t_\t1\tpunct\t_\t_\n\n";
    Path treebank = Files.writeString(folder.resolve(word + ".conllu"), tree.repeat(4));
    Path model = folder.resolve(word + ".plm");
    Run run = Run.of("train", treebank, "--from", from, "--epochs=1", "-o", model);
    assertThat(run.status()).as(run.err()).isZero();
    return model;
  }

  @Test
  void goingOnKeepsWhatTheOldTaggerKnewAndAddsNewTags() throws IOException {
    Path twice = goOn(goOn(OLD, "hooray", "CHEER"), "boo", "JEER");
    assertThat(tags(twice, "hooray\nboo\n")).contains("hooray\tCHEER\tUH", "boo\tJEER\tUH");
    String known = "The children did n't see a dog .\n";
    assertThat(tags(twice, known)).contains("\tDET\t").isEqualTo(tags(OLD, known));
  }

  @Test
  void aCheckpointOfARunWithATaggerResumes() throws IOException {
    Path model = folder.resolve("m");
    Files.copy(FIXTURES.resolve("v1/tagger.checkpoint"), folder.resolve("m.checkpoint"));
    Path data = FIXTURES.resolve("input.conllu");
    Run run =
        Run.of("train", data, "--dev", data, "--tagger", "--epochs=3", "--resume", "-o", model);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("resuming after epoch 1");
    assertThat(tags(model, "The cat\n")).contains("cat\tcat\tNOUN");
  }
}
