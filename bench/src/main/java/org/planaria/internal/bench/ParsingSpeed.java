package org.planaria.internal.bench;

import static org.planaria.internal.bench.Corpora.LARGE_WORDS;
import static org.planaria.internal.bench.KnownTreebank.ENGLISH;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.planaria.internal.bench.WorkFolder.Timing;

/** The sections on parsing tagged text. */
record ParsingSpeed(Lab lab, Path large) {
  private static final String FAST = "--preset fast";
  private static final String SMALL_HEAP = "-Xmx128m";
  private static final String TWO_THREADS = " --threads 2";

  /** A model, as the options that train it. */
  private record Model(String name, String options) {
    String of(Planaria planaria) {
      return Planaria.using(planaria.model(ENGLISH, options));
    }
  }

  private static final Model PLAIN = new Model("`fast`", FAST);
  private static final List<Model> MODELS =
      List.of(
          PLAIN,
          new Model("`balanced`", "--preset balanced"),
          new Model("`accurate`", "--preset accurate"),
          new Model("`fast`, `2-planar`", FAST + " --system 2-planar"));

  static String measure(Lab lab) {
    ParsingSpeed section = new ParsingSpeed(lab, lab.corpora().large());
    section.timeInTurn();
    section.requireSameOutput();
    Planaria baseline = lab.baseline();
    if (baseline != null) {
      System.out.println("The baseline:\n\n" + section.tables(baseline, new ArrayList<>()));
    }
    List<Plot.Point> points = new ArrayList<>();
    String tables = section.tables(lab.planaria(), points);
    Plot.write(
        lab.root().resolve("docs/speed-accuracy.svg"),
        "Parsing speed against accuracy on English-EWT",
        points);
    return "![Speed against accuracy](speed-accuracy.svg)\n\n" + tables;
  }

  private void timeInTurn() {
    List<Timing> timings = new ArrayList<>(List.of(lab.malt().parsing(ENGLISH, large)));
    for (Model model : MODELS) {
      lab.builds().forEach(build -> timings.add(build.parsing(large, model.of(build))));
    }
    for (Planaria build : lab.builds()) {
      timings.add(build.huge(large, PLAIN.of(build), SMALL_HEAP));
      timings.add(build.huge(large, PLAIN.of(build) + TWO_THREADS, SMALL_HEAP));
    }
    lab.work().timeInTurn(timings);
  }

  private String tables(Planaria build, List<Plot.Point> points) {
    MarkdownTable table =
        new MarkdownTable("Parser", "Time", "Words a second", "Against MaltParser", "Dev LAS");
    double malt = lab.seconds(lab.malt().parsing(ENGLISH, large));
    double maltLas = build.score(ENGLISH, lab.malt().parsedDev(ENGLISH)).las();
    addSpeed(table.row(MaltParser.NAME), 1, malt, malt).score(maltLas);
    points.add(new Plot.Point(MaltParser.NAME, LARGE_WORDS / malt, maltLas, Plot.Source.PEER));
    for (Model model : MODELS) {
      double seconds = lab.seconds(build.parsing(large, model.of(build)));
      double las = build.scores(ENGLISH, model.options()).las();
      addSpeed(table.row(model.name()), 1, seconds, malt).score(las);
      points.add(
          new Plot.Point(
              model.name().replace("`", ""), LARGE_WORDS / seconds, las, Plot.Source.OURS));
    }
    String fast = PLAIN.of(build);
    double one = lab.seconds(build.huge(large, fast, SMALL_HEAP));
    double two = lab.seconds(build.huge(large, fast + TWO_THREADS, SMALL_HEAP));
    addSpeed(table.row("`fast`, 20 million words in a 128 MB heap"), 10, one, malt);
    addSpeed(table.row("The same with two threads"), 10, two, malt);
    Path sentence = lab.corpora().oneSentence();
    return table
        + "\nTwo threads are "
        + MarkdownTable.number(one / two, 2)
        + " times as fast as one. One sentence takes "
        + MarkdownTable.seconds(build.parsingSeconds(sentence, fast))
        + " with `fast`, and "
        + MarkdownTable.seconds(lab.malt().parsingSeconds(ENGLISH, sentence))
        + " with MaltParser.\n";
  }

  private static MarkdownTable addSpeed(MarkdownTable row, int copies, double time, double malt) {
    return row.time(time).speed((double) copies * LARGE_WORDS, time).ratio(copies * malt / time);
  }

  /** A speed means nothing if the output depends on how it was reached. */
  private void requireSameOutput() {
    Planaria planaria = lab.planaria();
    Path scalar = lab.work().path("scalar.out");
    Path vector = lab.work().path("vector.out");
    String fast = PLAIN.of(planaria);
    planaria.parse(large, fast, scalar).with("JAVA_OPTS", "-Dplanaria.kernel=scalar").run();
    Subprocess other = planaria.parse(large, fast + TWO_THREADS, vector);
    other.with("JAVA_OPTS", "-Dplanaria.kernel=vector").run();
    WorkFolder.requireSameBytes(scalar, vector);
    WorkFolder.delete(scalar);
    WorkFolder.delete(vector);
  }

  /** The section on long sentences. Covington's system is left out: it is quadratic by design. */
  static String growth(Lab lab) {
    MarkdownTable table =
        new MarkdownTable("System", "100 words", "1,000", "10,000", "10,000 against 100");
    for (String system : Accuracy.SYSTEMS) {
      if (system.equals("covington")) {
        continue;
      }
      String model = Planaria.using(lab.planaria().model(ENGLISH, Accuracy.options(system)));
      List<Double> times = new ArrayList<>();
      for (int length : new int[] {100, 1_000, 10_000}) {
        times.add(lab.planaria().parsingSeconds(lab.corpora().joined(length), model));
      }
      table.row(MarkdownTable.code(system));
      times.forEach(table::time);
      table.ratio(times.get(2) / times.get(0));
    }
    return table.toString();
  }
}
