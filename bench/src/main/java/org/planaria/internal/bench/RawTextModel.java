package org.planaria.internal.bench;

import static org.planaria.internal.bench.KnownTreebank.ENGLISH;
import static org.planaria.internal.bench.KnownTreebank.PORTUGUESE;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A ready model, and the build that runs it. */
record RawTextModel(Planaria build, String name, KnownTreebank treebank) {
  /** Those that a build has. An earlier one may lack some. */
  static List<RawTextModel> of(Planaria build) {
    String listed = build.job("models").output();
    return Stream.of(
            new RawTextModel(build, "en-fast", ENGLISH),
            new RawTextModel(build, "en", ENGLISH),
            new RawTextModel(build, "en-accurate", ENGLISH),
            new RawTextModel(build, "pt", PORTUGUESE))
        .filter(model -> listed.contains(model.name + " "))
        .toList();
  }

  /** The option that selects it. */
  String option() {
    return "-m " + name;
  }

  String label() {
    return MarkdownTable.code(name);
  }

  /** Its scores on the running text of a gold file. */
  EvalResult onText(Path gold) {
    return build.scores(gold, build.corpora().textOf(gold), option());
  }

  /** Its scores on the words of a gold file. */
  EvalResult onWords(Path gold) {
    return build.scores(gold, gold, option() + " --retag");
  }
}
