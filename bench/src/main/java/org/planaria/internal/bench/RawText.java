package org.planaria.internal.bench;

import static org.planaria.internal.bench.Treebank.ENGLISH;
import static org.planaria.internal.bench.Treebank.PORTUGUESE;

import java.util.List;

/** The sections on the whole pipeline: splitting, tokenising, tagging and parsing. */
final class RawText {
  /** Without {@code -m}, the bundled model runs. */
  private static final String BUNDLED = "";

  private RawText() {}

  static String speed(Lab lab) {
    double seconds = lab.planaria().parsingSeconds(lab.corpora().largeText(), BUNDLED);
    double one = lab.planaria().parsingSeconds(lab.corpora().oneRawSentence(), BUNDLED);
    MarkdownTable table = new MarkdownTable("Parser", "Time", "Words a second", "One sentence");
    table.row("Planaria", cells(seconds, one));
    table.row(
        MaltParser.NAME + ", given the words and tags",
        cells(lab.maltLargeSeconds(), lab.malt().oneSentenceSeconds()));
    return table.toString();
  }

  private static List<String> cells(double seconds, double oneSentence) {
    return List.of(
        MarkdownTable.seconds(seconds),
        MarkdownTable.speed(Corpora.LARGE_WORDS, seconds),
        MarkdownTable.seconds(oneSentence));
  }

  static String accuracy(Lab lab) {
    MarkdownTable table =
        new MarkdownTable("Model", "UPOS, gold tokens", "LAS, gold tokens", "LAS, raw text");
    table.row("The bundled English one", scores(lab, ENGLISH, BUNDLED));
    String model = Planaria.using(lab.planaria().model(PORTUGUESE, "--tagger --tokenizer"));
    table.row("Portuguese", scores(lab, PORTUGUESE, model));
    return table.toString();
  }

  private static List<String> scores(Lab lab, Treebank treebank, String model) {
    Scores tokens =
        lab.planaria().scores(treebank, lab.corpora().dev(treebank), model + " --retag");
    Scores text = lab.planaria().scores(treebank, lab.corpora().devText(treebank), model);
    return List.of(
        MarkdownTable.number(tokens.get("UPOS"), 2),
        MarkdownTable.number(tokens.las(), 2),
        MarkdownTable.number(text.las(), 2));
  }
}
