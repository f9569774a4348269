package org.planaria.internal.bench;

import static org.planaria.internal.bench.Treebank.ENGLISH;

import java.nio.file.Path;
import java.util.List;

/** The sections on training time. */
final class TrainingSpeed {
  private TrainingSpeed() {}

  static String presets(Lab lab) {
    Table table = new Table("Parser", "Training time", "Model file");
    Targets targets = new Targets();
    double malt = lab.malt().trainingSeconds(ENGLISH);
    table.row(MaltParser.NAME, Table.seconds(malt), "");
    for (Preset preset : Preset.values()) {
      double seconds = lab.planaria().trainingSeconds(ENGLISH, preset.option());
      double megabytes = Workspace.size(lab.planaria().model(ENGLISH, preset.option())) / 1e6;
      table.row(preset.label(), Table.seconds(seconds), Table.number(megabytes, 1) + " MB");
      targets.atMost(
          preset.label() + ": time against MaltParser's", seconds / malt, preset.trainingTime, "×");
      if (preset != Preset.ACCURATE) {
        targets.atMost(
            preset.label() + ": model file", megabytes, preset == Preset.FAST ? 4 : 10, " MB");
      }
    }
    return table + "\n" + targets;
  }

  static String scale(Lab lab) {
    Planaria planaria = lab.planaria();
    Table table = new Table("Learner", "English-EWT", "Ten times as much, 2 GB heap");
    Targets targets = new Targets();
    for (String learner : List.of("perceptron", "liblinear")) {
      String options = Preset.FAST.option() + " --learner " + learner;
      double once = planaria.trainingSeconds(ENGLISH, options);
      Job job = planaria.train(lab.corpora().tenfold(), options, planaria.work().path("ten.plm"));
      double tenfold =
          planaria.work().seconds("tenfold " + learner, job.with("JAVA_OPTS", "-Xmx2g")::run);
      table.row(Table.code(learner), Table.seconds(once), Table.seconds(tenfold));
      targets.atMost(
          Table.code(learner) + ": time for ten times the data", tenfold / once, 12, "×");
    }
    return table + "\n" + targets;
  }

  static String threads(Lab lab) {
    Planaria planaria = lab.planaria();
    String twoThreads = Preset.ACCURATE.option() + " --threads 2";
    double one = planaria.trainingSeconds(ENGLISH, Preset.ACCURATE.option());
    double two = planaria.trainingSeconds(ENGLISH, twoThreads);
    Path first = planaria.work().path("first.plm");
    Path second = planaria.work().path("second.plm");
    for (Path model : List.of(first, second)) {
      planaria.train(lab.corpora().dev(ENGLISH), twoThreads + " --epochs 2", model).run();
    }
    Targets targets = new Targets();
    String times = Table.seconds(two) + " against " + Table.seconds(one);
    targets.atLeast("`accurate`: two threads against one (" + times + ")", one / two, 1.5, "×");
    targets.holds(
        "Two short runs with two threads give the same model", Workspace.sameBytes(first, second));
    return targets.toString();
  }
}
