package org.planaria.internal.bench;

import static org.planaria.internal.bench.KnownTreebank.ENGLISH;
import static org.planaria.internal.bench.KnownTreebank.GOTHIC;

import java.nio.file.Path;
import java.util.List;

/** The section on chart decoders: each parses a development part beside MaltParser. */
record ExactDecoders(Lab lab, MarkdownTable table) {
  static String measure(Lab lab) {
    MarkdownTable table = new MarkdownTable("Parser", "Treebank", "Time", "LAS", "LR-NP");
    ExactDecoders section = new ExactDecoders(lab, table);
    section.addMaltParser(ENGLISH);
    for (String decoder : List.of("eisner", "mst")) {
      Path model = lab.planaria().model(ENGLISH, "--decoder " + decoder);
      section.add(decoder, ENGLISH, Planaria.using(model));
    }
    section.addMaltParser(GOTHIC);
    String model = Planaria.using(lab.planaria().model(GOTHIC, "--decoder mst"));
    for (String decoder : List.of("wg1", "head-split-1i", "mh4")) {
      String pruned = decoder + " --prune 3";
      section.add(pruned, GOTHIC, model + " --decoder " + pruned);
    }
    return table.toString();
  }

  private void add(String name, KnownTreebank treebank, String options) {
    Path dev = lab.corpora().dev(treebank);
    double seconds = lab.planaria().parsingSeconds(dev, options);
    EvalResult scores = lab.planaria().scores(treebank, dev, options);
    row(MarkdownTable.code(name), treebank, seconds, scores);
  }

  private void addMaltParser(KnownTreebank treebank) {
    EvalResult scores = lab.planaria().score(treebank, lab.malt().parsedDev(treebank));
    row(MaltParser.NAME, treebank, lab.malt().devSeconds(treebank), scores);
  }

  private void row(String name, KnownTreebank treebank, double seconds, EvalResult scores) {
    table.row(name, MarkdownTable.code(treebank.code));
    table.time(seconds).score(scores.las()).score(scores.get("LR-NP"));
  }
}
