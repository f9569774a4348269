package org.planaria.internal.bench;

import java.util.List;
import org.planaria.core.Sentence;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.parsing.LinearLabeler;
import org.planaria.internal.search.GreedySearch;
import org.planaria.internal.search.Scorer;
import org.planaria.internal.transitionparser.LinearScorer;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;

/**
 * Parses once and notes every decision, so that the same derivations can be run again with the
 * later stages left out.
 */
final class Replay {
  /** Every decision. */
  final Tape all;

  /** The decisions that the shortcuts declined. */
  final Tape hard;

  private final List<Sentence> sentences;
  private final TransitionDesign design;
  private final WordTable words;
  private final LinearScorer fullScorer;
  private final LinearLabeler fullLabeler;
  private final Scorer easyScorer;
  private final Labeler easyLabeler;
  private final GreedySearch search;

  Replay(TransitionModel model, List<Sentence> sentences) {
    this.sentences = sentences;
    design = model.design();
    TemplateFile templates = design.templates();
    words = new WordTable(templates);
    fullScorer = new LinearScorer(templates, words, model.transitionWeights());
    fullLabeler = new LinearLabeler(templates, words, model.labelWeights(), model.labels());
    hard = new Tape(fullScorer, fullLabeler);
    easyScorer = model.shortcuts().scorer(templates, words, hard);
    easyLabeler = model.shortcuts().labeler(templates, words, model.labels(), hard);
    all = new Tape(easyScorer, easyLabeler);
    search = new GreedySearch(design.system(), model.labels().singleRoot());
    run(all, all);
  }

  int upToHashing() {
    for (Sentence sentence : sentences) {
      words.load(sentence, design.reversed());
    }
    return words.size();
  }

  int upToTransitions() {
    all.play(null, null);
    return run(all, all);
  }

  int upToShortcuts() {
    hard.play(null, null);
    return run(easyScorer, easyLabeler);
  }

  int upToFeatures() {
    hard.play(fullScorer::features, fullLabeler::features);
    return run(easyScorer, easyLabeler);
  }

  /** Shows the features of each hard decision. */
  void features(Features ofTransitions, Features ofLabels) {
    hard.play(
        configuration -> ofTransitions.see(fullScorer.features(configuration)),
        (configuration, head, dependent) ->
            ofLabels.see(fullLabeler.features(configuration, head, dependent)));
    run(easyScorer, easyLabeler);
  }

  interface Features {
    void see(int[] features);
  }

  private int run(Scorer scorer, Labeler labeler) {
    int roots = 0;
    for (Sentence sentence : sentences) {
      words.load(sentence, design.reversed());
      Configuration last = search.run(sentence.size(), scorer, labeler);
      roots += last.headless();
    }
    return roots;
  }
}
