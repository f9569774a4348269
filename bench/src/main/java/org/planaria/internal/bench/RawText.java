package org.planaria.internal.bench;

import static org.planaria.internal.bench.Treebank.ENGLISH;
import static org.planaria.internal.bench.Treebank.PORTUGUESE;

import java.nio.file.Path;
import java.util.List;

/** The sections on the whole pipeline: splitting, tokenising, tagging and parsing. */
final class RawText {
  /** Without {@code -m}, the bundled model runs. */
  private static final String BUNDLED = "";

  private RawText() {}

  static String speed(Lab lab) {
    Workspace work = lab.planaria().work();
    List<TextPeer> peers =
        List.of(TextPeer.spacy(lab.root(), work), TextPeer.coreNlp(lab.root(), work));
    Path sentence = lab.corpora().oneRawSentence();
    double ours = lab.planaria().parsingSeconds(lab.corpora().largeText(), BUNDLED);
    MarkdownTable table =
        new MarkdownTable("Parser", "Words a second", "Planaria's lead", "One sentence");
    table.row(
        "Planaria",
        MarkdownTable.speed(Corpora.LARGE_WORDS, ours),
        "",
        MarkdownTable.seconds(lab.planaria().parsingSeconds(sentence, BUNDLED)));
    for (TextPeer peer : peers) {
      Corpora.Slice slice = lab.corpora().leadingText(peer.words());
      // The short job goes first, so that the long one finds the peer's files in the disk cache.
      double one = work.seconds(peer.parsing(sentence, Corpora.SENTENCE_WORDS));
      double part = work.seconds(peer.parsing(slice.text(), slice.words()));
      double whole = TextPeer.wholeSeconds(one, part, slice.words(), Corpora.LARGE_WORDS);
      table.row(peer.name(), cells(whole, ours, one));
    }
    table.row(
        MaltParser.NAME + ", given the words and tags",
        cells(lab.maltLargeSeconds(), ours, lab.malt().oneSentenceSeconds()));
    return table.toString();
  }

  private static List<String> cells(double seconds, double ours, double oneSentence) {
    return List.of(
        MarkdownTable.speed(Corpora.LARGE_WORDS, seconds),
        MarkdownTable.ratio(seconds / ours),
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
