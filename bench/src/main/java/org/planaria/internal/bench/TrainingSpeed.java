package org.planaria.internal.bench;

import static org.planaria.internal.bench.KnownTreebank.ENGLISH;

import java.nio.file.Path;
import java.util.List;

/** The sections on training time. */
final class TrainingSpeed {
  private TrainingSpeed() {}

  static String presets(Lab lab) {
    Planaria baseline = lab.baseline();
    if (baseline != null) {
      System.out.println("The baseline:\n\n" + presets(lab, baseline));
    }
    return presets(lab, lab.planaria());
  }

  private static String presets(Lab lab, Planaria build) {
    MarkdownTable table = new MarkdownTable("Parser", "Training time", "Model file");
    table.row(MaltParser.NAME).time(lab.malt().trainingSeconds(ENGLISH));
    for (String preset : Planaria.PRESETS) {
      double seconds = build.trainingSeconds(ENGLISH, "--preset " + preset);
      double megabytes = build.model(ENGLISH, "--preset " + preset).toFile().length() / 1e6;
      table.row(MarkdownTable.code(preset)).time(seconds);
      table.cell(MarkdownTable.number(megabytes, 1) + " MB");
    }
    return table.toString();
  }

  static String scale(Lab lab) {
    Planaria planaria = lab.planaria();
    MarkdownTable table =
        new MarkdownTable("Learner", "English-EWT", "Ten times as much, 2 GB heap");
    for (String learner : List.of("perceptron", "liblinear")) {
      String options = "--preset fast --learner " + learner;
      double once = planaria.trainingSeconds(ENGLISH, options);
      Subprocess job = planaria.train(lab.corpora().tenfold(), options, lab.work().path("ten.plm"));
      double tenfold =
          lab.work().seconds("tenfold " + learner, job.with("JAVA_OPTS", "-Xmx2g")::run);
      table.row(MarkdownTable.code(learner)).time(once).time(tenfold);
    }
    return table.toString();
  }

  static String threads(Lab lab) {
    Planaria planaria = lab.planaria();
    String twoThreads = "--preset accurate --threads 2";
    double one = planaria.trainingSeconds(ENGLISH, "--preset accurate");
    double two = planaria.trainingSeconds(ENGLISH, twoThreads);
    Path first = lab.work().path("first.plm");
    Path second = lab.work().path("second.plm");
    for (Path model : List.of(first, second)) {
      planaria.train(lab.corpora().dev(ENGLISH), twoThreads + " --epochs 2", model).run();
    }
    WorkFolder.requireSameBytes(first, second);
    MarkdownTable table = new MarkdownTable("Preset", "One thread", "Two threads", "Gain");
    return table.row("`accurate`").time(one).time(two).ratio(one / two).toString();
  }
}
