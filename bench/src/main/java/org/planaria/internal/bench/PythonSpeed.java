package org.planaria.internal.bench;

/** The section on the Python package, beside spaCy in the same Python. */
final class PythonSpeed {
  /** The seconds for some words, and those of one short call. */
  private record Result(int words, double seconds, double call) {
    double speed() {
      return words / seconds;
    }
  }

  private PythonSpeed() {}

  static String measure(Lab lab) {
    Corpora corpora = lab.corpora();
    Corpora.Slice all = new Corpora.Slice(corpora.largeText(), Corpora.LARGE_WORDS);
    Result ours = run(lab, "planaria", all);
    Result spacy = run(lab, "en_core_web_sm", corpora.leadingText(Corpora.LARGE_WORDS / 20));
    Result docs = run(lab, "planaria-spacy", corpora.leadingText(Corpora.LARGE_WORDS / 5));
    MarkdownTable table =
        new MarkdownTable("Pipeline", "Words a second", "Against spaCy", "One short call");
    addRow(table, "`planaria.load(\"en\")`", ours, spacy);
    addRow(table, "`planaria.load_spacy(\"en\")`", docs, spacy);
    addRow(table, TextPeer.SPACY_NAME, spacy, spacy);
    return table.toString();
  }

  private static void addRow(MarkdownTable table, String name, Result result, Result spacy) {
    table.row(name).speed(result.words(), result.seconds()).ratio(result.speed() / spacy.speed());
    table.cell(MarkdownTable.number(1000 * result.call(), 2) + " ms");
  }

  private static Result run(Lab lab, String way, Corpora.Slice slice) {
    Subprocess script = TextPeer.python(lab, "python_speed.py", way, slice.text());
    script.with("PYTHONPATH", lab.root().resolve("python/src").toString());
    script.with("PLANARIA_JAR", lab.root().resolve("target/launcher/planaria.jar").toString());
    String[] figures = script.output().split(" ", -1);
    int read = Integer.parseInt(figures[1]);
    if (Math.abs(read - slice.words()) > slice.words() / 4) {
      throw new IllegalStateException(way + " gave " + read + " words for " + slice.words());
    }
    return new Result(
        slice.words(), Double.parseDouble(figures[0]), Double.parseDouble(figures[2]));
  }
}
