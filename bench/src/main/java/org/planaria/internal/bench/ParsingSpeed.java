package org.planaria.internal.bench;

import static org.planaria.internal.bench.Corpora.LARGE_WORDS;
import static org.planaria.internal.bench.Treebank.ENGLISH;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The sections on parsing tagged text. */
final class ParsingSpeed {
  private static final String PLANAR = Preset.FAST.option() + " --system 2-planar";

  private final Lab lab;
  private final Planaria planaria;
  private final Path large;
  private final Table table = new Table("Parser", "Time", "Words a second", "Dev LAS");
  private final Targets targets = new Targets();
  private final List<Plot.Point> points = new ArrayList<>();

  private ParsingSpeed(Lab lab) {
    this.lab = lab;
    this.planaria = lab.planaria();
    this.large = lab.corpora().large();
  }

  static String presets(Lab lab) {
    return new ParsingSpeed(lab).measure();
  }

  private String measure() {
    List<TwoCores> cores =
        List.of(new TwoCores(lab, Preset.FAST), new TwoCores(lab, Preset.BALANCED));
    timeInTurn(cores);
    double malt = lab.maltLargeSeconds();
    add(MaltParser.NAME, malt, planaria.score(ENGLISH, lab.malt().parsedDev(ENGLISH)), true);
    for (Preset preset : Preset.values()) {
      double seconds = add(preset.label(), preset.option());
      targets.atLeast(
          preset.label() + ": speed against MaltParser's",
          malt / seconds,
          preset.parsingSpeed,
          "×");
    }
    unseen();
    String fast = Planaria.using(planaria.model(ENGLISH, Preset.FAST.option()));
    double fastSeconds = planaria.parsingSeconds(large, fast);
    double planar = add("`fast`, `2-planar`", PLANAR);
    targets.atLeast("`2-planar`: speed against `fast`'s", fastSeconds / planar, 0.5, "×");
    Table gains = TwoCores.table();
    cores.forEach(each -> each.report(targets, gains));
    startUp(fast);
    smallHeap(fast, fastSeconds);
    try {
      Files.writeString(lab.root().resolve("docs/speed-accuracy.svg"), Plot.svg(points));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String plot = "![Speed against accuracy](speed-accuracy.svg)\n";
    return String.join(
        "\n", plot, table.toString(), targets.toString(), TwoCores.CAPTION, gains.toString());
  }

  private void timeInTurn(List<TwoCores> cores) {
    List<Workspace.Timing> timings = new ArrayList<>();
    timings.add(timing(Preset.ACCURATE.option()));
    timings.add(lab.malt().parsing(ENGLISH, large));
    for (String options : List.of(Preset.FAST.option(), PLANAR, Preset.BALANCED.option())) {
      timings.add(timing(options));
    }
    cores.forEach(each -> timings.addAll(each.timings()));
    planaria.work().timeInTurn(timings);
  }

  private Workspace.Timing timing(String options) {
    return planaria.parsing(large, Planaria.using(planaria.model(ENGLISH, options)));
  }

  private double add(String name, String options) {
    double seconds = planaria.work().seconds(timing(options));
    add(name, seconds, planaria.scores(ENGLISH, options), false);
    return seconds;
  }

  private void add(String name, double seconds, Scores scores, boolean peer) {
    String speed = Table.speed(LARGE_WORDS, seconds);
    table.row(name, Table.seconds(seconds), speed, Table.number(scores.las(), 2));
    points.add(new Plot.Point(name.replace("`", ""), LARGE_WORDS / seconds, scores.las(), peer));
  }

  /** The parsers of {@code accurate} agree more often on their training text, and so work less. */
  private void unseen() {
    Path unseen = lab.corpora().unseen();
    String accurate = Planaria.using(planaria.model(ENGLISH, Preset.ACCURATE.option()));
    targets.atLeast(
        "`accurate`: the same, on unseen text alone",
        lab.malt().parsingSeconds(ENGLISH, unseen) / planaria.parsingSeconds(unseen, accurate),
        Preset.ACCURATE.parsingSpeed,
        "×");
  }

  private void startUp(String fast) {
    double ours = planaria.parsingSeconds(lab.corpora().oneSentence(), fast);
    double theirs = lab.malt().oneSentenceSeconds();
    String times = Table.seconds(ours) + " against " + Table.seconds(theirs);
    targets.atMost(
        "`fast`: one sentence, against MaltParser (" + times + ")", ours / theirs, 0.25, "×");
  }

  private void smallHeap(String fast, double fastSeconds) {
    double seconds = planaria.hugeSeconds(fast, "-Xmx128m");
    String speed = Table.speed(10.0 * LARGE_WORDS, seconds);
    targets.atLeast(
        "`fast`: 20 million words in a 128 MB heap (" + speed + " a second), against 2 million",
        10 * fastSeconds / seconds,
        1,
        "×");
  }

  /** Covington's system is left out, since it is quadratic by design. */
  static String growth(Lab lab) {
    Table table = new Table("System", "100 words", "1,000", "10,000", "10,000 against 100");
    for (String system : Accuracy.SYSTEMS) {
      if (system.equals("covington")) {
        continue;
      }
      Path model = lab.planaria().model(Treebank.HUNGARIAN, Accuracy.options(system));
      List<String> cells = new ArrayList<>();
      List<Double> times = new ArrayList<>();
      for (int length : new int[] {100, 1_000, 10_000}) {
        Path input = lab.corpora().joined(Treebank.HUNGARIAN, length);
        double seconds = lab.planaria().parsingSeconds(input, Planaria.using(model));
        times.add(seconds);
        cells.add(Table.seconds(seconds));
      }
      cells.add(Table.number(times.get(2) / times.get(0), 2) + "×");
      table.row(Table.code(system), cells);
    }
    return table.toString();
  }
}
