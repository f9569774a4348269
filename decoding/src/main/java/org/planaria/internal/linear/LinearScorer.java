package org.planaria.internal.linear;

import org.planaria.core.Sentence;
import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.TemplateSet;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.transitionparser.Scorer;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.weights.Noise;
import org.planaria.internal.weights.Weights;

/** Scores each decision by the weights of all its features. */
sealed class LinearScorer implements Scorer permits ShortcutScorer {
  private final boolean reversed;
  private final WordTable words;
  private final Extractor ofTransitions;
  private final Extractor ofArcs;
  private final Weights transitions;
  private final Weights arcs;
  private final LinearLabeler plainLabeler;
  private final Labeler labeler;
  private final int reach;
  private final float[] arcScore = new float[Weights.padded(1)];

  LinearScorer(
      LinearModel model,
      TransitionDesign design,
      Labels names,
      int width,
      Noise noise,
      WordTable words) {
    reversed = design.reversed();
    this.words = words;
    transitions = noise.over(model.transitions());
    arcs = noise.over(model.arcs());
    TemplateSet section = design.templates().section(Section.TRANSITIONS);
    ofTransitions = new Extractor(section, words);
    reach = section.reach();
    ofArcs = new Extractor(design.templates().section(Section.ARCS), words);
    plainLabeler = new LinearLabeler(design.templates(), words, noise.over(model.labels()), names);
    labeler = width > 1 ? new CachedLabeler(plainLabeler) : plainLabeler;
  }

  @Override
  public void load(Sentence sentence) {
    words.load(sentence, reversed);
  }

  @Override
  public void score(Configuration configuration, int legal, float[] scores) {
    int[] features = ofTransitions.ofConfiguration(configuration);
    transitions.score(features, features.length, 32 - Integer.numberOfLeadingZeros(legal), scores);
  }

  @Override
  public int best(Configuration configuration, int legal, float[] scratch) {
    if ((legal & legal - 1) == 0) {
      return Integer.numberOfTrailingZeros(legal);
    }
    int[] features = ofTransitions.ofConfiguration(configuration);
    return transitions.best(features, features.length, legal, scratch);
  }

  @Override
  public int reach() {
    return reach;
  }

  @Override
  public int label(Configuration configuration, int head, int dependent) {
    return labeler.label(configuration, head, dependent);
  }

  @Override
  public float[] labelScores(Configuration configuration, int head, int dependent) {
    return plainLabeler.scores(configuration, head, dependent);
  }

  @Override
  public float arcScore(Configuration forest, int head, int dependent) {
    int[] features = ofArcs.ofArc(forest, head, dependent);
    arcs.score(features, features.length, 1, arcScore);
    return arcScore[0];
  }
}
