package org.planaria.internal.bench;

import static org.planaria.internal.bench.Corpora.LARGE_WORDS;
import static org.planaria.internal.bench.Corpora.SENTENCE_WORDS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.planaria.internal.bench.WorkFolder.Timing;

/** The section on the whole pipeline's speed: splitting, tokenising, tagging and parsing. */
record RawTextSpeed(Lab lab, List<Plot.Point> points) {
  /** Published figures: test LAS on English-EWT 2.12, and the speed of version 1.1. */
  private static final Plot.Point STANZA =
      new Plot.Point("Stanza 1.5.1", 900, 86.8, Plot.Source.PUBLISHED);

  /** The seconds for the whole text and for one sentence. LAS is NaN if there is none. */
  private record Row(String name, double whole, double start, double las) {
    Plot.Point point(String label, Plot.Source source) {
      return new Plot.Point(label, LARGE_WORDS / whole, las, source);
    }
  }

  static String measure(Lab lab) {
    List<Plot.Point> points = new ArrayList<>(List.of(STANZA));
    MarkdownTable table = new RawTextSpeed(lab, points).table();
    Plot.write(
        lab.root().resolve("docs/raw-text.svg"),
        "Speed against accuracy from the raw text of English-EWT",
        points);
    return "![Speed against accuracy from raw text](raw-text.svg)\n\n" + table;
  }

  private MarkdownTable table() {
    TextPeer spacy = TextPeer.spacy(lab);
    TextPeer udPipe = TextPeer.udPipe(lab);
    TextPeer coreNlp = TextPeer.coreNlp(lab);
    List<RawTextModel> models = RawTextModel.of(lab.planaria());
    Planaria baseline = lab.baseline();
    List<RawTextModel> baselineModels = baseline == null ? List.of() : RawTextModel.of(baseline);
    // The short job goes first, so that the long one finds the peer's files in the disk cache.
    startSeconds(spacy);
    List<Timing> inTurn = new ArrayList<>(List.of(onSlice(spacy)));
    models.stream().map(this::onWhole).forEach(inTurn::add);
    baselineModels.stream().map(this::onWhole).forEach(inTurn::add);
    lab.work().timeInTurn(inTurn);

    Row yardstick = row(spacy, Double.NaN);
    if (baseline != null) {
      List<Row> rows = baselineModels.stream().map(this::row).toList();
      System.out.println("The baseline:\n\n" + table(rows, yardstick));
    }
    List<Row> rows = new ArrayList<>();
    for (RawTextModel model : models) {
      Row row = row(model);
      rows.add(row);
      if (model.treebank() == KnownTreebank.ENGLISH) {
        points.add(row.point(model.name(), Plot.Source.OURS));
      }
    }
    Path gold = lab.corpora().dev(KnownTreebank.ENGLISH);
    Path parsed = coreNlp.parsed(lab.corpora().textOf(gold));
    Row stanford = row(coreNlp, lab.planaria().score(gold, parsed, List.of()).las());
    rows.addAll(List.of(yardstick, row(udPipe, Double.NaN), stanford));
    points.add(yardstick.point("spaCy (other labels)", Plot.Source.PEER));
    points.add(stanford.point("CoreNLP", Plot.Source.PEER));
    return table(rows, yardstick);
  }

  private Row row(RawTextModel model) {
    double start = model.build().parsingSeconds(lab.corpora().oneRawSentence(), model.option());
    double whole = lab.seconds(onWhole(model));
    double las = model.onText(lab.corpora().dev(model.treebank())).las();
    return new Row(model.label(), whole, start, las);
  }

  private Row row(TextPeer peer, double las) {
    double start = startSeconds(peer);
    int words = lab.corpora().leadingText(peer.words()).words();
    double whole = TextPeer.wholeSeconds(start, lab.seconds(onSlice(peer)), words, LARGE_WORDS);
    return new Row(peer.name(), whole, start, las);
  }

  private double startSeconds(TextPeer peer) {
    return lab.seconds(peer.parsing(lab.corpora().oneRawSentence(), SENTENCE_WORDS));
  }

  private Timing onWhole(RawTextModel model) {
    Corpora corpora = lab.corpora();
    boolean english = model.treebank() == KnownTreebank.ENGLISH;
    return model
        .build()
        .parsing(english ? corpora.largeText() : corpora.largePortugueseText(), model.option());
  }

  private Timing onSlice(TextPeer peer) {
    Corpora.Slice slice = lab.corpora().leadingText(peer.words());
    return peer.parsing(slice.text(), slice.words());
  }

  private static MarkdownTable table(List<Row> rows, Row yardstick) {
    MarkdownTable table =
        new MarkdownTable("Parser", "Words a second", "Against spaCy", "One sentence", "Dev LAS");
    for (Row row : rows) {
      table.row(row.name()).speed(LARGE_WORDS, row.whole()).ratio(yardstick.whole() / row.whole());
      table.time(row.start()).score(row.las());
    }
    return table;
  }
}
