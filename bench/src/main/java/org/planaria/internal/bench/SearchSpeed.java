package org.planaria.internal.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The section on {@code search}, beside treesearch on trees and beside {@code parse} on text. */
record SearchSpeed(Lab lab, Path python, List<String[]> requests) {
  static String measure(Lab lab) {
    Path python = lab.conda("python=3.12", "pip").resolve("bin/python");
    new Subprocess(lab.work().folder(), python, "-m", "pip", "install", "treesearch-ud==0.3.1")
        .run();
    String pairs = WorkFolder.read(lab.root().resolve("bench/peers/requests.tsv"));
    return new SearchSpeed(lab, python, pairs.lines().map(line -> line.split("\t")).toList())
        .table();
  }

  private String table() {
    WorkFolder work = lab.work();
    Path treebank = lab.corpora().train(KnownTreebank.ENGLISH);
    // treesearch refuses DEPS and empty nodes.
    String trees =
        WorkFolder.read(treebank)
            .replaceAll("(?m)^\\d+\\.\\d.*\n", "")
            .replaceAll("(?m)^(\\d+(?:\t[^\t]*){7}\t)[^\t]*", "$1_");
    Path once = work.file("basic.conllu", file -> Files.writeString(file, trees));
    Path tenfold =
        work.file("basic-tenfold.conllu", file -> Files.writeString(file, trees.repeat(10)));
    Path hits = work.path("hits.tsv");
    for (String[] request : requests) {
      ours(request[0], once, "--output-format=table").outputTo(hits).run();
      theirs(request[1], once, hits).run();
    }
    MarkdownTable table = new MarkdownTable("Input", "`search`", "The other", "Time against it");
    for (Path input : List.of(once, tenfold)) {
      double ours = 0;
      double theirs = 0;
      for (String[] request : requests) {
        ours += ours(request[0], input, "--count").run() / requests.size();
        theirs += theirs(request[1], input).run() / requests.size();
      }
      addRow(table, input.equals(once) ? "Trees" : "Trees, ten times over", ours, theirs);
    }
    Path text = lab.corpora().largeText();
    var search =
        new WorkFolder.Timing(
            "search text", ours(requests.get(0)[0], text, "--by=V.lemma,O.lemma")::run);
    WorkFolder.Timing parse = lab.planaria().parsing(text, "");
    work.timeInTurn(List.of(search, parse));
    addRow(table, "Raw text", work.seconds(search), work.seconds(parse));
    return table.toString();
  }

  private Subprocess ours(String request, Path input, String output) {
    return lab.planaria().job("search", request, input, output, "--threads=1");
  }

  private Subprocess theirs(Object... arguments) {
    Path script = lab.root().resolve("bench/peers/treesearch_hits.py");
    return new Subprocess(lab.work().folder(), python, script, List.of(arguments))
        .with("RAYON_NUM_THREADS", "1");
  }

  private static void addRow(MarkdownTable table, String input, double ours, double other) {
    table.row(input).time(ours).time(other).ratio(ours / other);
  }
}
