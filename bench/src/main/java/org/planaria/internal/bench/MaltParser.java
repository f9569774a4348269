package org.planaria.internal.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs MaltParser with LIBLINEAR and its default features. The system and the tags are those that
 * serve it best: one setting for English, and one for the languages that inflect more.
 */
record MaltParser(Path libraries, Corpora corpora, WorkFolder work) {
  static final String NAME = "MaltParser 1.9.2";

  double trainingSeconds(KnownTreebank treebank) {
    return work.seconds("train " + treebank.code, () -> train(treebank));
  }

  double parsingSeconds(KnownTreebank treebank, Path input) {
    return work.seconds(parsing(treebank, input));
  }

  WorkFolder.Timing parsing(KnownTreebank treebank, Path input) {
    return new WorkFolder.Timing(
        "parse " + treebank.code + input.getFileName(),
        () -> {
          Path output = work.path("timed.out");
          WorkFolder.delete(output);
          return parse(treebank, input, output);
        });
  }

  double devSeconds(KnownTreebank treebank) {
    return parsingSeconds(treebank, input(treebank, corpora.dev(treebank)));
  }

  Path parsedDev(KnownTreebank treebank) {
    Path dev = input(treebank, corpora.dev(treebank));
    return work.file("malt " + dev.getFileName(), file -> parse(treebank, dev, file));
  }

  private Path input(KnownTreebank treebank, Path file) {
    return treebank == KnownTreebank.ENGLISH ? corpora.conllx(file) : corpora.inflectedConllx(file);
  }

  private double train(KnownTreebank treebank) {
    Path data = input(treebank, corpora.train(treebank));
    String system = treebank == KnownTreebank.ENGLISH ? "stacklazy" : "nivreeager -pp head";
    List<String> options = List.of(("-m learn -l liblinear -grl root -a " + system).split(" ", -1));
    double seconds = job(treebank, data, options).run();
    // MaltParser writes its model in place, so only this mark shows that it is whole.
    work.file(treebank.code + ".trained", Files::createFile);
    return seconds;
  }

  private double parse(KnownTreebank treebank, Path input, Path output) {
    if (!Files.exists(work.path(treebank.code + ".trained"))) {
      trainingSeconds(treebank);
    }
    return job(treebank, input, List.of("-m", "parse", "-o", output.toString())).run();
  }

  private Subprocess job(KnownTreebank treebank, Path input, List<String> options) {
    List<Object> java =
        List.of(Subprocess.JAVA, "-cp", libraries.resolve("*"), "org.maltparser.Malt");
    return new Subprocess(work.folder(), java, "-c", treebank.language(), "-i", input, options);
  }
}
