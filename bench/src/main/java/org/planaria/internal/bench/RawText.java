package org.planaria.internal.bench;

import static org.planaria.internal.bench.Treebank.ENGLISH;
import static org.planaria.internal.bench.Treebank.PORTUGUESE;

/** The sections on the whole pipeline: splitting, tokenising, tagging and parsing. */
final class RawText {
  /** Without {@code -m}, the bundled model runs. */
  private static final String BUNDLED = "";

  private RawText() {}

  static String speed(Lab lab) {
    double seconds = lab.planaria().parsingSeconds(lab.corpora().largeText(), BUNDLED);
    double malt = lab.maltLargeSeconds() / Corpora.LARGE_WORDS * Corpora.TEXT_WORDS;
    double one = lab.planaria().parsingSeconds(lab.corpora().oneRawSentence(), BUNDLED);
    double maltOne = lab.malt().oneSentenceSeconds();
    Targets targets = new Targets();
    String speed = Table.speed(Corpora.TEXT_WORDS, seconds);
    targets.atLeast(
        "Raw text (" + speed + " words a second), against MaltParser on tagged text",
        malt / seconds,
        4,
        "×");
    targets.atMost(
        "One raw sentence (" + Table.seconds(one) + "), against MaltParser on a tagged one",
        one / maltOne,
        1,
        "×");
    return targets.toString();
  }

  static String accuracy(Lab lab) {
    Targets targets = new Targets();
    Scores english = add(lab, targets, "Bundled English model", ENGLISH, BUNDLED, 83, 79);
    targets.atLeast("Bundled English model: UPOS, gold tokens", english.get("UPOS"), 95, "");
    String model = Planaria.using(lab.planaria().model(PORTUGUESE, "--tagger --tokenizer"));
    add(lab, targets, "Portuguese", PORTUGUESE, model, 84, 82);
    return targets.toString();
  }

  private static Scores add(
      Lab lab,
      Targets targets,
      String name,
      Treebank treebank,
      String model,
      double tokensTarget,
      double textTarget) {
    Scores tokens =
        lab.planaria().scores(treebank, lab.corpora().dev(treebank), model + " --retag");
    Scores text = lab.planaria().scores(treebank, lab.corpora().devText(treebank), model);
    targets.atLeast(name + ": LAS, gold tokens and our tags", tokens.las(), tokensTarget, "");
    targets.atLeast(name + ": LAS, raw text", text.las(), textTarget, "");
    return tokens;
  }
}
