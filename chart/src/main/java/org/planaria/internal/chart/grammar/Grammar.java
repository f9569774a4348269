package org.planaria.internal.chart.grammar;

import org.planaria.core.Sentence;

/** A grammar that was read from a text file. Immutable. */
public sealed interface Grammar permits DRules, GaifmanGrammar, LinkGrammar {
  /** Whether the grammar has a place for a word, by its form or its tags. */
  boolean knows(Sentence sentence, int word);
}
