package org.planaria.internal.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs MaltParser with LIBLINEAR and its default features. The system and the tags are those that
 * serve it best: one setting for English, and one for the languages that inflect more.
 */
record MaltParser(Path libraries, Corpora corpora, Workspace work) {
  static final String NAME = "MaltParser 1.9.2";

  double trainingSeconds(Treebank treebank) {
    return work.seconds("train " + treebank.code, () -> train(treebank));
  }

  double parsingSeconds(Treebank treebank, Path input) {
    return work.seconds(parsing(treebank, input));
  }

  Workspace.Timing parsing(Treebank treebank, Path input) {
    return new Workspace.Timing(
        "parse " + treebank.code + input.getFileName(),
        () -> {
          Path output = work.path("timed.out");
          Workspace.delete(output);
          return parse(treebank, input, output);
        });
  }

  double oneSentenceSeconds() {
    return parsingSeconds(Treebank.ENGLISH, corpora.oneSentence());
  }

  double devSeconds(Treebank treebank) {
    return parsingSeconds(treebank, input(treebank, corpora.dev(treebank)));
  }

  Path parsedDev(Treebank treebank) {
    Path dev = input(treebank, corpora.dev(treebank));
    return work.file("malt " + dev.getFileName(), file -> parse(treebank, dev, file));
  }

  private Path input(Treebank treebank, Path file) {
    return treebank == Treebank.ENGLISH ? corpora.conllx(file) : corpora.inflectedConllx(file);
  }

  private double train(Treebank treebank) {
    Path data = input(treebank, corpora.train(treebank));
    String system = treebank == Treebank.ENGLISH ? "stacklazy" : "nivreeager -pp head";
    List<String> options = List.of(("-m learn -l liblinear -grl root -a " + system).split(" ", -1));
    double seconds = job(treebank, data, options).run();
    // MaltParser writes its model in place, so only this mark shows that it is whole.
    work.file(treebank.code + ".trained", Files::createFile);
    return seconds;
  }

  private double parse(Treebank treebank, Path input, Path output) {
    if (!Files.exists(work.path(treebank.code + ".trained"))) {
      trainingSeconds(treebank);
    }
    return job(treebank, input, List.of("-m", "parse", "-o", output.toString())).run();
  }

  private Job job(Treebank treebank, Path input, List<String> options) {
    List<Object> java = List.of(Job.JAVA, "-cp", libraries.resolve("*"), "org.maltparser.Malt");
    return new Job(work.folder(), java, "-c", treebank.language(), "-i", input, options);
  }
}
