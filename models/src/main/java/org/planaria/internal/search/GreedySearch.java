package org.planaria.internal.search;

import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;

/** Takes the scorer's choice at every step. A learner is a scorer too, so it runs the same loop. */
public final class GreedySearch implements Search {
  private final TransitionSystem system;
  private final boolean singleRoot;
  private final Configuration configuration;
  private final float[] scratch = new float[Scorer.ROOM];

  /** Makes a search for a system without sites. */
  public GreedySearch(TransitionSystem system, boolean singleRoot) {
    this.system = system;
    this.singleRoot = singleRoot;
    configuration = system.newConfiguration();
  }

  @Override
  public Configuration run(int words, Scorer scorer, Labeler labeler) {
    configuration.reset(words);
    while (!configuration.isTerminal()) {
      int legal = system.legal(configuration, singleRoot);
      system.apply(configuration, scorer.best(configuration, legal, scratch), labeler);
    }
    return configuration;
  }
}
